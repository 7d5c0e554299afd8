package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.MESSAGES;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rigel.calc.text.Spelling;
import org.rigel.engine.Problem;
import org.rigel.exchange.workbook.Cell;
import org.rigel.exchange.workbook.SheetRow;

/** The header of one sheet. */
final class SafTable {
    /** Columns that never bear on an answer, or that count only with a word that is itself refused. */
    private static final Pattern IDLE =
            Pattern.compile("id|parentid|type|description|layer|colou?r|(reference)?memberrib"
                    + "|2dmember.*|edge|internaledge|function.*|resistance.*");

    private static final Pattern UNIT = Pattern.compile("\\[(.+)]");
    private static final Pattern NOT_OF_UNIT = Pattern.compile("[\\s*·.^°]");
    private static final int SHORTEST_MISTYPED = 5;

    final SafBook book;
    final SafSheet kind;
    final String place;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Integer> asked = new HashMap<>();
    private final Map<Integer, String> strangers = new HashMap<>();
    private final Map<String, String> known = new HashMap<>();
    private String firstTitle = "";

    SafTable(SafBook book, SafSheet kind, String title) {
        this.book = book;
        this.kind = kind;
        place = book.source + ":" + title;
        kind.headers.forEach(header -> known.put(book.key(header), header));
    }

    /** Empty for a header, which a long sheet of results may repeat. */
    Optional<SafRow> take(SheetRow cells) {
        if (columns.isEmpty() || kind == SafSheet.RESULTS && isHeader(cells)) {
            readHeader(cells);
            return Optional.empty();
        }
        SafRow row = new SafRow(this, cells);
        if (!strangers.isEmpty()) {
            strangers.entrySet().removeIf(stranger -> reported(row, cells.at(stranger.getKey()), stranger.getValue()));
        }
        return Optional.of(row);
    }

    private boolean isHeader(SheetRow cells) {
        return IntStream.range(0, cells.filled())
                        .noneMatch(index -> cells.cell(index).isNumber())
                && (cells.cell(0).text().equals(firstTitle)
                        || known.containsKey(book.key(cells.cell(0).text())));
    }

    private void readHeader(SheetRow cells) {
        columns.clear();
        asked.clear();
        strangers.clear();
        firstTitle = cells.cell(0).text();
        String location = place + ":" + cells.number();
        for (int i = 0; i < cells.filled(); i++) {
            String title = cells.cell(i).text().strip();
            String key = book.key(title)
                    .replaceFirst("^loadmultiplier", "multiplier")
                    .replace("behavior", "behaviour");
            String header = known.getOrDefault(key, known.get(key.replaceFirst("\\d+$", "#")));
            if (columns.putIfAbsent(key, cells.column(i)) != null && header != null) {
                book.findings.add(
                        Problem.Severity.ERROR, "", location, "column.twice", MESSAGES.text("column.twice", title));
            } else if (header == null && !IDLE.matcher(key).matches()) {
                strangers.put(cells.column(i), title);
            } else if (header != null && !book.imperial && contradicts(title, header)) {
                book.findings.add(
                        Problem.Severity.WARNING,
                        "",
                        location,
                        "column.unit",
                        MESSAGES.text("column.unit", title, header));
            }
        }
    }

    private static boolean contradicts(String title, String header) {
        return !unit(title).isEmpty() && !unit(header).isEmpty() && !unit(title).equals(unit(header));
    }

    private static String unit(String title) {
        Matcher unit = UNIT.matcher(Normalizer.normalize(title, Normalizer.Form.NFKC));
        return unit.find() ? NOT_OF_UNIT.matcher(unit.group(1)).replaceAll("") : "";
    }

    /** A mistyped header must not drop its values. */
    private boolean reported(SafRow row, Cell cell, String title) {
        if (cell.text().isBlank()) {
            return false;
        }
        String key = book.key(title);
        known.entrySet().stream()
                .filter(own -> key.length() >= SHORTEST_MISTYPED
                        && !columns.containsKey(own.getKey())
                        && Spelling.distance(key, own.getKey()) == 1)
                .findFirst()
                .ifPresentOrElse(
                        meant -> row.fail("column.mistyped", title, meant.getValue()),
                        () -> row.warn("column.unknown", title));
        return true;
    }

    /** −1 where the sheet has no such column. */
    int column(String header) {
        return asked.computeIfAbsent(header, unused -> columns.getOrDefault(book.key(header), -1));
    }

    /** The numbers after this start of a header. */
    List<String> numbersOf(String start) {
        String key = book.key(start);
        return columns.keySet().stream()
                .filter(own -> own.startsWith(key))
                .map(own -> own.substring(key.length()))
                .toList();
    }
}
