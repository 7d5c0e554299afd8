package org.rigel.steel;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;

/** The reduction factor of EN 1993-1-1 (6.49), for one slenderness. */
public final class BucklingReduction {
    private static final Standard EN_1993_1_1 = Standard.named("EN 1993-1-1");
    private static final Clause CURVES = EN_1993_1_1.clause("6.3.1.2");
    private static final Clause FACTORS = EN_1993_1_1.table("6.1");
    private static final Symbols STEPS = Symbols.none().with("", "alpha_imp:α Phi");
    private static final Quantity ALPHA = STEPS.quantity("alpha_imp");

    private final Formula phi;
    private final Formula chi;

    /** {@code lambda} and {@code chi} name two of the symbols. */
    public BucklingReduction(Symbols symbols, String lambda, String chi) {
        this(symbols, lambda, chi, CURVES.equation("6.49"));
    }

    /** The same, where another clause repeats the formula. */
    public BucklingReduction(Symbols symbols, String lambda, String chi, Clause clause) {
        Symbols all = symbols.with(STEPS);
        this.phi = all.formula(clause, "Phi = 0.5 * (1 + alpha_imp * (# - 0.2) + #^2)".replace("#", lambda));
        this.chi = all.formula(clause, chi + " = min(1 / (Phi + sqrt(Phi^2 - #^2)), 1)".replace("#", lambda));
    }

    public void derive(Sheet sheet, BucklingCurve curve) {
        sheet.take(ALPHA, curve.alpha(), FACTORS, name(curve)).derive(phi).derive(chi);
    }

    private static Text name(BucklingCurve curve) {
        return language -> Strengths.MESSAGES.text("curve", curve).in(language);
    }
}
