package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rigel.analysis.Vector;
import org.rigel.engine.Problem;
import org.rigel.exchange.workbook.Cell;
import org.rigel.exchange.workbook.SheetRow;
import org.rigel.model.Inputs;

/** One object of a sheet. Numbers come in the units of the model. A cell that cannot be used throws a {@link Rejection}. */
final class SafRow {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final double LARGEST = 1e30;
    private static final int LONGEST_SHOWN = 80;

    private final SafTable table;
    private final SheetRow cells;

    SafRow(SafTable table, SheetRow cells) {
        this.table = table;
        this.cells = cells;
    }

    void attempt(Consumer<SafRow> reader, boolean forAnalysis) {
        try {
            reader.accept(this);
        } catch (Rejection e) {
            if (forAnalysis) {
                obstacle(e.key, e.arguments);
            } else {
                fail(e.key, e.arguments);
            }
        }
    }

    String text(String header) {
        return cells.at(table.column(header)).text().replace('\u00a0', ' ').strip();
    }

    boolean has(String header) {
        Cell cell = cells.at(table.column(header));
        return cell.isNumber() || !cell.text().isBlank();
    }

    String required(String header) {
        String text = text(header);
        if (text.isEmpty()) {
            throw new Rejection("cell.empty", header);
        }
        return text;
    }

    /** Its name, which is not yet among these. */
    String newName(Map<String, ?> known) {
        String name = required("Name");
        if (known.containsKey(name)) {
            throw new Rejection("name.twice", name);
        }
        return name;
    }

    /** Whether the cell has this word, in any spelling. */
    boolean is(String header, String word) {
        return table.book.key(text(header)).equals(table.book.key(word));
    }

    /** Which of these words the cell has. */
    String word(String header, String... words) {
        String key = table.book.key(required(header));
        for (String word : words) {
            if (table.book.key(word).equals(key)) {
                return word;
            }
        }
        throw new Rejection("cell.word", header, shown(text(header)), String.join(", ", words));
    }

    /** The same; an empty cell has the first of them. */
    String wordOrFirst(String header, String... words) {
        return has(header) ? word(header, words) : words[0];
    }

    <T> T reference(String header, Map<String, T> known, SafSheet sheet) {
        return find(required(header), header, known, sheet);
    }

    static <T> T find(String name, String header, Map<String, T> known, SafSheet sheet) {
        return Optional.ofNullable(known.get(name))
                .orElseThrow(() -> new Rejection("cell.reference", header, shown(name), sheet.title));
    }

    double number(String header, Measure measure) {
        Cell cell = cells.at(table.column(header));
        return measured(cell.isNumber() ? cell.number() : parse(header, required(header)), header, measure);
    }

    double number(String header, Measure measure, double otherwise) {
        return has(header) ? number(header, measure) : otherwise;
    }

    private double measured(double value, String header, Measure measure) {
        if (Math.abs(value) > LARGEST) {
            throw new Rejection("cell.number", header, shown(text(header)));
        }
        return measure.read(value, table.book.imperial);
    }

    private double parse(String header, String text) {
        String plain = text.replace('−', '-');
        if (plain.length() > LONGEST_SHOWN || !NUMBER.matcher(plain).matches()) {
            throw new Rejection("cell.number", header, shown(text(header)));
        }
        return Double.parseDouble(plain);
    }

    List<String> list(String header) {
        List<String> items = new ArrayList<>(2);
        for (String item : text(header).split(";")) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    double[] numbers(String header, Measure measure) {
        return Stream.of(required(header).replaceAll("^\\(|\\)$", "").split(";"))
                .mapToDouble(item -> measured(parse(header, item.strip()), header, measure))
                .toArray();
    }

    Vector vector(String header, Measure measure) {
        double[] parts = numbers(header, measure);
        if (parts.length != 3) {
            throw new Rejection("cell.vector", header, shown(text(header)));
        }
        return new Vector(parts[0], parts[1], parts[2]);
    }

    Vector coordinates() {
        return new Vector(
                number("Coordinate X", Measure.LENGTH),
                number("Coordinate Y", Measure.LENGTH),
                number("Coordinate Z", Measure.LENGTH));
    }

    List<String> numbersOf(String start) {
        return table.numbersOf(start);
    }

    <T extends Inputs> T locate(T made) {
        made.setSource(table.place);
        made.setLine(cells.number());
        return made;
    }

    void warn(String key, Object... arguments) {
        table.book.findings.add(Problem.Severity.WARNING, owner(), location(), key, MESSAGES.text(key, arguments));
    }

    void fail(String key, Object... arguments) {
        table.book.findings.add(Problem.Severity.ERROR, owner(), location(), key, MESSAGES.text(key, arguments));
    }

    /** Names something without which an analysis would be wrong. */
    void obstacle(String key, Object... arguments) {
        table.book.findings.obstacle(owner(), location(), key, MESSAGES.text(key, arguments));
    }

    /** Names the cell as one whose effect is not analysed. */
    void unsupported(String header) {
        obstacle("cell.unsupported", header, shown(text(header)));
    }

    Rejection refusal(String header) {
        return new Rejection("cell.unsupported", header, shown(text(header)));
    }

    private String owner() {
        return shown(text(table.kind == SafSheet.RESULTS ? "Member" : "Name"));
    }

    private String location() {
        return table.place + ":" + cells.number();
    }

    private static String shown(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    }
}
