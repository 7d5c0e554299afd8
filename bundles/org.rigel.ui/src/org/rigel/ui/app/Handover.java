package org.rigel.ui.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.rigel.model.file.AtomicFile;

/** Notes in the workspace, by which a second start asks the running workbench to open files and come to the front. */
record Handover(Path workspace) {
    private static final String ENDING = ".open";

    void leave(List<Path> files) throws IOException {
        String lines = files.stream().map(Path::toString).collect(Collectors.joining("\n"));
        AtomicFile.write(
                folder().resolve(UUID.randomUUID() + ENDING), out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
    }

    /** The files of each note. The notes are removed. */
    List<List<Path>> take() {
        List<List<Path>> requests = new ArrayList<>();
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder(), "*" + ENDING)) {
            for (Path note : notes) {
                List<String> lines = Files.readAllLines(note);
                Files.delete(note);
                requests.add(lines.stream().map(Path::of).toList());
            }
        } catch (IOException e) {
            ILog.get().warn("A request to open a file was not read", e);
        }
        return requests;
    }

    private Path folder() {
        return workspace.resolve(".metadata");
    }
}
