package org.rigel.workspace;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Project;
import org.rigel.model.file.ModelFile;
import org.rigel.model.file.ModelFileException;
import org.rigel.model.project.Ids;

/** The projects of the workspace, and the model files in them. */
public final class Models {
    /** The project that links to models elsewhere on disk, as only a resource can carry markers. */
    private static final String LINKS = ".links";

    private Models() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Path folder() {
        return Path.of(root().getLocationURI());
    }

    /** The projects that a user sees. */
    public static List<IProject> projects() {
        return Stream.of(root().getProjects())
                .filter(project -> !holdsLinks(project))
                .toList();
    }

    public static String title(IFile file) {
        return OpenedFile.titleOf(Path.of(file.getName()));
    }

    /** Whether a project or a model may have this name on any system. */
    public static boolean isName(String name) {
        return name.matches("[^\\\\/:*?\"<>|\\p{Cntrl}. ][^\\\\/:*?\"<>|\\p{Cntrl}]{0,99}(?<![. ])");
    }

    public static IFile file(IProject project, String name) {
        return project.getFile(name + "." + ModelFile.EXTENSION);
    }

    /** The nearest thing to a text that can name a model. */
    public static String nameLike(String text) {
        String name = text.replace(":", " —").replaceAll("[\\\\/*?\"<>|\\p{Cntrl}]", "-");
        name = name.substring(0, Math.min(name.length(), 90)).replaceAll("^[. ]+|[. ]+$", "");
        return name.isEmpty() ? "1" : name;
    }

    public static boolean isModel(IFile file) {
        return ModelFile.EXTENSION.equalsIgnoreCase(file.getFileExtension())
                || holdsLinks(file.getProject()) && file.isLinked();
    }

    public static boolean holdsLinks(IProject project) {
        return project.getName().equals(LINKS);
    }

    public static List<IFile> in(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        if (project.isOpen()) {
            project.accept(resource -> {
                if (resource instanceof IFile file && isModel(file)) {
                    files.add(file);
                }
                return true;
            });
        }
        return files;
    }

    public static Path path(IFile file) {
        // A file whose project has been deleted has no location.
        return file.getLocationURI() == null
                ? folder().resolve(file.getFullPath().makeRelative().toOSString())
                : Path.of(file.getLocationURI());
    }

    /** The project of this name, made if there is none. */
    public static synchronized IProject project(String name) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (!project.hasNature(Nature.ID)) {
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
            IProjectDescription description = project.getDescription();
            description.setNatureIds(new String[] {Nature.ID});
            project.setDescription(description, null);
        }
        return project;
    }

    /** The resource for a file anywhere on disk. */
    public static IFile file(Path path) throws CoreException {
        Path whole = path.toAbsolutePath().normalize();
        for (IFile known : root().findFilesForLocationURI(whole.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                if (known.exists()) {
                    return known;
                }
            }
        }
        IFolder folder = project(LINKS).getFolder(key(Objects.requireNonNull(whole.getParent())));
        if (!folder.exists()) {
            folder.create(IResource.VIRTUAL, true, null);
        }
        IFile link = folder.getFile(String.valueOf(whole.getFileName()));
        link.createLink(whole.toUri(), IResource.ALLOW_MISSING_LOCAL | IResource.REPLACE, null);
        return link;
    }

    /** Writes a new model. It never replaces a file. */
    public static IFile create(IProject project, String name, Project model) throws CoreException {
        IFile file = file(project, name);
        file.create(new ByteArrayInputStream(ModelFile.content(model)), false, null);
        return file;
    }

    /** Catches up with the disk, so that the builder checks what other programs have changed. */
    public static void refresh(IProgressMonitor monitor) throws CoreException {
        // A folder that was copied into the workspace is a project.
        for (File found : Objects.requireNonNullElse(folder().toFile().listFiles(File::isDirectory), new File[0])) {
            if (isName(found.getName())) {
                project(found.getName());
            }
        }
        root().refreshLocal(IResource.DEPTH_INFINITE, monitor);
    }

    /** Checks every model. Markers do not outlast a run. */
    public static void checkAll(IProgressMonitor monitor) throws CoreException {
        refresh(monitor);
        root().getWorkspace().build(IncrementalProjectBuilder.FULL_BUILD, monitor);
    }

    /** Saves the workspace at the end of a run. No marker is written after it. */
    public static void close() throws CoreException {
        Markers.stop();
        root().getWorkspace().save(true, null);
    }

    /** A model with an id on each part. */
    public static Project read(byte[] content, Path file) throws ModelFileException {
        Project project = ModelFile.read(content, String.valueOf(file.getFileName()), Codes.installed()::elementClass);
        Ids.complete(project);
        return project;
    }

    /** Why a file could not be read or written, and what to do. */
    public static Text explain(Exception cause) {
        if (cause instanceof ModelFileException damage) {
            return Text.join(". ", List.of(Wordings.MESSAGES.text("line", damage.line()), damage));
        }
        if (cause instanceof Text text) {
            return text;
        }
        if (cause instanceof NoSuchFileException missing) {
            return Wordings.MESSAGES.text("file.missing", missing.getFile());
        }
        if (cause instanceof AccessDeniedException denied) {
            return Wordings.MESSAGES.text("file.denied", denied.getFile());
        }
        return Wordings.MESSAGES.text("file.failed", String.valueOf(cause.getMessage()));
    }

    /** A short name that stands for a path. */
    static String key(Path path) {
        return UUID.nameUUIDFromBytes(path.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
