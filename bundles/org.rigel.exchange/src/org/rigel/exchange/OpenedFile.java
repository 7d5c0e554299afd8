package org.rigel.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.Problem;
import org.rigel.exchange.saf.SafImport;
import org.rigel.exchange.table.ElementTable;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;
import org.rigel.model.Group;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.file.ModelFile;
import org.rigel.model.file.ModelFileException;

/**
 * A model, an element table or a SAF workbook, as a project. A file that cannot be read gives an empty project and an error.
 *
 * @param problems those of the file, its columns and its rows; those of single cells come with the checks
 */
public record OpenedFile(Project project, List<Problem> problems, Origin origin) {
    private static final Messages MESSAGES = Messages.beside(OpenedFile.class);

    public OpenedFile(Project project, List<Problem> problems) {
        this(project, problems, Origin.SAME);
    }

    /** A SAF workbook is then read for its loads, whatever forces it stores. */
    public static OpenedFile openToAnalyse(Path file) {
        return open(
                file,
                content -> saf(content, file.toString(), SafImport.Use.ANALYSE)
                        .orElseGet(() -> read(content, file.toString())));
    }

    public static OpenedFile open(Path file) {
        return open(file, content -> read(content, file.toString()));
    }

    /** Several tables as one project, each in a group named after its file. */
    public static OpenedFile tables(List<Path> files) {
        Project project = RigelFactory.eINSTANCE.createProject();
        List<Problem> problems = new ArrayList<>();
        for (Path file : files) {
            Group group = RigelFactory.eINSTANCE.createGroup();
            group.setName(titleOf(file));
            project.getGroups().add(group);
            OpenedFile opened = open(
                    file,
                    content -> saf(content, file.toString(), SafImport.Use.ANALYSE)
                                    .isPresent()
                            ? refused(file.toString(), MESSAGES.text("file.saf-alone"))
                            : new OpenedFile(project, ElementTable.read(content, file.toString(), project, group)));
            problems.addAll(opened.problems);
        }
        return new OpenedFile(project, problems);
    }

    private static OpenedFile open(Path file, Function<byte[], OpenedFile> reader) {
        String source = file.toString();
        if (Files.isDirectory(file)) {
            return refused(source, MESSAGES.text("file.folder"));
        }
        try {
            return reader.apply(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            return refused(source, MESSAGES.text("file.missing"));
        } catch (AccessDeniedException e) {
            return refused(source, MESSAGES.text("file.denied"));
        } catch (IOException e) {
            return refused(source, MESSAGES.text("file.unreadable", String.valueOf(e.getMessage())));
        }
    }

    /** The name of a file, without its folder and its extension. */
    public static String titleOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Reads the content of the file that {@code source} names. */
    public static OpenedFile read(byte[] content, String source) {
        if (!isModel(source) && !startsAsXml(content)) {
            Project project = RigelFactory.eINSTANCE.createProject();
            return saf(content, source, SafImport.Use.CHECK)
                    .orElseGet(() -> new OpenedFile(project, ElementTable.read(content, source, project, project)));
        }
        try {
            return new OpenedFile(ModelFile.read(content, source, Codes.installed()::elementClass), List.of());
        } catch (ModelFileException e) {
            return refused(source + ":" + e.line(), e);
        }
    }

    private static Optional<OpenedFile> saf(byte[] content, String source, SafImport.Use use) {
        try {
            return Workbook.isOne(content)
                    ? Optional.of(Workbook.read(content))
                            .filter(SafImport::isSaf)
                            .map(book ->
                                    SafImport.read(book, source, use, Map.of()).file())
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.of(refused(source, e));
        }
    }

    /** Reads the text of a table, such as an example's. */
    public static OpenedFile table(String text, String source) {
        Project project = RigelFactory.eINSTANCE.createProject();
        return new OpenedFile(project, ElementTable.read(text, source, project, project));
    }

    /** Whether a file of this name is a model. */
    public static boolean isModel(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + ModelFile.EXTENSION);
    }

    private static boolean startsAsXml(byte[] content) {
        return new String(content, 0, Math.min(content.length, 16), StandardCharsets.UTF_8)
                .matches("(?s)\uFEFF?<(\\?xml|rigel) .*");
    }

    private static OpenedFile refused(String location, Text why) {
        return new OpenedFile(
                RigelFactory.eINSTANCE.createProject(), List.of(Problem.at(Problem.Severity.ERROR, location, why)));
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }
}
