package org.rigel.exchange.grid;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;

/**
 * The tables of one file. One that cannot be read has none, and an error.
 *
 * @param name for messages
 */
public record Source(String name, List<Grid> grids, List<Problem> problems) {
    private static final Messages MESSAGES = Messages.beside(Source.class);

    public static Source open(Path file) {
        try {
            return of(contentOf(file), file.toString());
        } catch (UnreadableException e) {
            return refused(file.toString(), e);
        } catch (OutOfMemoryError e) {
            return refused(file.toString(), outOfMemory());
        }
    }

    /** The bytes of any input. A file that is past a limit is refused before it takes up memory. */
    public static byte[] contentOf(Path file) throws UnreadableException {
        if (Files.isDirectory(file)) {
            throw new UnreadableException(MESSAGES.text("file.folder"));
        }
        try {
            return LargeFile.read(file);
        } catch (NoSuchFileException e) {
            throw new UnreadableException(MESSAGES.text("file.missing"));
        } catch (AccessDeniedException e) {
            throw new UnreadableException(MESSAGES.text("file.denied"));
        } catch (IOException e) {
            throw new UnreadableException(MESSAGES.text("file.unreadable", String.valueOf(e.getMessage())));
        }
    }

    public static Text outOfMemory() {
        return MESSAGES.text("file.memory");
    }

    /** The name of a file, without its folder and its extension. */
    public static String titleOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Whether it is a page of HTML, or Excel's XML of 2003, either of which programs also save as ".xls". */
    public static boolean isMarkupTable(byte[] content) {
        return MarkupTable.isOne(new String(content, 0, Math.min(content.length, 1000), StandardCharsets.UTF_8));
    }

    public static Source of(byte[] content, String name) {
        if (Workbook.isOne(content)) {
            try {
                return of(Workbook.read(content), name);
            } catch (UnreadableException e) {
                return refused(name, e);
            }
        }
        Charset charset = Encodings.of(content);
        String text = new String(content, charset);
        if (text.indexOf(0) >= 0) {
            return refused(name, MESSAGES.text("file.binary"));
        }
        Source source = of(text, name);
        return charset == Encodings.CYRILLIC && source.problems.isEmpty()
                ? new Source(
                        name,
                        source.grids,
                        List.of(Problem.at(Problem.Severity.WARNING, name + ":1", MESSAGES.text("file.cyrillic"))))
                : source;
    }

    public static Source of(Workbook book, String name) {
        try {
            return new Source(name, Sheets.of(book, name), List.of());
        } catch (UnreadableException e) {
            return refused(name, e);
        }
    }

    /** A text, such as an example or the clipboard's. */
    public static Source of(String text, String name) {
        try {
            Grid grid = MarkupTable.isOne(text) ? MarkupTable.read(text, name) : DelimitedText.split(text, name);
            return new Source(name, List.of(grid), List.of());
        } catch (UnreadableException e) {
            return refused(name, e);
        }
    }

    /** A table that a user fills in on the screen. */
    public static Source of(List<List<String>> rows, String name) {
        List<Line> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(new Line(lines.size() + 1, row.toArray(new String[0]), false)));
        lines.removeIf(line -> line.filled() == 0);
        return new Source(name, List.of(new Grid(name, "", false, lines, Grid.NO_DELIMITER)), List.of());
    }

    public static Source refused(String name, Text why) {
        return new Source(name, List.of(), List.of(Problem.at(Problem.Severity.ERROR, name, why)));
    }
}
