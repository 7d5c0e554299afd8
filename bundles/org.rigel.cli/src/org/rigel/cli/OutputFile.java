package org.rigel.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.rigel.calc.Status;
import org.rigel.calc.text.Text;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.model.Project;
import org.rigel.model.file.AtomicFile;
import org.rigel.model.file.ModelFile;
import org.rigel.report.TemplateException;

/** A file that a command writes: whole or not at all, and never over what the command reads. */
final class OutputFile {
    /** What goes into a text file. */
    @FunctionalInterface
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes the file by other means, whole or not at all. */
    @FunctionalInterface
    interface Saving {
        void run() throws IOException;
    }

    private final Path file;
    private final boolean isInput;

    /** Refuses at once what it can, before any long work. Only a model may replace the model that it came from. */
    OutputFile(Path file, List<Path> inputs) throws Refusal {
        this.file = file;
        List<Path> replaced = inputs.stream().filter(this::isSameFile).toList();
        isInput = !replaced.isEmpty();
        if (isInput && !(isModel() && replaced.stream().allMatch(input -> OpenedFile.isModel(input.toString())))) {
            throw new Refusal("output.is-input", file.toString());
        }
        if (Files.isDirectory(file)) {
            throw new Refusal("output.folder", file.toString());
        }
        if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new Refusal("output.no-folder", file.toString());
        }
    }

    private boolean isSameFile(Path input) {
        try {
            return Files.isSameFile(file, input);
        } catch (IOException e) {
            return false;
        }
    }

    boolean isModel() {
        return OpenedFile.isModel(file.toString());
    }

    /** In lower case; empty where it has none. */
    String extension() {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** Refuses a name that ends otherwise. */
    OutputFile ending(String... extensions) throws Refusal {
        if (!List.of(extensions).contains(extension())) {
            throw new Refusal("output.extension", file.toString(), "." + String.join(", .", extensions));
        }
        return this;
    }

    /** Refuses a model's name for what is no model. */
    OutputFile forText() throws Refusal {
        if (isModel()) {
            throw new Refusal("output.model", file.toString());
        }
        return this;
    }

    void write(AtomicFile.Content content) throws Refusal {
        attempt(() -> AtomicFile.write(file, content));
    }

    void attempt(Saving saving) throws Refusal {
        try {
            saving.run();
        } catch (TemplateException e) {
            throw new Refusal(e);
        } catch (AccessDeniedException e) {
            throw new Refusal("output.denied", file.toString());
        } catch (IOException e) {
            if (e.getCause() instanceof UnreadableException limit) {
                throw new Refusal(Text.join(": ", List.of(file.toString(), limit)));
            }
            String why = e instanceof FileSystemException refused ? refused.getReason() : e.getMessage();
            throw new Refusal("output.failed", file.toString(), Objects.requireNonNullElse(why, "?"));
        }
    }

    void writeText(Content content) throws Refusal {
        write(stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    /** A model with errors is kept, to be mended in the workbench, but it does not replace another. */
    void save(Project project, Results results) throws Refusal {
        if (results.elements().isEmpty()) {
            return;
        }
        if (results.status() == Status.INVALID && !isInput && Files.exists(file)) {
            throw new Refusal("output.kept", file.toString());
        }
        byte[] content = ModelFile.content(project);
        write(out -> out.write(content));
    }
}
