package org.rigel.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Project;
import org.rigel.model.file.ModelFileException;
import org.rigel.model.project.Projects;
import org.rigel.workspace.edit.FrameContents;

/** Checks the models that changed on disk. An open model checks itself, edit by edit. */
@NonNullByDefault({})
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = "org.rigel.workspace.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        for (IFile file : delta == null ? Models.in(getProject()) : changed(delta)) {
            check(file, monitor);
        }
        return new IProject[0];
    }

    /** It writes only markers, so a save need not wait for it. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    private static List<IFile> changed(IResourceDelta delta) throws CoreException {
        List<IFile> files = new ArrayList<>();
        delta.accept(change -> {
            if (change.getResource() instanceof IFile file && Models.isModel(file) && file.exists()) {
                files.add(file);
            }
            return true;
        });
        return files;
    }

    /** Checks a file that is not open, in the background. */
    static void checkLater(IFile file) {
        Job job = Job.createSystem(file.getName(), (ICoreRunnable) monitor -> check(file, monitor));
        job.setPriority(Job.BUILD);
        job.schedule();
    }

    private static void check(IFile file, IProgressMonitor monitor) throws CoreException {
        if (Markers.isClaimed(file) || !file.exists()) {
            return;
        }
        List<Finding> findings = new ArrayList<>();
        try {
            Path path = Models.path(file);
            Project project = Models.read(Files.readAllBytes(path), path);
            for (EObject part : Stream.concat(Projects.elements(project).stream(), Projects.frames(project).stream())
                    .toList()) {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                if (Markers.isClaimed(file)) {
                    return;
                }
                if (part instanceof Frame frame) {
                    findings.addAll(CheckedFrame.Reading.of(frame).checked().findings());
                } else if (part instanceof Element element && !FrameContents.isMember(element)) {
                    findings.addAll(Finding.of(element.getId(), Checker.check(ElementInput.of(element))));
                }
            }
        } catch (IOException | ModelFileException e) {
            findings.add(Finding.ofFile(e));
        }
        Markers.replaceUnclaimed(file, findings);
    }
}
