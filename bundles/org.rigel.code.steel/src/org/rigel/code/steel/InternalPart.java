package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.NC_ED;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The class of a wall that is held along both edges, under bending in its plane and uniform compression. */
final class InternalPart {
    private static final Symbols S =
            SYMBOLS.with("MPa", "sigma_0 sigma_1 sigma_b").with("", "alpha_c:α psi_c:ψ");
    private static final Clause LIMITS = EN_1993_1_1.table("5.2");
    private static final Formula AXIAL = S.formula(Clause.MECHANICS, "sigma_0 = Nc_Ed / A");
    private static final Formula AXIAL_AT_YIELD = S.formula(Clause.MECHANICS, "sigma_1 = sigma_0");
    private static final Formula STRESS_RATIO = S.formula(LIMITS, "psi_c = (sigma_0 - sigma_b) / (sigma_0 + sigma_b)");
    private static final Note PLASTIC_ALPHA = note("departure.plastic-alpha");

    static final InternalPart I_WEB = new InternalPart("w", "y", "", "");
    static final InternalPart CHANNEL_WEB = new InternalPart("w", "y", "z", "");
    static final InternalPart BOX_WEB = new InternalPart("w", "y", "z", "2 * ");
    static final InternalPart BOX_FLANGE = new InternalPart("f", "z", "y", "2 * ");

    /** The moment about the other axis, which compresses the whole wall. */
    private record Crosswise(Quantity moment, Formula stress, Formula stressAtYield) {}

    private final Quantity moment;
    private final Optional<Crosswise> crosswise;
    private final Formula alpha;
    private final Formula bendingStress;
    private final ClassLimits compressed;
    private final ClassLimits bent;
    private final ClassLimits both;

    private InternalPart(String part, String axis, String otherAxis, String walls) {
        UnaryOperator<String> named =
                text -> text.replace("@", part).replace("#", axis).replace("%", otherAxis);
        moment = S.quantity(named.apply("M#_Ed"));
        // alpha belongs to the plastic state, however small the moments are.
        crosswise = otherAxis.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Crosswise(
                                S.quantity(named.apply("M%_Ed")),
                                S.formula(Clause.MECHANICS, named.apply("sigma_0 = Nc_Ed / A + M%_Ed / Wel_%")),
                                S.formula(
                                        Clause.MECHANICS,
                                        named.apply(
                                                "sigma_1 = Nc_Ed / A + M%_Ed / Wel_% * fy / (My_Ed / Wel_y + Mz_Ed / Wel_z)"))));
        alpha = S.formula(
                        LIMITS, named.apply("alpha_c = min(0.5 * (1 + sigma_1 * A / (" + walls + "c_@ * t@ * fy)), 1)"))
                .noting(PLASTIC_ALPHA);
        bendingStress = S.formula(Clause.MECHANICS, named.apply("sigma_b = M#_Ed * c_@ / (2 * I#)"));
        String ratio = "ct_" + part;
        compressed = new ClassLimits(S, ratio, "33 * epsilon", "38 * epsilon", "42 * epsilon");
        bent = new ClassLimits(S, ratio, "72 * epsilon", "83 * epsilon", "124 * epsilon");
        both = new ClassLimits(
                S,
                ratio,
                "396 * epsilon / (13 * alpha_c - 1)",
                "456 * epsilon / (13 * alpha_c - 1)",
                "42 * epsilon / (0.67 + 0.33 * psi_c)");
    }

    int classOf(Sheet sheet) {
        boolean across = crosswise.isPresent() && sheet.acts(crosswise.get().moment());
        if (!sheet.acts(NC_ED) && !across) {
            return sheet.acts(moment) ? bent.classOf(sheet) : 1;
        }
        if (!sheet.acts(moment)) {
            return compressed.classOf(sheet);
        }
        if (across) {
            sheet.derive(crosswise.get().stress()).derive(crosswise.get().stressAtYield());
        } else {
            sheet.derive(AXIAL).derive(AXIAL_AT_YIELD);
        }
        return both.classOf(sheet.derive(alpha).derive(bendingStress).derive(STRESS_RATIO));
    }
}
