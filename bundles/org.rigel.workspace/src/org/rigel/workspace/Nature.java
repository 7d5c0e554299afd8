package org.rigel.workspace;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Marks a project whose models the builder checks. */
@NonNullByDefault({})
public final class Nature implements IProjectNature {
    static final String ID = "org.rigel.workspace.nature";

    private IProject project;

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand build = description.newCommand();
        build.setBuilderName(Builder.ID);
        description.setBuildSpec(
                Stream.concat(otherBuilders(), Stream.of(build)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(otherBuilders().toArray(ICommand[]::new));
        project.setDescription(description, null);
        project.deleteMarkers(Finding.MARKER, false, IResource.DEPTH_INFINITE);
    }

    private Stream<ICommand> otherBuilders() throws CoreException {
        return Stream.of(project.getDescription().getBuildSpec())
                .filter(command -> !Builder.ID.equals(command.getBuilderName()));
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
