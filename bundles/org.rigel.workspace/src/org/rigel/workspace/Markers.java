package org.rigel.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The markers of an open model, element by element. While it lasts, the builder leaves that file's markers alone. */
final class Markers {
    private static final Map<IFile, Markers> CLAIMS = new ConcurrentHashMap<>();
    /** The files that are being read to be opened, which the builder need not read too. */
    static final Set<IFile> OPENING = ConcurrentHashMap.newKeySet();

    private static final Object WRITING = new Object();

    private static volatile boolean stopped;

    private final IFile file;
    private final Map<EObject, List<IMarker>> byElement = new HashMap<>();
    private boolean swept;

    Markers(IFile file) {
        this.file = file;
        CLAIMS.put(file, this);
    }

    static void stop() {
        synchronized (WRITING) {
            stopped = true;
        }
    }

    static boolean isClaimed(IFile file) {
        return stopped || OPENING.contains(file) || CLAIMS.containsKey(file);
    }

    static void replaceUnclaimed(IFile file, List<Finding> findings) throws CoreException {
        write(file, null, monitor -> {
            file.deleteMarkers(Finding.MARKER, false, IResource.DEPTH_ZERO);
            create(file, findings);
        });
    }

    void replace(Map<? extends EObject, List<Finding>> findings) throws CoreException {
        write(file, this, monitor -> {
            if (!swept) {
                file.deleteMarkers(Finding.MARKER, false, IResource.DEPTH_ZERO);
                swept = true;
            }
            for (Map.Entry<? extends EObject, List<Finding>> entry : findings.entrySet()) {
                List<IMarker> earlier = byElement.remove(entry.getKey());
                if (earlier != null) {
                    file.getWorkspace().deleteMarkers(earlier.toArray(IMarker[]::new));
                }
                if (!entry.getValue().isEmpty()) {
                    byElement.put(entry.getKey(), create(file, entry.getValue()));
                }
            }
        });
    }

    /** Hands the file back to the builder. */
    void release() {
        CLAIMS.remove(file, this);
    }

    private static List<IMarker> create(IFile file, List<Finding> findings) throws CoreException {
        List<IMarker> markers = new ArrayList<>();
        for (Finding finding : findings) {
            markers.add(file.createMarker(Finding.MARKER, finding.attributes()));
        }
        return markers;
    }

    private static void write(IFile file, @Nullable Markers owner, ICoreRunnable change) throws CoreException {
        ICoreRunnable guarded = monitor -> {
            synchronized (WRITING) {
                if (!stopped && CLAIMS.get(file) == owner) {
                    change.run(monitor);
                }
            }
        };
        try {
            if (!stopped) {
                file.getWorkspace().run(guarded, null, IWorkspace.AVOID_UPDATE, null);
            }
        } catch (CoreException e) {
            // A file that was deleted meanwhile needs no markers.
            if (file.exists()) {
                throw e;
            }
        }
    }
}
