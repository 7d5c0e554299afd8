package org.rigel.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A shell command that has ended. */
record Run(int code, String out, String err) {
    static Run of(Path folder, Map<String, String> environment, String command) {
        try {
            // A script, as the JVM would encode an argument by its locale.
            Path script = Files.writeString(Files.createTempFile("rigel", ".sh"), command);
            Path err = Files.createTempFile("rigel", ".err");
            ProcessBuilder builder = new ProcessBuilder("sh", "-e", script.toString());
            builder.directory(folder.toFile())
                    .redirectError(err.toFile())
                    .environment()
                    .putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Run run = new Run(process.onExit().join().exitValue(), out, Files.readString(err));
            Files.delete(script);
            Files.delete(err);
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run exits(int expected) {
        assertThat(code).as("the exit code, after:%n%s%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }
}
