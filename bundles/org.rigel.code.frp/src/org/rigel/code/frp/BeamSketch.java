package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpSymbols.B;
import static org.rigel.code.frp.FrpSymbols.B_F;
import static org.rigel.code.frp.FrpSymbols.COVER;
import static org.rigel.code.frp.FrpSymbols.D;
import static org.rigel.code.frp.FrpSymbols.H;
import static org.rigel.code.frp.FrpSymbols.H0;
import static org.rigel.code.frp.FrpSymbols.H_F;
import static org.rigel.code.frp.FrpSymbols.LINK_D;
import static org.rigel.code.frp.FrpSymbols.LINK_SPACING;
import static org.rigel.code.frp.FrpSymbols.N_BARS;
import static org.rigel.code.frp.FrpSymbols.ROWS;
import static org.rigel.code.frp.FrpSymbols.ROW_PITCH;
import static org.rigel.code.frp.FrpSymbols.SIDE_COVER;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The section with its bars and links, the compressed face on top. */
final class BeamSketch {
    private static final int MOST_ROWS = 12;
    private static final int MOST_IN_A_ROW = 200;
    private static final Quantity LINK_LEGS = SYMBOLS.quantity("link_legs");

    private BeamSketch() {}

    static void draw(Values values, Sketch sketch, Language language) {
        double b = values.get(B);
        double h = values.get(H);
        View view = sketch.view(MESSAGES.text("check.section").in(language));
        if (values.given(B_F) && values.given(H_F)) {
            double web = b / 2;
            double tip = values.get(B_F) / 2;
            double soffit = h - values.get(H_F);
            view.polygon(Fill.CONCRETE, new double[] {
                        -web, 0, web, 0, web, soffit, tip, soffit, tip, h, -tip, h, -tip, soffit, -web, soffit
                    })
                    .dimension(Side.TOP, "b_f", -tip, tip)
                    .dimension(Side.RIGHT, "h_f", soffit, h);
        } else {
            view.rect(Fill.CONCRETE, -b / 2, 0, b, h);
        }
        view.dimension(Side.BOTTOM, "b", -b / 2, b / 2).dimension(Side.LEFT, "h", 0, h);
        if (values.has(H0)) {
            view.dimension(Side.LEFT, "h_0", h - values.get(H0), h);
        }
        if (Shear.hasLinks(values) && values.has(LINK_D) && values.has(LINK_SPACING)) {
            links(values, sketch, view, language);
        }
        bars(values, sketch, view);
    }

    private static double sideCover(Values values) {
        return values.get(SIDE_COVER, values.get(COVER));
    }

    private static void links(Values values, Sketch sketch, View view, Language language) {
        double d = values.get(LINK_D);
        double side = values.get(B) / 2 - sideCover(values) + d / 2;
        double bottom = values.get(COVER) - d / 2;
        double top = values.get(H) - bottom;
        Pen pen = Pen.BAR.withWeight(0.3);
        int legs = Math.min(values.count(LINK_LEGS), MOST_IN_A_ROW);
        for (int leg = 0; leg < legs; leg++) {
            view.line(pen, spread(leg, legs, side), bottom, spread(leg, legs, side), top);
        }
        if (legs > 1) {
            view.line(pen, -side, bottom, side, bottom).line(pen, -side, top, side, top);
        }
        Text label = MESSAGES.text("sketch.links", sketch.figure(d), sketch.figure(values.get(LINK_SPACING)));
        view.label(spread(legs - 1, legs, side), values.get(H) / 2, label.in(language));
    }

    private static void bars(Values values, Sketch sketch, View view) {
        double d = values.get(D);
        double cover = values.get(COVER);
        int rows = values.count(ROWS);
        int inARow = (int) Math.min(Math.ceil(values.get(N_BARS) / rows), MOST_IN_A_ROW);
        // Bars that do not fit are drawn touching, so that they stand out of the section.
        double reach = Math.max(values.get(B) / 2 - sideCover(values) - d / 2, (inARow - 1) * d / 2);
        double pitch = values.get(ROW_PITCH, d + Geometry.LEAST_GAP);
        for (int row = 0; row < Math.min(rows, MOST_ROWS); row++) {
            for (int bar = 0; bar < inARow; bar++) {
                view.bar(spread(bar, inARow, reach), cover + d / 2 + row * pitch, d);
            }
        }
        view.dimension(Side.RIGHT, 0, cover)
                .label(
                        spread(inARow - 1, inARow, reach),
                        cover + d / 2,
                        values.count(N_BARS) + " Ø" + sketch.figure(d));
    }

    /** The place of one of several things, evenly spread to each side of the middle. */
    private static double spread(int index, int count, double reach) {
        return count == 1 ? 0 : reach * (2.0 * index / (count - 1) - 1);
    }
}
