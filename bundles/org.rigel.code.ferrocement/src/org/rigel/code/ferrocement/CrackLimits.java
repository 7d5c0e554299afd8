package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BAR;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.ferrocement.model.Exposure;

/** The widest cracks that the exposure and the steel allow, and the forces under which cracks are sought. */
final class CrackLimits {
    private static final Symbols S = SYMBOLS.with("", "steel_group:group");
    private static final Clause CLAUSE = SP_96.clause("4.2.4");
    private static final Clause LIMITS = SP_96.table("1");
    private static final DataTable TABLE = DataTable.beside(CrackLimits.class, "crack-limits.csv");
    private static final Word<Exposure> EXPOSURE = S.word("exposure", Exposure.class);
    private static final Word<Boolean> NO_CRACKS = S.flag("no_cracks");
    private static final Word<Boolean> GALVANISED = S.flag("galvanised");
    private static final Quantity STEEL_GROUP = S.quantity("steel_group");
    private static final Quantity SHORT = S.quantity("a_lim_short");
    private static final Quantity LONG = S.quantity("a_lim_long");

    private static final int MESHES_ALONE = 3;
    /** Of two kinds of steel, the later one here sets the limits. */
    private static final List<Integer> SEVERITY = List.of(MESHES_ALONE, 2, 1, 4, 5);

    private static final Note UNCLEAR = note("unconfirmed.crack-limit");
    private static final Note NOT_COMBINED = note("departure.combined-limits");
    private static final Note NEEDS_JUSTIFYING = note("warning.meshes-alone");

    private static final Condition THICK_WIRE = S.condition(LIMITS, "d_p >= 4[mm]");
    private static final Condition THICK_STRAND = S.condition(LIMITS, "d_p / 3 >= 4[mm]");

    static final Check CHECK = S.check("crack-limits", CLAUSE)
            .reporting("steel_group a_lim_short a_lim_long")
            .by(CrackLimits::take);

    private CrackLimits() {}

    static boolean areZero(Values values) {
        return !values.acts(SHORT);
    }

    static boolean forbidCracks(Sheet sheet) {
        return areZero(sheet) || Prestress.isInTransferZone(sheet);
    }

    private static void take(Sheet sheet) {
        ServiceForces.complete(sheet);
        int ofBars = groupOfBars(sheet);
        int ofTendons = groupOfTendons(sheet);
        int group = SEVERITY.indexOf(ofBars) > SEVERITY.indexOf(ofTendons) ? ofBars : ofTendons;
        if (group < MESHES_ALONE && !new StretchedHalf(sheet, Face.stretchedBy(sheet.get(M_SER))).isCombined()) {
            group = MESHES_ALONE;
            sheet.note(NOT_COMBINED);
        }
        sheet.take(STEEL_GROUP, group, LIMITS, MESSAGES.text("steel-group." + group))
                .noteIf(group == MESHES_ALONE && sheet.is(EXPOSURE, Exposure.LIQUID), NEEDS_JUSTIFYING);
        if (sheet.is(NO_CRACKS)) {
            sheet.take(SHORT, 0, CLAUSE, NO_CRACKS).take(LONG, 0, CLAUSE, NO_CRACKS);
        } else {
            DataTable.Row row = TABLE.row(sheet.get(EXPOSURE), group);
            sheet.take(SHORT, row.number("short"), LIMITS, EXPOSURE, STEEL_GROUP)
                    .take(LONG, row.number("long"), LIMITS, EXPOSURE, STEEL_GROUP)
                    .noteIf(row.has("unclear"), UNCLEAR);
        }
    }

    private static int groupOfBars(Values values) {
        if (!Row.anyBars(values)) {
            return MESHES_ALONE;
        }
        return SteelClass.in(values, BAR).is("A600") ? 4 : 1;
    }

    private static int groupOfTendons(Sheet sheet) {
        if (!sheet.has(TENDON)) {
            return MESHES_ALONE;
        }
        SteelClass tendon = SteelClass.in(sheet, TENDON);
        if (tendon.isBar()) {
            return tendon.is("A1000") ? 5 : 4;
        }
        if (sheet.is(GALVANISED)) {
            return 2;
        }
        return sheet.holds(tendon.isStrand() ? THICK_STRAND : THICK_WIRE) ? 4 : 5;
    }
}
