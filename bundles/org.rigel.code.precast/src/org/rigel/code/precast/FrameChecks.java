package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A_BASE;
import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.H_PAD;
import static org.rigel.code.precast.PrecastSymbols.L_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.L_SLAB;
import static org.rigel.code.precast.PrecastSymbols.M_STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_COL;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;
import static org.rigel.code.precast.PrecastSymbols.V_CONCRETE;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;

/** The entries of a building: those of its four members under prefixed names, and its totals. */
final class FrameChecks {
    private static final Symbols S = SYMBOLS.with("m3", "V_slab V_girder V_column V_pad V_floor V_supports")
            .with("kg", "m_slab m_girder m_column m_pad m_steel_floor m_steel_supports");
    private static final Note NO_DESIGN = note("reason.no-member");
    private static final Note REAL_SUPPORTS = note("departure.spans");
    private static final Note BED = note("warning.bed");
    private static final Note OVERLAP = note("warning.pads-overlap");
    private static final Note RIBBED_MESH = note("departure.pad-mesh");

    private static final List<Formula> SUMS = List.of(
            S.formula(PRACTICE, "n_slabs = n_spans * n_bays * n_across"),
            S.formula(PRACTICE, "n_girders = n_spans * (n_bays - 1)"),
            S.formula(PRACTICE, "n_columns = (n_spans - 1) * (n_bays - 1)"),
            S.formula(PRACTICE, "V_floor = n_slabs * V_slab + n_girders * V_girder"),
            S.formula(PRACTICE, "m_steel_floor = n_slabs * m_slab + n_girders * m_girder"),
            S.formula(PRACTICE, "V_supports = n_columns * (V_column + V_pad)"),
            S.formula(PRACTICE, "m_steel_supports = n_columns * (m_column + m_pad)"));

    private static final Check DESIGN = S.check("design", PRACTICE)
            .when(sheet -> sheet.get(FRAME).lacking().isPresent())
            .by(sheet -> {
                Member member = sheet.get(FRAME).lacking().orElseThrow();
                sheet.fail(NO_DESIGN.with(member, note("reason.no-" + member.id())))
                        .stop();
            });

    private static final Check TOTALS = S.check("totals", PRACTICE)
            .reporting("n_slabs n_girders n_columns V_floor m_steel_floor V_supports m_steel_supports")
            .by(FrameChecks::totals);

    private FrameChecks() {}

    static List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(DESIGN, Layout.CHECK));
        addRepeated(checks, Member.SLAB, SlabCalculation.CHECKS);
        addRepeated(checks, Member.GIRDER, GirderCalculation.CHECKS);
        addRepeated(checks, Member.COLUMN, ColumnCalculation.CHECKS);
        addRepeated(checks, Member.PAD, PadCalculation.CHECKS);
        checks.add(TOTALS);
        return checks;
    }

    private static void addRepeated(List<Check> checks, Member member, List<Check> own) {
        for (Check check : own) {
            StringJoiner names = new StringJoiner(" ");
            check.reported().forEach((name, symbol) -> names.add(member.id() + "_" + name + "=" + symbol.name()));
            checks.add(Symbols.of(check.reported().values())
                    .check(member.id() + "-" + check.id(), check.clause())
                    .reporting(names.toString())
                    .when(sheet ->
                            sheet.get(FRAME).get(member).check(check.id()).isPresent())
                    .by(sheet -> {
                        Frame.Built built = sheet.get(FRAME).get(member);
                        if (check == own.get(0)) {
                            introduce(sheet, member, built);
                        }
                        built.check(check.id()).orElseThrow().repeatOn(sheet);
                    }));
        }
    }

    /** Shows the inputs of a member that the building's own do not, and notes how it joins the others. */
    private static void introduce(Sheet sheet, Member member, Frame.Built built) {
        ElementType building = Codes.installed().type("precast-building").orElseThrow();
        for (Column column : member.type().columns()) {
            if (column.symbol() instanceof Quantity input
                    && building.column(input).isEmpty()) {
                if (built.chosen.values().get(input) instanceof Double chosen) {
                    sheet.take(input, chosen, PRACTICE, text("basis.chosen"));
                } else if (built.given.values().get(input) instanceof Double given) {
                    sheet.take(input, given, GUIDE.clause("1"), text("basis.from-building"));
                } else if (column.fallback().isPresent()) {
                    sheet.take(input, built.values.get(input), Clause.INPUT, text("basis.default"));
                }
            }
        }

        sheet.noteIf(member == Member.GIRDER, REAL_SUPPORTS);
        if (member == Member.PAD) {
            double bed = PadViews.bed(built.values);
            sheet.noteIf(BarClass.of(sheet, STEEL_COL).isPlain(), RIBBED_MESH)
                    .noteIf(bed > 0, BED.with(H_PAD.unit().amount(bed)))
                    .noteIf(built.values.get(A_BASE) > Math.min(sheet.get(L_GIRDER), sheet.get(L_SLAB)), OVERLAP);
        }
    }

    private static void totals(Sheet sheet) {
        for (Member member : Member.values()) {
            Values values = sheet.get(FRAME).values(member);
            sheet.take(S.quantity("V_" + member.id()), values.get(V_CONCRETE), PRACTICE, member)
                    .take(S.quantity("m_" + member.id()), values.get(M_STEEL), PRACTICE, member);
        }
        SUMS.forEach(sheet::derive);
    }
}
