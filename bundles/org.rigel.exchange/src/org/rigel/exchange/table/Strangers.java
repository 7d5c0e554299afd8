package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;

/** Judges the columns that a row's type does not have. One that may be a mistyped or misplaced force is no pass. */
final class Strangers {
    private static final Set<String> FORCES = Set.of("n v v1 v2 vx vy vz v_opp m mx my mz mt q".split(" "));
    private static final Dimension MOMENT = Dimension.FORCE.times(Dimension.LENGTH, 1);
    private static final Pattern ZERO = Pattern.compile("[-+−]?0+(?:[.,]0*)?(?:\\s*\\p{L}\\D*)?");
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d");
    private static final Pattern AFTER_FIRST_WORD = Pattern.compile("(?s)[^\\p{L}\\d_].*");

    /** What becomes of a filled cell. */
    enum Verdict {
        IGNORED,
        REFUSED_UNLESS_ZERO,
        REFUSED
    }

    private final Header header;
    private final Collection<ElementType> used;
    private final Complaints complaints;
    private final Map<List<Object>, Verdict> verdicts = new HashMap<>();
    private final List<String> known = new ArrayList<>(Header.KEYS);

    Strangers(Header header, Collection<ElementType> used, Complaints complaints) {
        this.header = header;
        this.used = used;
        this.complaints = complaints;
        used.forEach(type -> type.columns().forEach(column -> known.add(column.name())));
    }

    /** Whether this filled cell makes its row invalid. Otherwise it is passed over, with a warning. */
    boolean refuses(ElementType type, Line row, int place) {
        if (header.isBeyond(place)) {
            // People write remarks beside a table.
            return judgeNameless(place, NUMBER.matcher(row.at(place)).lookingAt()) == Verdict.REFUSED;
        }
        Verdict verdict = verdicts.computeIfAbsent(List.of(type, place), unused -> judge(type, place));
        if (verdict == Verdict.REFUSED
                || verdict == Verdict.REFUSED_UNLESS_ZERO
                        && !ZERO.matcher(row.at(place)).matches()) {
            return true;
        }
        if (verdict == Verdict.REFUSED_UNLESS_ZERO) {
            warnOfMisplaced(type, row.number, place);
        }
        return false;
    }

    /** Tells of a column that no row fills, if it is unknown. */
    void judgeEmpty(int place) {
        String key = header.at(place).key();
        if (!key.isEmpty()
                && !header.isKey(place)
                && !FORCES.contains(key)
                && owners(key).isEmpty()) {
            judgeUnknown(place);
        }
    }

    private Verdict judge(ElementType type, int place) {
        String key = header.at(place).key();
        if (key.isEmpty()) {
            return judgeNameless(place, place >= header.line.place(0));
        }
        if (Header.KEYS.contains(key)
                || type.isStrict() && !columns(type.code().types(), key).isEmpty()) {
            return Verdict.REFUSED;
        }
        if (FORCES.contains(key)) {
            return Verdict.REFUSED_UNLESS_ZERO;
        }
        List<Column> owners = owners(key);
        if (owners.stream().anyMatch(Strangers::isForce)) {
            return Verdict.REFUSED_UNLESS_ZERO;
        }
        if (owners.isEmpty() || columns(used, key).isEmpty() && meant(place).isPresent()) {
            return meant(place).isEmpty() && hasUnitOfForce(header.at(place))
                    ? refuseForce(place)
                    : judgeUnknown(place);
        }
        warnOfMisplaced(type, header.line.number, place);
        return Verdict.IGNORED;
    }

    /** The first column is often a running number. */
    private Verdict judgeNameless(int place, boolean mayBeInput) {
        tell(mayBeInput ? Problem.Severity.ERROR : Problem.Severity.WARNING, "column.nameless", place + 1);
        return mayBeInput ? Verdict.REFUSED : Verdict.IGNORED;
    }

    private Verdict judgeUnknown(int place) {
        String name = header.at(place).name();
        Optional<String> meant = meant(place);
        if (meant.isPresent()) {
            tell(Problem.Severity.ERROR, "column.mistyped", name, meant.get());
            return Verdict.REFUSED;
        }
        tell(
                Problem.Severity.WARNING,
                "column.unknown",
                name,
                Spelling.nearest(name, known).orElse(Header.NAME));
        return Verdict.IGNORED;
    }

    /** The column that the table lacks, and that this one is a letter from, or starts with, as {@code N kN} does. */
    private Optional<String> meant(int place) {
        String name = header.at(place).name();
        List<String> lacking =
                known.stream().filter(column -> header.placeOf(column) < 0).toList();
        String firstWord = Spelling.folded(AFTER_FIRST_WORD.matcher(name).replaceFirst(""));
        return lacking.stream()
                .filter(column -> Spelling.folded(column).equals(firstWord))
                .findFirst()
                .or(() -> lacking.stream()
                        .filter(column -> Spelling.distance(name, column) <= 1)
                        .min(Comparator.comparing(column -> !FORCES.contains(Spelling.folded(column)))));
    }

    /** The columns of this name in other types. Types that the table does not use are loaded only as a last resort. */
    private List<Column> owners(String key) {
        List<Column> inTable = columns(used, key);
        return inTable.isEmpty()
                ? columns(
                        Codes.installed().all().stream()
                                .flatMap(code -> code.types().stream())
                                .toList(),
                        key)
                : inTable;
    }

    private static List<Column> columns(Collection<ElementType> types, String key) {
        return types.stream().flatMap(type -> type.column(key).stream()).toList();
    }

    /** Tonnes and kilograms may be a mass. */
    private static boolean hasUnitOfForce(Heading heading) {
        return Unit.parse(heading.unit(), Dimension.MASS).isEmpty()
                && Stream.of(Dimension.FORCE, MOMENT)
                        .anyMatch(kind -> Unit.parse(heading.unit(), kind).isPresent());
    }

    static boolean namesForce(Heading heading) {
        return FORCES.contains(heading.key()) || hasUnitOfForce(heading);
    }

    private Verdict refuseForce(int place) {
        tell(
                Problem.Severity.ERROR,
                "column.force",
                header.at(place).name(),
                header.at(place).unit());
        return Verdict.REFUSED;
    }

    static boolean isForce(Column column) {
        Dimension dimension = column.unit().dimension();
        return dimension.matches(Dimension.FORCE) || dimension.matches(MOMENT);
    }

    private void warnOfMisplaced(ElementType type, int line, int place) {
        complaints.once(
                Problem.Severity.WARNING,
                line,
                "column.misplaced",
                header.at(place).name(),
                type.id());
    }

    private void tell(Problem.Severity severity, String key, Object... arguments) {
        complaints.once(severity, header.line.number, key, arguments);
    }
}
