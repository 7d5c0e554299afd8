package org.rigel.model.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.rigel.model.Project;
import org.rigel.model.project.Ids;

/** Reads and writes {@code .rigel} files: UTF-8 XML that holds inputs, never results. */
public final class ModelFile {
    public static final String EXTENSION = "rigel";

    /** The version of the format that is written, and the newest that is read. */
    public static final int FORMAT = 1;

    static final String ROOT = "rigel";
    static final String ELEMENT = "element";
    static final String CASE = "case";
    static final String UNREAD = "unread";

    private ModelFile() {}

    /**
     * Reads a model. A value that cannot be read, and an element whose type is not installed, are kept as they stand.
     *
     * @param source the name of the file, for messages
     * @param types the class of each installed element type, by its id
     * @throws ModelFileException if the file is damaged, or of a newer format
     */
    public static Project read(byte[] content, String source, Function<String, Optional<EClass>> types)
            throws ModelFileException {
        return new ModelReader(source, types).read(content);
    }

    /** The file's content. Parts with no id get one. An unchanged model gives the bytes that it was read from. */
    public static byte[] content(Project project) {
        return content(project, () -> false);
    }

    /** The same, but it gives up with a {@link java.util.concurrent.CancellationException} as soon as it is asked to. */
    public static byte[] content(Project project, BooleanSupplier cancelled) {
        Ids.complete(project);
        return ModelWriter.write(project, cancelled).getBytes(StandardCharsets.UTF_8);
    }

    public static void save(Project project, Path file) throws IOException {
        byte[] content = content(project);
        AtomicFile.write(file, out -> out.write(content));
    }
}
