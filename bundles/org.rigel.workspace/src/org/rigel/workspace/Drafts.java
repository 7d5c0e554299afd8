package org.rigel.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.rigel.model.file.AtomicFile;
import org.rigel.model.file.ModelFile;

/** Copies of unsaved models, which outlast a killed process. */
public final class Drafts {
    private static final String ORIGIN = ".origin";

    private Drafts() {}

    /** The models that have a draft. */
    public static List<Path> origins() {
        List<Path> origins = new ArrayList<>();
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder(), "*" + ORIGIN)) {
            for (Path note : notes) {
                origins.add(Path.of(Files.readString(note)));
            }
        } catch (IOException e) {
            ILog.get().warn("The drafts were not listed", e);
        }
        origins.removeIf(origin -> !Files.exists(of(origin)));
        return origins;
    }

    /** Where the draft of a model is, if it has one. */
    public static Path of(Path model) {
        return folder().resolve(Models.key(model) + "." + ModelFile.EXTENSION);
    }

    public static void discard(Path model) {
        try {
            Files.deleteIfExists(of(model));
            Files.deleteIfExists(origin(model));
        } catch (IOException e) {
            ILog.get().warn("A draft was not removed", e);
        }
    }

    static void write(Path model, byte[] content) throws IOException {
        AtomicFile.write(origin(model), out -> out.write(model.toString().getBytes(StandardCharsets.UTF_8)));
        AtomicFile.write(of(model), out -> out.write(content));
    }

    private static Path origin(Path model) {
        return folder().resolve(Models.key(model) + ORIGIN);
    }

    private static Path folder() {
        return Platform.getStateLocation(org.osgi.framework.FrameworkUtil.getBundle(Drafts.class))
                .toPath();
    }
}
