package org.rigel.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.imports.TableImport;
import org.rigel.exchange.saf.SafImport;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;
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
    public OpenedFile(Project project, List<Problem> problems) {
        this(project, problems, Origin.SAME);
    }

    /** A SAF workbook is then read for its loads, whatever forces it stores. */
    public static OpenedFile openToAnalyse(Path file) {
        return open(file, SafImport.Use.ANALYSE);
    }

    public static OpenedFile open(Path file) {
        return open(file, SafImport.Use.CHECK);
    }

    private static OpenedFile open(Path file, SafImport.Use use) {
        try {
            return read(Source.contentOf(file), file.toString(), use);
        } catch (UnreadableException e) {
            return refused(file.toString(), e);
        } catch (OutOfMemoryError e) {
            return refused(file.toString(), Source.outOfMemory());
        }
    }

    /** The name of a file, without its folder and its extension. */
    public static String titleOf(Path file) {
        return Source.titleOf(file);
    }

    /** Reads the content of the file that {@code source} names. */
    public static OpenedFile read(byte[] content, String source) {
        return read(content, source, SafImport.Use.CHECK);
    }

    private static OpenedFile read(byte[] content, String source, SafImport.Use use) {
        try {
            if (isModel(source) || startsAsXml(content)) {
                return new OpenedFile(ModelFile.read(content, source, Codes.installed()::elementClass), List.of());
            }
            if (!Workbook.isOne(content)) {
                return of(Source.of(content, source));
            }
            Workbook book = Workbook.read(content);
            return SafImport.isSaf(book)
                    ? SafImport.read(book, source, use, Map.of()).file()
                    : of(Source.of(book, source));
        } catch (ModelFileException e) {
            return refused(source + ":" + e.line(), e);
        } catch (UnreadableException e) {
            return refused(source, e);
        }
    }

    /** Reads the text of a table, such as an example's. */
    public static OpenedFile table(String text, String source) {
        return of(Source.of(text, source));
    }

    private static OpenedFile of(Source tables) {
        TableImport read = TableImport.consuming(List.of(tables), Mapping.NONE);
        return new OpenedFile(read.project(), read.problems());
    }

    /** Whether a file of this name is a model. */
    public static boolean isModel(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + ModelFile.EXTENSION);
    }

    private static boolean startsAsXml(byte[] content) {
        return new String(content, 0, Math.min(content.length, 16), StandardCharsets.UTF_8)
                        .matches("(?s)\uFEFF?\\s*<(\\?xml|rigel) .*")
                && !Source.isMarkupTable(content);
    }

    private static OpenedFile refused(String location, Text why) {
        return new OpenedFile(
                RigelFactory.eINSTANCE.createProject(), List.of(Problem.at(Problem.Severity.ERROR, location, why)));
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }
}
