package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.LAYOUT;
import static org.rigel.code.ferrocement.FerrocementSymbols.LOAD_BEARING;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.RIB;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.ferrocement.model.Layout;

/** The rules of section 7 that every element has the inputs for. */
final class Detailing {
    private static final Symbols S = SYMBOLS.with("mm", "c_p");
    private static final Clause WALLS = SP_96.clause("7.3");
    private static final Clause COUNT = SP_96.clause("7.9, 7.36");
    private static final Clause COVERS = SP_96.clause("7.4, 7.5");
    private static final Clause DIAMETERS = SP_96.clause("7.20");
    private static final Clause COMPRESSED = SP_96.clause("7.13, 7.14");
    private static final Word<Boolean> WATERPROOFED = S.flag("waterproofed");
    private static final Word<Boolean> LAPPED = S.flag("bar_laps");
    private static final Quantity COVER_SIDE = S.quantity("cover_side");

    private static final Note SIDE_COVER = note("unchecked.side-cover");
    private static final Note CROWDED = note("warning.crowded");
    private static final Note LAPS = note("reason.bar-laps");

    private static final Condition THICK_ENOUGH = S.condition(WALLS, "t_min >= 15[mm]");
    private static final Function<Wall, Condition> THIN_ENOUGH = Wall.each(WALLS, "$t <= 30[mm]");
    private static final Function<Wall, Condition> FROM_ONE = Wall.each(COUNT, "1 <= n_mesh# <= 0.4 * $t[mm]");
    private static final Function<Wall, Condition> FROM_TWO = Wall.each(COUNT, "2 <= n_mesh# <= 0.4 * $t[mm]");
    private static final Condition MESH_COVER = S.condition(COVERS, "cover >= 4[mm]");
    private static final Function<Wall, Condition> ROOM = Wall.each(Clause.MECHANICS, "2 * cover + n_mesh# * dm <= $t");
    private static final Condition WALL_BAR_COVER = S.condition(COVERS, "(t_min - d_wall) / 2 >= 8[mm]");
    private static final Map<Row, Condition> ROW_COVER = Map.of(
            Row.BOTTOM_BARS, S.condition(COVERS, "a_bot - d_bar / 2 >= 8[mm]"),
            Row.TOP_BARS, S.condition(COVERS, "a_top - d_bar / 2 >= 8[mm]"),
            Row.TENDONS, S.condition(COVERS, "a_p - d_p / 2 >= c_p"));
    private static final Formula OF_TENDONS = S.formula(COVERS, "c_p = max(8[mm], min(2 * d_p, 15[mm]))");
    private static final Formula OF_BARS = S.formula(COVERS, "c_p = 8[mm]");
    private static final Condition SIDE = S.condition(COVERS, "cover_side >= c_p");
    private static final Condition THIN_STRAND = S.condition(DIAMETERS, "d_p <= 6[mm]");
    private static final Function<Wall, Condition> LIGHTLY_MESHED = Wall.each(COMPRESSED, "mu_m# <= 0.015");

    /** The rules on the diameter of one kind of steel. */
    private record Diameter(Predicate<Values> present, Condition inWall, Condition compressed, Condition halfOfWall) {
        Diameter(Predicate<Values> present, String d) {
            this(
                    present,
                    S.condition(DIAMETERS, d + " < 8[mm]"),
                    S.condition(COMPRESSED, d + " <= 8[mm]"),
                    S.condition(COMPRESSED, d + " <= t_min / 2"));
        }

        boolean isInWalls(Values values) {
            return present.test(values) && (this == WALL_BARS || !values.is(RIB));
        }
    }

    private static final Diameter WALL_BARS = new Diameter(values -> values.has(D_WALL), "d_wall");
    private static final List<Diameter> STEEL =
            List.of(WALL_BARS, new Diameter(Row::anyFaceBars, "d_bar"), new Diameter(Row.TENDONS::isIn, "d_p"));

    static final List<Check> CHECKS = List.of(
            S.check("wall-thickness", WALLS).by(Detailing::wallThickness),
            S.check("mesh-count", COUNT).by(Detailing::meshCount),
            S.check("cover", COVERS).by(Detailing::cover),
            S.check("bar-diameter", DIAMETERS).when(Detailing::hasSteel).by(Detailing::barDiameter),
            S.check("compression-detailing", COMPRESSED)
                    .when(sheet -> sheet.get(N) < 0)
                    .by(Detailing::compression),
            S.check("bar-laps", SP_96.clause("7.30"))
                    .when(sheet -> sheet.is(LAPPED))
                    .by(sheet -> sheet.fail(LAPS)));

    private Detailing() {}

    static int leastMeshes(Values values) {
        return !values.has(TENDON) && (!values.is(LOAD_BEARING) || values.is(LAYOUT, Layout.TENSION_SIDE)) ? 1 : 2;
    }

    /** Whether there are bars or tendons beside the meshes. */
    static boolean hasSteel(Values values) {
        return Row.anyBars(values) || values.has(TENDON);
    }

    private static void wallThickness(Sheet sheet) {
        if (sheet.is(LOAD_BEARING)) {
            sheet.require(THICK_ENOUGH);
        }
        for (Wall wall : Wall.allOf(sheet)) {
            if (wall != Wall.WEB || !sheet.is(RIB)) {
                sheet.require(THIN_ENOUGH.apply(wall));
            }
        }
    }

    private static void meshCount(Sheet sheet) {
        Function<Wall, Condition> range = leastMeshes(sheet) == 1 ? FROM_ONE : FROM_TWO;
        Wall.allOf(sheet).forEach(wall -> sheet.require(range.apply(wall)));
    }

    private static void cover(Sheet sheet) {
        sheet.require(MESH_COVER);
        Wall.allOf(sheet).forEach(wall -> sheet.noteIf(!sheet.holds(ROOM.apply(wall)), CROWDED));
        if (sheet.has(D_WALL)) {
            sheet.require(WALL_BAR_COVER);
        }
        if (sheet.has(TENDON) || sheet.has(COVER_SIDE)) {
            sheet.derive(sheet.has(TENDON) && !sheet.is(WATERPROOFED) ? OF_TENDONS : OF_BARS);
        }
        Row.allOf(sheet).forEach(row -> sheet.require(Objects.requireNonNull(ROW_COVER.get(row))));
        if (sheet.has(COVER_SIDE)) {
            sheet.require(SIDE);
        }
        sheet.noteUnlessDone(hasSteel(sheet), sheet.has(COVER_SIDE), SIDE_COVER);
    }

    private static void barDiameter(Sheet sheet) {
        for (Diameter steel : STEEL) {
            if (steel.isInWalls(sheet)) {
                sheet.require(steel.inWall());
            }
        }
        if (sheet.has(TENDON) && !sheet.is(RIB) && SteelClass.in(sheet, TENDON).isStrand()) {
            sheet.require(THIN_STRAND);
        }
    }

    private static void compression(Sheet sheet) {
        Wall.allOf(sheet).forEach(wall -> sheet.require(LIGHTLY_MESHED.apply(wall)));
        for (Diameter steel : STEEL) {
            if (steel.present().test(sheet)) {
                sheet.require(steel.compressed());
            }
            if (steel.isInWalls(sheet)) {
                sheet.require(steel.halfOfWall());
            }
        }
    }
}
