package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeSymbols.BEAM_SPACING;
import static org.rigel.code.composite.CompositeSymbols.B_EFF;
import static org.rigel.code.composite.CompositeSymbols.B_FB;
import static org.rigel.code.composite.CompositeSymbols.DEPTH;
import static org.rigel.code.composite.CompositeSymbols.F_ED;
import static org.rigel.code.composite.CompositeSymbols.H_HAUNCH;
import static org.rigel.code.composite.CompositeSymbols.H_SLAB;
import static org.rigel.code.composite.CompositeSymbols.LAYOUT;
import static org.rigel.code.composite.CompositeSymbols.LENGTH;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.Q_ED;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.SLAB_EDGE;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_W;

import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.code.composite.model.RowLayout;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.Support;
import org.rigel.drawing.View;

/** A composite beam with its loads and its rows of connectors, its effective section, and the connection in detail. */
final class BeamSketch {
    private static final Quantity B_1 = SYMBOLS.quantity("b_1");
    private static final Quantity B_2 = SYMBOLS.quantity("b_2");
    private static final Quantity K_PEAK = SYMBOLS.quantity("k_peak");
    private static final Quantity X_PL = SYMBOLS.quantity("x_pl");
    private static final int MOST_ROWS = 150;

    private BeamSketch() {}

    static void draw(Values values, Sketch sketch, Language language) {

        double top = values.get(H_SLAB) + values.get(H_HAUNCH);
        double depth = values.get(DEPTH);
        elevation(values, Sketches.view(sketch, "sketch.elevation", language), top, language);

        SlabSketch slab = new SlabSketch(values, sketch, language);
        View section = Sketches.view(sketch, "sketch.effective", language);
        double half =
                values.get(B_EFF, Math.min(values.get(LENGTH) / 4, values.get(BEAM_SPACING, values.get(LENGTH)))) / 2;
        double left = -values.get(B_1, half);
        double right = values.get(B_2, Math.min(half, values.get(SLAB_EDGE, half)));
        slab.slab(section, left, right);
        Sketches.iSection(values, section, 0);
        section.dimension(Side.TOP, "b_eff", left, right).dimension(Side.LEFT, -depth, 0, top);
        if (values.has(SECTION)) {
            section.label(0, -depth / 2, values.get(SECTION));
        } else {
            section.dimension(Side.BOTTOM, "b_fb", -values.get(B_FB) / 2, values.get(B_FB) / 2)
                    .label(0, -depth / 2, Sketches.label(values, T_W, language));
        }
        if (values.has(X_PL)) {
            double axis = top - values.get(X_PL);
            section.line(Pen.DIAGRAM.with(Pen.Dash.DASHED), left, axis, right, axis)
                    .dimension(Side.RIGHT, "x_pl", axis, top);
        }
        slab.details();
    }

    private static void elevation(Values values, View view, double top, Language language) {
        double length = values.get(LENGTH);
        double depth = values.get(DEPTH);
        view.rect(Fill.BLANK, 0, 0, length, top)
                .rect(Fill.STEEL, 0, 0, length, -depth)
                .support(Support.PIN, 0, -depth, Side.BOTTOM)
                .support(Support.ROLLER, length, -depth, Side.BOTTOM)
                .dimension(Side.BOTTOM, 0, length, Sketches.label(values, LENGTH, language));
        double load = values.acts(Q_ED) ? length / 25 : 0;
        if (load > 0) {
            view.load(0, top, length, top, load, load, "")
                    .text(length / 5, top + load, Side.TOP, Sketches.label(values, Q_ED, language));
        }
        if (values.acts(F_ED)) {
            view.force(length / 2, top + load, -90, Sketches.label(values, F_ED, language));
        }
        if (values.has(SPACING)) {
            rows(values, view, language);
        }
    }

    private static void rows(Values values, View view, Language language) {
        double half = values.get(LENGTH) / 2;
        double spacing = values.get(SPACING);
        double height = new ConnectorShape(values).height;
        long rows = (long) Math.floor(half / spacing + 1e-9);
        double peak = values.is(LAYOUT, RowLayout.ELASTIC) ? values.get(K_PEAK, 1) : 1;
        for (long i = 0; i < rows; i += 1 + rows / MOST_ROWS) {
            // Each row takes an equal share of a shear flow that falls from its peak at the support.
            double share = (i + 0.5) * spacing / half;
            double x = 2 * share * half / (peak + Math.sqrt(peak * peak - 4 * (peak - 1) * share));
            view.line(Pen.OUTLINE, x, 0, x, height).line(Pen.OUTLINE, 2 * half - x, 0, 2 * half - x, height);
        }
        Text layout = MESSAGES.text(
                "sketch.rows", rows, values.count(N_R), SPACING.unit().amount(spacing));
        view.dimension(Side.BOTTOM, 0, half, layout.in(language));
    }
}
