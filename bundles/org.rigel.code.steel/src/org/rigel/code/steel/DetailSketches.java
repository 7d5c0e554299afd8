package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.GRADE;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.stream.DoubleStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.Support;
import org.rigel.drawing.View;

/** The sketches of a displacement and of a welded plate, and the parts that a member's sketch shares with them. */
final class DetailSketches {
    private static final Quantity W = SYMBOLS.quantity("w");
    private static final Quantity T = SYMBOLS.quantity("t");
    private static final Quantity A_EFF = SYMBOLS.quantity("a_eff");
    private static final int CHORDS = 24;

    private DetailSketches() {}

    static String label(Values values, Quantity quantity, Language language) {
        return Sketch.symbol(quantity.printed().plain()) + " = "
                + quantity.unit().amount(values.get(quantity)).in(language);
    }

    static void beam(Values values, View view, Language language) {
        double length = values.get(L);
        view.line(Pen.OUTLINE.withWeight(0.8), 0, 0, length, 0)
                .dimension(Side.BOTTOM, 0, length, label(values, L, language));
        if (values.is(CANTILEVER)) {
            view.support(Support.FIXED, 0, 0, Side.LEFT);
        } else {
            view.support(Support.PIN, 0, 0, Side.BOTTOM).support(Support.ROLLER, length, 0, Side.BOTTOM);
        }
    }

    static void displacement(Values values, Sketch sketch, Language language) {
        double length = values.get(L);
        boolean drift = DeflectionLimits.isDrift(values);
        boolean free = drift || values.is(CANTILEVER);
        double sag = length / 12;
        View view = sketch.view(MESSAGES.text("sketch.displacement").in(language));
        DoubleStream.Builder line = DoubleStream.builder();
        for (int i = 0; i <= CHORDS; i++) {
            double x = (double) i / CHORDS;
            double w = sag * (free ? 1 - Math.cos(Math.PI * x / 2) : Math.sin(Math.PI * x));
            line.add(drift ? w : x * length).add(drift ? x * length : -w);
        }
        view.line(Pen.HIDDEN, line.build().toArray());
        if (drift) {
            view.line(Pen.OUTLINE.withWeight(0.8), 0, 0, 0, length)
                    .support(Support.FIXED, 0, 0, Side.BOTTOM)
                    .dimension(Side.LEFT, 0, length, label(values, L, language))
                    .dimension(Side.TOP, 0, sag, label(values, W, language));
        } else {
            beam(values, view, language);
            view.label(free ? length : length / 2, -sag, label(values, W, language));
        }
    }

    static void plate(Values values, Sketch sketch, Language language) {
        double t = values.get(T);
        double leg = values.get(A_EFF, 0);
        double reach = 2 * t + leg;
        View view = sketch.view(MESSAGES.text("sketch.plate").in(language))
                .rect(Fill.STEEL_CUT, -reach, 0, 2 * reach, t)
                .dimension(Side.LEFT, "t", 0, t)
                .label(reach, t / 2, values.get(GRADE));
        if (leg > 0) {
            view.rect(Fill.STEEL, -t / 4, t, t / 2, t + leg)
                    .fillet(t / 4, t, leg, leg)
                    .fillet(-t / 4, t, -leg, leg)
                    .dimension(Side.TOP, "a_eff", t / 4, t / 4 + leg);
        }
    }
}
