package org.rigel.exchange.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.model.Container;
import org.rigel.model.Project;

/**
 * Reads element tables into a project. Nothing that may bear on a check is dropped: what cannot be read stays with its
 * element, and makes it invalid.
 */
public final class ElementTable {
    private static final int LONGEST_QUOTE = 60;

    private ElementTable() {}

    /**
     * Adds the elements of a file, in any usual encoding.
     *
     * @param source the name of the file, for messages
     * @param into the project itself, or one of its groups
     * @return the problems of the file, its columns and its rows; those of single cells come with the checks
     */
    public static List<Problem> read(byte[] content, String source, Project project, Container into) {
        Complaints complaints = new Complaints(source);
        Charset charset = Encodings.of(content);
        String text = new String(content, charset);
        if (Encodings.isWorkbook(content)) {
            complaints.once(Problem.Severity.ERROR, 1, "file.workbook");
        } else if (text.indexOf(0) >= 0) {
            complaints.once(Problem.Severity.ERROR, 1, "file.binary");
        } else {
            if (charset == Encodings.CYRILLIC) {
                complaints.once(Problem.Severity.WARNING, 1, "file.cyrillic");
            }
            read(DelimitedText.split(text), project, into, complaints);
        }
        return complaints.all();
    }

    /** The same for a text, such as an example or the clipboard's. */
    public static List<Problem> read(String text, String source, Project project, Container into) {
        Complaints complaints = new Complaints(source);
        read(DelimitedText.split(text), project, into, complaints);
        return complaints.all();
    }

    private static void read(Grid grid, Project project, Container into, Complaints complaints) {
        List<Line> lines = grid.lines();
        if (lines.isEmpty()) {
            complaints.once(Problem.Severity.ERROR, 1, "file.empty");
            return;
        }
        Optional<Line> found =
                lines.stream().limit(Header.LATEST_LINE).filter(Header::isOne).findFirst();
        if (found.isEmpty()) {
            String start = String.join(", ", lines.get(0).texts());
            String quote = start.length() > LONGEST_QUOTE ? start.substring(0, LONGEST_QUOTE) + "…" : start;
            complaints.once(Problem.Severity.ERROR, lines.get(0).number, "file.no-header", quote);
            return;
        }
        Header header = new Header(found.get());
        int next = lines.indexOf(header.line) + 1;
        if (next < lines.size() && header.takeUnits(lines.get(next))) {
            lines.remove(next);
        }
        lines.removeIf(line -> line.repeats(header.line) || isTitle(line, header));
        if (lines.isEmpty()) {
            complaints.once(Problem.Severity.ERROR, header.line.number, "file.no-rows");
        } else {
            new TableReader(header, grid.delimiter(), complaints).read(lines, project, into);
        }
    }

    /** Sorting a sheet can move its header down among the elements. */
    private static boolean isTitle(Line line, Header header) {
        return line.number < header.line.number
                && !Codes.installed().typeIds().contains(Spelling.folded(header.type(line)))
                && (header.name(line).isEmpty() || header.type(line).isEmpty() || line.filled() <= 2);
    }

    /** The header of a table for one type: every column, with its unit. */
    public static String template(ElementType type) {
        Stream<String> own = type.columns().stream()
                .map(column -> column.name()
                        + (column.unit() == Unit.NONE
                                ? ""
                                : " [" + column.unit().name() + "]"));
        return Stream.concat(Header.KEYS.stream(), own).collect(Collectors.joining(",", "", "\n"));
    }
}
