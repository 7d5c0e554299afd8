package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpSymbols.EF;
import static org.rigel.code.frp.FrpSymbols.H;
import static org.rigel.code.frp.FrpSymbols.RB;
import static org.rigel.code.frp.FrpSymbols.Y_1;
import static org.rigel.code.frp.FrpSymbols.amount;

import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.Amount;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The strains and stresses from which M_strain follows. Depths are to scale. */
final class FailureSketch {
    private FailureSketch() {}

    static void draw(Values values, Sketch sketch, Language language) {
        View view = sketch.view(
                MESSAGES.text("sketch.failure", values.get(Bending.MODE)).in(language));
        strains(values, view, language);
        stresses(values, view, language);
    }

    private static void strains(Values values, View view, Language language) {
        double h = values.get(H);
        double c = values.get(Bending.C_U);
        double y1 = values.get(Y_1);
        double slope = 0.55 * h / y1;
        double bars = h - y1;
        Amount barStrain = Bending.EPS_BU.unit().amount(values.get(Bending.SIGMA_FU) / values.get(EF));
        // When the bars break, the concrete falls short of the balanced plane that the calculation takes.
        String relation = values.is(Bending.MODE, FailureMode.CRUSHING) ? " = " : " < ";
        view.line(Pen.OUTLINE, 0, 0, 0, h)
                .diagram(Fill.TINT, false, 0, h, slope * c, h, 0, h - c)
                .diagram(Fill.WARM_TINT, false, 0, h - c, -slope * (y1 - c), bars, 0, bars)
                .dimension(Side.LEFT, "c_u", h - c, h)
                .text(0, h, Side.TOP, label("ε_b", relation, amount(values, Bending.EPS_BU), language))
                .text(-slope * (y1 - c) / 2, 0, Side.BOTTOM, label("ε_f", " = ", barStrain, language));
    }

    private static void stresses(Values values, View view, Language language) {
        double h = values.get(H);
        double a = values.get(Bending.A);
        double axis = 0.85 * h;
        double width = 0.3 * h;
        view.line(Pen.OUTLINE, axis, 0, axis, h)
                .diagram(Fill.TINT, false, axis, h, axis + width, h, axis + width, h - a, axis, h - a)
                .dimension(Side.RIGHT, "a", h - a, h)
                .pull(axis, h - values.get(Bending.Y_F), 0, Sketch.symbol("N_f"))
                .text(axis + width / 2, h, Side.TOP, label("R_b", " = ", amount(values, RB), language))
                .text(
                        axis + width / 2,
                        0,
                        Side.BOTTOM,
                        label("σ_fu", " = ", amount(values, Bending.SIGMA_FU), language));
    }

    private static String label(String symbol, String relation, Amount amount, Language language) {
        return Sketch.symbol(symbol) + relation + amount.in(language);
    }
}
