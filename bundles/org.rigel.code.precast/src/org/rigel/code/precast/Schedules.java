package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN;
import static org.rigel.code.precast.PrecastClauses.DSTU_3760;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.M_ELEMENT;
import static org.rigel.code.precast.PrecastSymbols.N_COLUMNS;
import static org.rigel.code.precast.PrecastSymbols.N_GIRDERS;
import static org.rigel.code.precast.PrecastSymbols.N_SLABS;
import static org.rigel.code.precast.PrecastSymbols.V_CONCRETE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.drawing.sheet.Cell;
import org.rigel.drawing.sheet.Table;

/** The tables of a sheet, in the forms of DSTU B A.2.4-4 and DSTU B A.2.4-7. */
final class Schedules {
    private static final double WIDTH = 185;
    private static final double MARK_WIDTH = 24;
    private static final double SKETCH_WIDTH = 70;
    private static final int NAME_COLUMN = 2;

    private final Language language;

    Schedules(Language language) {
        this.language = language;
    }

    /** The members of a building. */
    Table ofFrame(Values building) {
        Table table = specification(say("schedule.of-frame"));
        for (Member member : Member.values()) {
            Values values = building.get(FRAME).values(member);
            Quantity count = member == Member.SLAB ? N_SLABS : member == Member.GIRDER ? N_GIRDERS : N_COLUMNS;
            table.row(
                    member.mark,
                    say("schedule.this-set"),
                    member.in(language),
                    String.valueOf(building.count(count)),
                    fixed(values.get(M_ELEMENT), 0),
                    count == N_COLUMNS ? "" : say("schedule.per-floor"));
        }
        return table;
    }

    /** The schedule, the bent pieces and the steel used, for one piece of a member. */
    List<Table> of(MemberViews member) {
        Map<Piece, Long> masses = roundedMasses(member.pieces());
        List<Table> tables = new ArrayList<>(List.of(schedule(member, masses)));
        if (member instanceof BeamViews beam) {
            tables.add(new Table(say("schedule.bent", member.member().mark), 20, SKETCH_WIDTH)
                    .head(15, say("schedule.position"), say("schedule.sketch"))
                    .row(List.of(
                            Cell.of(beam.position(Piece.Role.LOOP)),
                            Cell.of(beam.loop().sketch(language, SKETCH_WIDTH - 4)))));
        }
        tables.add(steelUsed(member.member(), masses));
        return tables;
    }

    /** The mass of each position in hundredths of a kg, rounded so that the figures add up to the rounded whole. */
    private static Map<Piece, Long> roundedMasses(Pieces pieces) {
        Map<Piece, Long> masses = new LinkedHashMap<>();
        pieces.all().forEach(piece -> masses.put(piece, (long) Math.floor(100 * piece.massInMember())));
        pieces.all().stream()
                .sorted(Comparator.comparingDouble(piece -> -(100 * piece.massInMember() % 1)))
                .limit(Math.round(100 * pieces.mass())
                        - masses.values().stream().mapToLong(Long::longValue).sum())
                .forEach(piece -> masses.merge(piece, 1L, Long::sum));
        return masses;
    }

    private Table specification(String title) {
        return new Table(title, 15, 60, 65, 10, 15, 20)
                .alignLeft(1, NAME_COLUMN)
                .head(
                        15,
                        Stream.of("position", "designation", "name", "count", "unit-mass", "note")
                                .map(key -> say("schedule." + key))
                                .toArray(String[]::new));
    }

    /** An assembly names its positions in place of a mass, so that the last column adds up to the member's steel. */
    private Table schedule(MemberViews member, Map<Piece, Long> masses) {
        Pieces pieces = member.pieces();
        Table table = specification(say("schedule.of-member", member.member()))
                .group(NAME_COLUMN, say("schedule.assemblies"));
        for (Piece.Assembly assembly : pieces.assemblies()) {
            List<Piece> own = pieces.of(assembly);
            int first = own.get(0).position();
            table.row(
                    assembly.mark(),
                    say("schedule.this-set"),
                    assembly.in(language),
                    String.valueOf(assembly.count()),
                    fixed(own.stream().mapToDouble(Piece::massInMember).sum() / assembly.count(), 2),
                    say("schedule.positions", own.size() == 1 ? first : first + "–" + (first + own.size() - 1)));
        }
        table.group(NAME_COLUMN, say("schedule.pieces"));
        masses.forEach((piece, mass) -> table.row(
                String.valueOf(piece.position()),
                DSTU_3760.name().in(language),
                piece.size(language) + " l=" + Math.round(piece.length()),
                String.valueOf(piece.countInMember()),
                fixed(piece.unitMass(), piece.unitMass() < 10 ? 3 : 2),
                kilograms(mass)));
        return table.row("", "", say("schedule.all-steel"), "", "", total(masses, piece -> true))
                .group(NAME_COLUMN, say("schedule.materials"))
                .row(
                        "",
                        DBN.name().in(language),
                        say("schedule.concrete", ConcreteClass.of(member.values).name()),
                        "",
                        "",
                        fixed(V_CONCRETE.unit().fromBase(member.size(V_CONCRETE)), 2) + " "
                                + V_CONCRETE.unit().in(language));
    }

    private Table steelUsed(Member member, Map<Piece, Long> masses) {
        List<Cell> classes = new ArrayList<>();
        List<Cell> standards = new ArrayList<>();
        List<Cell> diameters = new ArrayList<>();
        List<String> figures = new ArrayList<>(List.of(member.mark));
        for (BarClass steel : masses.keySet().stream()
                .map(Piece::steel)
                .distinct()
                .sorted(Comparator.comparing(BarClass::name))
                .toList()) {
            Predicate<Piece> ofClass = piece -> piece.steel().equals(steel);
            double[] used = masses.keySet().stream()
                    .filter(ofClass)
                    .mapToDouble(Piece::diameter)
                    .distinct()
                    .sorted()
                    .toArray();
            classes.add(Cell.of(steel.designation(language)).spanning(used.length + 1, 1));
            standards.add(Cell.of(DSTU_3760.name().in(language)).spanning(used.length + 1, 1));
            for (double diameter : used) {
                diameters.add(Cell.of("Ø" + Math.round(diameter)));
                figures.add(total(masses, ofClass.and(piece -> piece.diameter() == diameter)));
            }
            diameters.add(Cell.of(say("schedule.subtotal")));
            figures.add(total(masses, ofClass));
        }
        figures.add(total(masses, piece -> true));
        int columns = diameters.size();
        double[] widths = IntStream.range(0, columns + 2)
                .mapToDouble(i -> i == 0 ? MARK_WIDTH : (WIDTH - MARK_WIDTH) / (columns + 1))
                .toArray();
        return new Table(say("schedule.steel", member.mark), widths)
                .head(
                        7,
                        List.of(
                                Cell.of(say("schedule.mark")).spanning(1, 4),
                                Cell.of(say("schedule.bars")).spanning(columns, 1),
                                Cell.of(say("schedule.total")).spanning(1, 4)))
                .head(7, classes)
                .head(7, standards)
                .head(7, diameters)
                .row(figures.toArray(String[]::new));
    }

    private String total(Map<Piece, Long> masses, Predicate<Piece> which) {
        return kilograms(masses.entrySet().stream()
                .filter(entry -> which.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum());
    }

    private String kilograms(long hundredths) {
        return fixed(hundredths / 100.0, 2);
    }

    private String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replace('.', language.decimalSign());
    }

    private String say(String key, Object... arguments) {
        return text(key, arguments).in(language);
    }
}
