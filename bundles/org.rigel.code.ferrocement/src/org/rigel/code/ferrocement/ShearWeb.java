package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BETA;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_SW;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.STIRRUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;
import org.rigel.concrete.AreaProperties;
import org.rigel.concrete.Bars;

/** The part of a section that carries shear: b_s, h_s, h_w, d_v and its ratio of transverse steel. */
final class ShearWeb {
    private static final Symbols S = SYMBOLS.with("mm", "h0").with("MPa", "Rsw");
    private static final Clause WEB = SP_96.clause("6.1.21");
    private static final Quantity B_S = S.quantity("b_s");
    private static final Quantity H0 = S.quantity("h0");
    private static final Quantity RSW = S.quantity("Rsw");
    private static final Quantity MU_MW1 = S.quantity("mu_mw1");
    private static final Text NO_CROSS_WIRES = MESSAGES.text("basis.no-cross-wires");
    private static final Text LOWER_STEEL = MESSAGES.text("basis.lower-steel");

    private static final Note SLOPING = note("departure.sloping-webs");
    private static final Note TUBE = note("extension.ring-shear");

    private static final List<Formula> OF_PLATE = formulas(WEB, "b_s = b", "h_s = t", "h_w = t", "d_v = h0");
    private static final List<Formula> OF_BEAM = formulas(WEB, "b_s = n_webs * tw", "h_s = h", "d_v = min(h_w, h0)");
    private static final List<Formula> OF_RING =
            formulas(Clause.MECHANICS, "b_s = 2 * t", "h_s = pi * rm / 2", "h_w = h_s", "d_v = h_s", "mu_mw1 = mu_m");
    private static final Formula WHOLE_DEPTH = S.formula(WEB, "h0 = h");
    private static final OptionalTerms RATIO =
            new OptionalTerms(S, WEB.equation("6.50"), "mu_mw1 = mu_m{0: + pi * d_sw^2 / (4 * s_sw * tw) * Rsw / Rmw}");

    private ShearWeb() {}

    private static List<Formula> formulas(Clause clause, String... texts) {
        return Stream.of(texts).map(text -> S.formula(clause, text)).toList();
    }

    /** The first check that needs the web derives it. */
    static Sheet on(Sheet sheet) {
        if (sheet.has(B_S)) {
            return sheet;
        }
        switch (sheet.get(FORM)) {
            case PLATE -> {
                effectiveDepth(sheet);
                OF_PLATE.forEach(sheet::derive);
                sheet.take(MU_MW1, 0, Clause.MECHANICS, NO_CROSS_WIRES);
            }
            case BEAM -> {
                effectiveDepth(sheet);
                OF_BEAM.forEach(sheet::derive);
                if (sheet.has(D_SW)) {
                    sheet.take(RSW, SteelClass.in(sheet, STIRRUP).value("Rsw"), Materials.STEEL, STIRRUP);
                }
                sheet.derive(RATIO.with(sheet.has(D_SW))).noteIf(sheet.acts(BETA), SLOPING);
            }
            case RING -> OF_RING.forEach(sheet.note(TUBE)::derive);
        }
        return sheet;
    }

    private static void effectiveDepth(Sheet sheet) {
        Face stretched = Face.stretchedBy(sheet.get(M));
        AreaProperties lower = AreaProperties.NONE;
        for (Row row : Row.allOf(sheet)) {
            if (row.isInHalf(stretched, sheet)) {
                lower = lower.plus(
                        new Bars(row.depthFrom(stretched.opposite(), sheet), sheet.get(row.area)).transformed(1));
            }
        }
        if (lower.area() > 0) {
            sheet.take(H0, lower.centroid(), WEB, LOWER_STEEL);
        } else {
            sheet.derive(WHOLE_DEPTH);
        }
    }
}
