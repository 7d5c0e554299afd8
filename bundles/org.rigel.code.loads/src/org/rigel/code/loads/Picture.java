package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.MESSAGES;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.Support;
import org.rigel.drawing.View;

/** A sketch in the making, with the values and the language of its texts. */
record Picture(Values values, Sketch sketch, Language language) {
    static final Pen MEMBER = Pen.OUTLINE.withWeight(0.7);

    private static final Unit METRE = Unit.of("m");
    private static final int CHORDS = 24;

    static String name(Quantity quantity) {
        return Sketch.symbol(quantity.printed().plain());
    }

    /** The points of a parabola on a level chord. */
    static double[] bow(double span, double level, double rise) {
        return IntStream.rangeClosed(0, CHORDS)
                .mapToDouble(i -> (double) i / CHORDS)
                .flatMap(x -> DoubleStream.of(x * span, level + 4 * rise * x * (1 - x)))
                .toArray();
    }

    double get(Quantity quantity) {
        return values.get(quantity);
    }

    String text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(language);
    }

    String number(double value) {
        return Numbers.rounded(value, language).replace('-', '−');
    }

    String metres(double length) {
        return METRE.amount(length).in(language);
    }

    String label(Quantity quantity) {
        return name(quantity) + " = " + quantity.unit().amount(get(quantity)).in(language);
    }

    String labelIfKnown(Quantity quantity) {
        return values.has(quantity) ? label(quantity) : "";
    }

    View view(String caption, Object... arguments) {
        return sketch.view(text(caption, arguments));
    }

    /** Dimensions a length that starts at a place. */
    View dimension(View view, Side side, Quantity length, double start) {
        return view.dimension(side, start, start + get(length), label(length));
    }

    /** A view of a simple span. */
    View beam(String caption, Quantity span) {
        double length = get(span);
        View view = view(caption)
                .line(MEMBER, 0, 0, length, 0)
                .support(Support.PIN, 0, 0, Side.BOTTOM)
                .support(Support.ROLLER, length, 0, Side.BOTTOM);
        return dimension(view, Side.BOTTOM, span, 0);
    }
}
