package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rigel.calc.text.Spelling;

/** The row that names the columns, with the row of units that may stand under it. */
final class Header {
    static final String NAME = "name";
    static final String TYPE = "type";
    static final String CASE = "case";
    static final List<String> KEYS = List.of(NAME, TYPE, CASE);
    /** Titles may come first, but no more than this. */
    static final int LATEST_LINE = 100;

    private static final Pattern UNIT = Pattern.compile("(?s)-|1/.+|[^-+−\\d.,].*");

    final Line line;
    private final List<Heading> headings = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final int namePlace;
    private final int typePlace;
    private final int casePlace;

    Header(Line line) {
        this.line = line;
        for (int place = 0; place <= line.place(line.filled() - 1); place++) {
            headings.add(Heading.of(line.at(place)));
            places.putIfAbsent(headings.get(place).key(), place);
        }
        namePlace = placeOf(NAME);
        typePlace = placeOf(TYPE);
        casePlace = placeOf(CASE);
    }

    static boolean isOne(Line line) {
        return line.texts().stream()
                .map(text -> Heading.of(text).key())
                .toList()
                .containsAll(List.of(NAME, TYPE));
    }

    /** Takes the units from this row, if it is a row of units that agrees with the header. */
    boolean takeUnits(Line row) {
        if (!name(row).isEmpty() || !type(row).isEmpty() || !fits(row)) {
            return false;
        }
        Map<Integer, Heading> completed = new HashMap<>();
        for (int i = 0; i < row.filled(); i++) {
            Heading heading = at(row.place(i));
            String unit = row.text(i).replaceAll("^\\[(.*)]$|^\\((.*)\\)$", "$1$2");
            if (!UNIT.matcher(unit).matches()
                    || !heading.unit().isEmpty() && !heading.unit().equals(unit)) {
                return false;
            }
            completed.put(row.place(i), new Heading(heading.name(), heading.key(), unit));
        }
        completed.forEach(headings::set);
        return true;
    }

    /** Whether the row has a cell for each heading, and no filled one beyond them. */
    boolean fits(Line row) {
        return row.width >= size() && row.place(row.filled() - 1) < size();
    }

    int size() {
        return headings.size();
    }

    Heading at(int place) {
        return headings.get(place);
    }

    /** The first column of this name; -1 where there is none. */
    int placeOf(String name) {
        return places.getOrDefault(Spelling.folded(name), -1);
    }

    /** Whether this is the column of the name, the type or the load case. */
    boolean isKey(int place) {
        return place == namePlace || place == typePlace || place == casePlace;
    }

    /** Whether an earlier column has the same name. */
    boolean isRepeat(int place) {
        return placeOf(at(place).key()) != place;
    }

    String name(Line row) {
        return row.at(namePlace);
    }

    String type(Line row) {
        return row.at(typePlace);
    }

    String caseName(Line row) {
        return row.at(casePlace);
    }
}
