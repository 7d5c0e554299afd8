package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Codes;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;

/** The row that names the columns, with the row of units that may stand under it. */
final class Header {
    static final String NAME = "name";
    static final String TYPE = "type";
    static final String CASE = "case";
    static final List<String> KEYS = List.of(NAME, TYPE, CASE);
    /** These three let an export keep an element's group, its place, and the cells that were never read. */
    static final String GROUP = "#group";

    static final String ORDER = "#order";
    static final String UNREAD = "#unread";

    private static final String LEFT_OUT = "#";
    private static final Heading NAMELESS = Heading.of("");
    private static final Pattern UNIT = Pattern.compile("(?s)1/.+|[^-+−\\d.,].*");
    private static final Pattern BRACKETS = Pattern.compile("^\\[(.*)]$|^\\((.*)\\)$");

    final Line line;
    private final List<Heading> headings = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final BitSet keys = new BitSet();
    private final String soleType;
    private final int namePlace;
    private final int typePlace;
    private final int casePlace;

    Header(Line line, Mapping mapping) {
        this.line = line;
        for (int place = 0; place <= line.place(line.filled() - 1); place++) {
            Heading heading = Heading.of(line.at(place));
            Optional<String> mapped = mapping.to(Mapping.Kind.COLUMN, heading.name());
            headings.add(mapped.map(to -> mapped(heading, to)).orElse(heading));
            places.putIfAbsent(headings.get(place).key(), place);
        }
        translate(heading -> Vocabulary.HEADINGS.word(heading.name()).filter(KEYS::contains));
        namePlace = placeOf(NAME);
        typePlace = placeOf(TYPE);
        casePlace = placeOf(CASE);
        soleType = typePlace < 0 ? mapping.to(Mapping.Kind.TYPE, "").orElse("") : "";
        Stream.of(NAME, TYPE, CASE, GROUP, ORDER, UNREAD, ElementTable.UNFACTORED)
                .mapToInt(this::placeOf)
                .filter(place -> place >= 0)
                .forEach(keys::set);
        IntStream.range(0, size())
                .filter(place -> at(place).key().equals(LEFT_OUT))
                .forEach(keys::set);
    }

    /** A rule may also give the unit that the table lacks. */
    private static Heading mapped(Heading heading, String to) {
        Heading target = Heading.of(to.isEmpty() ? LEFT_OUT : to);
        return new Heading(heading.name(), target.key(), heading.unit().isEmpty() ? target.unit() : heading.unit());
    }

    static Optional<Header> find(Grid grid, Mapping mapping) {
        return grid.head().stream()
                .map(line -> new Header(line, mapping))
                .filter(Header::isOne)
                .findFirst();
    }

    boolean isOne() {
        return namePlace >= 0 && (typePlace >= 0 || !soleType.isEmpty());
    }

    /** Gives headings the columns that they stand for, where the table does not have those already. */
    void translate(Function<Heading, Optional<String>> meaning) {
        for (int place = 0; place < size(); place++) {
            Heading heading = at(place);
            boolean isAsWritten = !heading.key().isEmpty() && heading.key().equals(Spelling.folded(heading.name()));
            Optional<String> key = isAsWritten ? meaning.apply(heading).map(Spelling::folded) : Optional.empty();
            if (key.isPresent() && places.putIfAbsent(key.get(), place) == null) {
                headings.set(place, new Heading(heading.name(), key.get(), heading.unit()));
            }
        }
    }

    /** Whether this row gives the units of the columns, and no element. It may be labelled, as with "units". */
    boolean isUnits(Line row) {
        boolean isLabelled = false;
        boolean hasUnit = false;
        for (int i = 0; i < row.filled(); i++) {
            int place = row.place(i);
            String unit = unitIn(row, place);
            if (unit.isEmpty()) {
                continue;
            }
            if (isKey(place) || at(place).key().isEmpty()) {
                isLabelled |= place == namePlace || place == typePlace;
            } else if (UNIT.matcher(unit).matches()) {
                hasUnit |= Unit.parse(unit).isPresent();
            } else {
                return false;
            }
        }
        return !isLabelled || hasUnit && !Codes.installed().typeIds().contains(Spelling.folded(row.at(typePlace)));
    }

    /** Whether it {@link #isUnits}, and is no row of remarks. */
    boolean namesUnits(Line row) {
        return isUnits(row)
                && IntStream.range(0, size())
                        .filter(place -> !isKey(place))
                        .mapToObj(place -> unitIn(row, place))
                        .anyMatch(unit -> !unit.isEmpty() && Unit.parse(unit).isPresent());
    }

    /** A heading that is merged over both rows stands in each. */
    private String unitIn(Line row, int place) {
        String text = row.at(place);
        return text.equals(line.at(place))
                ? ""
                : BRACKETS.matcher(text).replaceAll("$1$2").replaceFirst("^[-–—]$", "");
    }

    /** A column whose heading gives another unit gets both, which suits no quantity. */
    void takeUnits(Line row) {
        for (int place = 0; place < size(); place++) {
            Heading heading = at(place);
            String unit = unitIn(row, place);
            if (!isKey(place) && !unit.isEmpty() && !isSame(unit, heading.unit())) {
                String both = heading.unit().isEmpty() ? unit : heading.unit() + " ≠ " + unit;
                headings.set(place, new Heading(heading.name(), heading.key(), both));
            }
        }
    }

    private static boolean isSame(String unit, String other) {
        Optional<String> printed = Unit.parse(unit).map(known -> known.in(Language.EN));
        return unit.equals(other)
                || printed.isPresent() && printed.equals(Unit.parse(other).map(known -> known.in(Language.EN)));
    }

    /** Whether the row has a cell for each heading, and no filled one beyond them. */
    boolean fits(Line row) {
        return row.width >= size() && row.place(row.filled() - 1) < size();
    }

    int size() {
        return headings.size();
    }

    boolean isBeyond(int place) {
        return place >= size();
    }

    Heading at(int place) {
        return isBeyond(place) ? NAMELESS : headings.get(place);
    }

    /** The first column of this name; -1 where there is none. */
    int placeOf(String name) {
        return places.getOrDefault(Spelling.folded(name), -1);
    }

    /** Whether this column holds no input, as those of the name, the type and the load case do not. */
    boolean isKey(int place) {
        return keys.get(place);
    }

    boolean isLeftOut(int place) {
        return at(place).key().equals(LEFT_OUT);
    }

    /** Whether an earlier column has the same name. */
    boolean isRepeat(int place) {
        return placeOf(at(place).key()) != place;
    }

    String name(Line row) {
        return row.at(namePlace);
    }

    String type(Line row) {
        return typePlace < 0 ? soleType : row.at(typePlace);
    }

    /** Whether the row's own cell names one of these types. */
    boolean hasType(Line row, Set<String> types) {
        return types.contains(row.at(typePlace));
    }

    String caseName(Line row) {
        return row.at(casePlace);
    }

    /** The cell in the column of this name, which is folded already. */
    String cell(Line row, String key) {
        return row.at(places.getOrDefault(key, -1));
    }
}
