package org.rigel.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rigel.model.file.AtomicFile;

/** Knows a file as it was last read or written, to tell when another program changes it. */
final class DiskState {
    private final Path path;
    private volatile List<Object> stamp = List.of();
    private volatile byte[] content = {};

    DiskState(Path path) {
        this.path = path;
    }

    synchronized byte[] read() throws IOException {
        stamp = stamp();
        content = Files.readAllBytes(path);
        return content;
    }

    synchronized void write(byte[] newContent) throws IOException {
        AtomicFile.write(path, out -> out.write(newContent));
        content = newContent;
        stamp = stamp();
    }

    /** Takes whatever is there now as known. */
    synchronized void accept() {
        try {
            read();
        } catch (IOException e) {
            content = new byte[0];
        }
    }

    synchronized boolean differs() {
        List<Object> present = stamp();
        if (present.equals(stamp)) {
            return false;
        }
        try {
            if (!Arrays.equals(content, Files.readAllBytes(path))) {
                return true;
            }
            stamp = present;
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    private List<Object> stamp() {
        try {
            return List.of(Files.getLastModifiedTime(path), Files.size(path));
        } catch (IOException e) {
            return List.of();
        }
    }
}
