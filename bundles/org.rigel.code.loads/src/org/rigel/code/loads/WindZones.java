package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1991_1_4;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.inOwnUnit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.code.loads.model.Direction;
import org.rigel.code.loads.model.WindRoof;

/** The pressures on the zones of the walls and the roof. */
final class WindZones {
    private static final List<String> OF_WALLS = List.of("A", "B", "C", "D", "E");
    private static final List<String> OF_ROOFS =
            List.of("F_neg", "F_pos", "G_neg", "G_pos", "H_neg", "H_pos", "I_neg", "I_pos", "J_neg", "J_pos");

    static final Symbols S = withZones(WindCalculation.S);

    private static final DataTable TABLE = DataTable.beside(WindZones.class, "wind-zones.csv");
    private static final Quantity CPE_10 = S.quantity("cpe_10");
    private static final Quantity CPE_1 = S.quantity("cpe_1");

    private static final Clause SIDES = EN_1991_1_4.clause("7.2.2");
    private static final Clause BY_AREA = EN_1991_1_4.clause("7.2.1");
    private static final Clause FLAT = EN_1991_1_4.clause("7.2.3");

    private static final Note VORTEX = note("departure.vortex");
    private static final Note SHEDS_VORTICES = note("reason.vortex");
    private static final Note SLAB_BLOCK = note("reason.slab-block");
    private static final Note INTERNAL_PRESSURE = note("departure.internal-pressure");
    private static final Note DEFAULT_CPI = note("unconfirmed.internal-pressure");
    private static final Note NOT_EXTRAPOLATED = note("departure.large-area");
    private static final Note INTERPOLATED_WALLS = note("departure.interpolated-walls");
    private static final Note MISSING_SIGN = note("extension.missing-sign");
    private static final Note LOW_RIDGE = note("warning.low-ridge");
    private static final Note WIND_ROOF = note("reason.wind-roof");
    private static final Note ROOF_ZONES = note("unconfirmed.roof-zones");
    private static final Note ROOF_SUCTION = note("departure.roof-suction");

    private static final Formula ASPECT = S.formula(SIDES, "h_over_d = h / d");
    private static final Condition BEYOND_TABLE = S.condition(SIDES, "h / d > 5");
    private static final Condition SLENDER = S.condition(GUIDE.clause("3.7"), "h / b > 6");
    private static final Condition LONG = S.condition(GUIDE.clause("3.7"), "b / h > 6");
    private static final Condition BETWEEN_ROWS =
            S.condition(SIDES, "h_over_d > 0.25 and h_over_d != 1 and h_over_d != 5");
    private static final List<Formula> LAYOUT = Stream.of(
                    "e = min(b, 2 * h)",
                    "l_A = min(e / 5, d)",
                    "l_B = max(0, min(e, d) - e / 5)",
                    "l_C = max(0, d - e)")
            .map(text -> S.formula(SIDES, text))
            .toList();
    private static final Condition SMALL_AREA = S.condition(BY_AREA, "area < 10[m2]");
    private static final Condition LARGE_AREA = S.condition(BY_AREA, "area > 10[m2]");
    private static final Condition LEVEL = S.condition(FLAT, "abs(pitch) < 5[deg]");
    private static final Condition PITCHED = S.condition(EN_1991_1_4.clause("7.2.5"), "5[deg] <= pitch <= 75[deg]");
    private static final Formula PARAPET_RATIO = S.formula(FLAT, "hp_over_h = h_p / h");
    private static final Condition SHARP_EAVES = S.condition(FLAT, "hp_over_h < 0.025");
    private static final Condition RIDGE_FITS_ACROSS = S.condition(Clause.INPUT, "d / 2 * tan(pitch) <= h");
    private static final Condition RIDGE_FITS_ALONG = S.condition(Clause.INPUT, "b / 2 * tan(pitch) <= h");

    /** The formulas of one wall zone, or of one sign on a roof zone. */
    private record Zone(Formula coefficient, Formula external, Formula net) {
        static Zone of(String name) {
            String internal = name.equals("D") || name.endsWith("_pos") ? "cpi_min" : "cpi_max";
            return new Zone(
                    S.formula(BY_AREA, "cpe_%s = cpe_1 - (cpe_1 - cpe_10) * log10(max(area[m2], 1))".formatted(name)),
                    S.formula(EN_1991_1_4.clause("5.2"), "5.1", "we_%1$s = q_p * cpe_%1$s".formatted(name)),
                    S.formula(
                            EN_1991_1_4.clause("5.2(3)"),
                            "wnet_%1$s = q_p * (cpe_%1$s - %2$s)".formatted(name, internal)));
        }
    }

    private static final Map<String, Zone> ZONES =
            Stream.concat(OF_WALLS.stream(), OF_ROOFS.stream()).collect(Collectors.toMap(name -> name, Zone::of));

    /** One block of the table, and the quantity by which it is read. */
    private record Surface(String name, Clause table, Quantity by) {
        double read(Values values, DataTable.Row zone, String column) {
            return Interpolation.linear(zone.numbers("at"), zone.numbers(column), inOwnUnit(values, by));
        }

        void take(Sheet sheet, Quantity target, DataTable.Row zone, String column) {
            sheet.take(target, read(sheet, zone, column), table, MESSAGES.text("basis.zone", zone.text("zone")), by);
        }
    }

    private static final Surface WALL = new Surface("walls", EN_1991_1_4.table("7.1"), ASPECT.target());
    private static final Surface EAVES = new Surface("eaves", EN_1991_1_4.table("7.2"), PARAPET_RATIO.target());
    private static final Surface PARAPET = new Surface("parapet", EN_1991_1_4.table("7.2"), PARAPET_RATIO.target());
    private static final Surface ACROSS = new Surface("across", EN_1991_1_4.table("7.4a"), WindCalculation.PITCH);
    private static final Surface ALONG = new Surface("along", EN_1991_1_4.table("7.4b"), WindCalculation.PITCH);

    static final Check WALLS = S.check("walls", SIDES)
            .reporting("h_over_d e l_A l_B l_C " + each(OF_WALLS, "cpe_%1$s we_%1$s wnet_%1$s"))
            .by(WindZones::walls);

    static final Check ON_ROOF = S.check("roof", EN_1991_1_4.clause("7.2.3, 7.2.5"))
            .reporting(each(OF_ROOFS, "cpe_%1$s we_%1$s wnet_%1$s"))
            .when(sheet -> !sheet.is(WindCalculation.ROOF, WindRoof.NONE))
            .by(WindZones::roof);

    private WindZones() {}

    private static String each(List<String> zones, String pattern) {
        return zones.stream()
                .map(zone -> pattern.formatted(zone, zone.replace('_', ',')))
                .collect(Collectors.joining(" "));
    }

    private static Symbols withZones(Symbols symbols) {
        List<String> zones = Stream.concat(OF_WALLS.stream(), OF_ROOFS.stream()).toList();
        return symbols.with("", each(zones, "cpe_%s")).with("kN/m2", each(zones, "we_%1$s wnet_%1$s:w_net,%2$s"));
    }

    static void takeOverall(Sheet sheet, String zone, Quantity target) {
        WALL.take(sheet, target, TABLE.row(WALL.name(), zone), "cpe_10");
    }

    private static void walls(Sheet sheet) {
        sheet.rank(sheet.get(WindCalculation.Q_P)).noteIf(sheet.holds(SLENDER) || sheet.holds(LONG), VORTEX);
        if (sheet.holds(BEYOND_TABLE) || sheet.holds(SLENDER)) {
            sheet.notCovered(sheet.holds(SLENDER) ? SHEDS_VORTICES : SLAB_BLOCK).stop();
            return;
        }
        sheet.derive(ASPECT);
        LAYOUT.forEach(sheet::derive);
        for (DataTable.Row zone : TABLE.rows(WALL.name())) {
            byArea(sheet, WALL, zone, zone.text("zone"));
        }
        sheet.note(INTERNAL_PRESSURE)
                .noteIf(!sheet.given(S.quantity("cpi_max")) || !sheet.given(S.quantity("cpi_min")), DEFAULT_CPI)
                .noteIf(sheet.holds(LARGE_AREA), NOT_EXTRAPOLATED)
                .noteIf(sheet.holds(BETWEEN_ROWS), INTERPOLATED_WALLS);
    }

    private static void roof(Sheet sheet) {
        sheet.rank(sheet.get(WindCalculation.Q_P));
        boolean duopitch = sheet.is(WindCalculation.ROOF, WindRoof.DUOPITCH);
        if ((duopitch || sheet.is(WindCalculation.ROOF, WindRoof.FLAT)) && sheet.branch(LEVEL)) {
            onRoof(sheet, sheet.derive(PARAPET_RATIO).branch(SHARP_EAVES) ? EAVES : PARAPET);
        } else if (duopitch && sheet.branch(PITCHED)) {
            boolean across = sheet.is(WindCalculation.THETA, Direction.ACROSS);
            onRoof(sheet, across ? ACROSS : ALONG);
            sheet.noteIf(across, MISSING_SIGN)
                    .noteIf(!sheet.holds(across ? RIDGE_FITS_ACROSS : RIDGE_FITS_ALONG), LOW_RIDGE);
        } else {
            sheet.notCovered(WIND_ROOF);
        }
    }

    private static void onRoof(Sheet sheet, Surface surface) {
        for (DataTable.Row row : TABLE.rows(surface.name())) {
            byArea(sheet, surface, row, row.text("zone") + "_neg");
            Zone pressed = Objects.requireNonNull(ZONES.get(row.text("zone") + "_pos"));
            surface.take(sheet, pressed.coefficient().target(), row, "pressure");
            sheet.derive(pressed.external()).derive(pressed.net());
        }
        sheet.note(ROOF_ZONES).note(ROOF_SUCTION);
    }

    private static void byArea(Sheet sheet, Surface surface, DataTable.Row row, String name) {
        Zone zone = Objects.requireNonNull(ZONES.get(name));
        if (sheet.holds(SMALL_AREA) && surface.read(sheet, row, "cpe_1") != surface.read(sheet, row, "cpe_10")) {
            surface.take(sheet, CPE_10, row, "cpe_10");
            surface.take(sheet, CPE_1, row, "cpe_1");
            sheet.derive(zone.coefficient());
        } else {
            surface.take(sheet, zone.coefficient().target(), row, "cpe_10");
        }
        sheet.derive(zone.external()).derive(zone.net());
    }
}
