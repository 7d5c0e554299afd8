package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.engine.Problem;
import org.rigel.exchange.workbook.SheetRow;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;
import org.rigel.exchange.workbook.Worksheet;

/** The sheets of a workbook, by SAF's names for them. */
final class SafBook {
    /** Sheets that carry no stiffness and no load, or that count only through a row that refers to them. */
    private static final Pattern IDLE =
            Pattern.compile("model|project|structuralstorey|compositeshapedef|nonlinearfunction"
                    + "|structuralproxyelement.*|structuralcurvemembervarying|result.*");

    private static final Pattern BRACKETED = Pattern.compile("\\[.*|\\(.*");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}#]");
    private static final Pattern CONTINUED = Pattern.compile("\\d+$");

    /** A sheet that is damaged or past a limit, for which the whole workbook is refused. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Problem problem;

        Unreadable(Problem problem) {
            this.problem = problem;
        }
    }

    final String source;
    final Findings findings;
    boolean imperial;

    private final Map<String, List<Worksheet>> sheets = new LinkedHashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    SafBook(Workbook workbook, String source) {
        this.source = source;
        findings = new Findings(source);
        for (Worksheet sheet : workbook.sheets()) {
            sheets.computeIfAbsent(kindOf(sheet.name()), unused -> new ArrayList<>())
                    .add(sheet);
        }
    }

    /** Long results go on in numbered sheets, and Excel cuts a name short at 31 letters. */
    static String kindOf(String sheet) {
        String name = folded(sheet);
        return name.startsWith(folded(SafSheet.SETTLEMENTS.title))
                ? folded(SafSheet.SETTLEMENTS.title)
                : name.startsWith("result") ? CONTINUED.matcher(name).replaceFirst("") : name;
    }

    /** A header or a word without its case, spaces, punctuation and bracketed end. */
    String key(String text) {
        return keys.computeIfAbsent(text, SafBook::folded);
    }

    private static String folded(String text) {
        return PUNCTUATION
                .matcher(BRACKETED.matcher(text.replace('\n', ' ')).replaceFirst(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    boolean has(SafSheet kind) {
        return !named(kind.title).isEmpty();
    }

    /** Whether it has anything below its header. */
    boolean hasRows(SafSheet kind) {
        return named(kind.title).stream().anyMatch(sheet -> rowCount(sheet) > 0);
    }

    private int rowCount(Worksheet sheet) {
        int[] rows = {-1};
        walk(sheet, row -> rows[0]++);
        return rows[0];
    }

    private List<Worksheet> named(String title) {
        return sheets.getOrDefault(key(title), List.of());
    }

    /** Reads each row of a sheet that every use of the workbook needs. */
    void each(SafSheet kind, Consumer<SafRow> reader) {
        read(kind, reader, false);
    }

    /** Reads each row of a sheet that only an analysis needs. */
    void eachForAnalysis(SafSheet kind, Consumer<SafRow> reader) {
        read(kind, reader, true);
    }

    private void read(SafSheet kind, Consumer<SafRow> reader, boolean forAnalysis) {
        for (Worksheet sheet : named(kind.title)) {
            SafTable table = new SafTable(this, kind, sheet.name());
            walk(sheet, cells -> table.take(cells).ifPresent(row -> row.attempt(reader, forAnalysis)));
        }
    }

    private void walk(Worksheet sheet, Consumer<SheetRow> reader) {
        try {
            sheet.read(reader);
        } catch (UnreadableException e) {
            throw new Unreadable(Problem.at(Problem.Severity.ERROR, source + ":" + sheet.name(), e));
        }
    }

    /** The values of {@code Model} or {@code Project} by their keys, which stand in the first column. */
    Map<String, String> transposed(String title) {
        Map<String, String> values = new HashMap<>();
        for (Worksheet sheet : named(title)) {
            walk(sheet, row -> {
                String value = row.at(row.column(0) + 1).text().strip();
                if (!value.isEmpty() && !value.equals("-")) {
                    values.put(key(row.cell(0).text()), value);
                }
            });
        }
        return values;
    }

    /** Names each filled sheet that is not read. */
    void reportOthers() {
        Set<String> known =
                Stream.of(SafSheet.values()).map(kind -> key(kind.title)).collect(Collectors.toSet());
        sheets.forEach((kind, found) -> {
            if (!known.contains(kind) && !IDLE.matcher(kind).matches()) {
                found.forEach(
                        sheet -> reportOther(sheet, kind.startsWith("structural") || kind.startsWith("relconnects")));
            }
        });
    }

    private void reportOther(Worksheet sheet, boolean isSaf) {
        int rows = rowCount(sheet);
        String location = source + ":" + sheet.name();
        if (rows > 0 && isSaf) {
            findings.obstacle("", location, sheet.name(), MESSAGES.text("sheet.unsupported", sheet.name(), rows));
        } else if (rows > 0) {
            findings.add(
                    Problem.Severity.WARNING,
                    "",
                    location,
                    "sheet.unknown",
                    MESSAGES.text("sheet.unknown", sheet.name()));
        }
    }
}
