package org.rigel.ui.view;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.rigel.ui.editor.Session;
import org.rigel.workspace.Finding;
import org.rigel.workspace.Models;

/** Tells a panel when the files or the markers of the workspace change. */
final class Workspace {
    private final AtomicLong changes = new AtomicLong();

    Workspace(Control follower) {
        IResourceChangeListener listener = event -> {
            changes.incrementAndGet();
            Session.changed();
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        follower.addListener(
                SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    long changes() {
        return changes.get();
    }

    /** None for a resource that has gone. */
    static List<IMarker> markers(IResource resource) {
        try {
            return List.of(resource.findMarkers(Finding.MARKER, false, IResource.DEPTH_INFINITE));
        } catch (CoreException e) {
            return List.of();
        }
    }

    static List<IFile> models(IProject project) {
        try {
            return Models.in(project);
        } catch (CoreException e) {
            return List.of();
        }
    }
}
