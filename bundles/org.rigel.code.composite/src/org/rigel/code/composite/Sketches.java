package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.B_FB;
import static org.rigel.code.composite.CompositeSymbols.DEPTH;
import static org.rigel.code.composite.CompositeSymbols.DIAMETER;
import static org.rigel.code.composite.CompositeSymbols.HEAD_D;
import static org.rigel.code.composite.CompositeSymbols.HEAD_H;
import static org.rigel.code.composite.CompositeSymbols.H_SC;
import static org.rigel.code.composite.CompositeSymbols.ROOT_RADIUS;
import static org.rigel.code.composite.CompositeSymbols.T_F;
import static org.rigel.code.composite.CompositeSymbols.T_FB;
import static org.rigel.code.composite.CompositeSymbols.T_W;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Point;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** What the sketches of this code share. */
final class Sketches {
    /** The most of anything that is drawn, whatever count the user gives. */
    static final int MOST = 12;

    private static final int CHORDS = 4;

    private Sketches() {}

    static View view(Sketch sketch, String caption, Language language) {
        return sketch.view(MESSAGES.text(caption).in(language));
    }

    static String label(Values values, Quantity quantity, Language language) {
        Text amount = quantity.unit().amount(values.get(quantity));
        return Sketch.symbol(quantity.printed().plain()) + " = " + amount.in(language);
    }

    /** Places at equal steps, centred on 0. */
    static double[] centred(int count, double step) {
        int drawn = Math.min(count, MOST);
        double first = -(count - 1) * step / 2;
        return IntStream.range(0, drawn)
                .mapToDouble(i -> drawn == 1 ? 0 : first - 2 * first * i / (drawn - 1))
                .toArray();
    }

    /** The whole outline of a shape that is symmetric about x = 0, from its right half. */
    static double[] mirrored(double... half) {
        double[] whole = Arrays.copyOf(half, 2 * half.length);
        for (int i = 0; i < half.length; i += 2) {
            whole[whole.length - 2 - i] = -half[i];
            whole[whole.length - 1 - i] = half[i + 1];
        }
        return whole;
    }

    /** The cut I-section, with the middle of its top at (0, top). */
    static void iSection(Values values, View view, double top) {
        double web = values.get(T_W) / 2;
        double r = values.get(ROOT_RADIUS, 0);
        double upper = values.get(B_F) / 2;
        double lower = values.get(B_FB, 2 * upper) / 2;
        double bottom = top - values.get(DEPTH);
        double under = top - values.get(T_F);
        double over = bottom + values.get(T_FB, values.get(T_F));
        DoubleStream.Builder half =
                DoubleStream.builder().add(upper).add(top).add(upper).add(under);
        for (int i = 0; i <= CHORDS; i++) {
            double angle = Math.PI / 2 * i / CHORDS;
            half.add(web + r - r * Math.sin(angle)).add(under - r + r * Math.cos(angle));
        }
        for (int i = 0; i <= CHORDS; i++) {
            double angle = Math.PI / 2 * i / CHORDS;
            half.add(web + r - r * Math.cos(angle)).add(over + r - r * Math.sin(angle));
        }
        view.polygon(
                Fill.STEEL_CUT,
                mirrored(
                        half.add(lower).add(over).add(lower).add(bottom).build().toArray()));
    }

    /** A stud from its foot, in a direction in degrees. Its head is the least allowed unless it is given. */
    static void stud(Values values, View view, double x, double y, double direction) {
        stud(view, new Point(x, y), direction, values.get(DIAMETER), values.get(H_SC), values);
    }

    static void stud(View view, Point foot, double direction, double d, double height, Values head) {
        double neck = height - head.get(HEAD_H, 0.4 * d);
        double brim = head.get(HEAD_D, 1.5 * d) / 2;
        double[] outline = mirrored(d / 2, 0, d / 2, neck, brim, neck, brim, height);
        for (int i = 0; i < outline.length; i += 2) {
            Point turned = foot.towards(direction, outline[i + 1]).towards(direction - 90, outline[i]);
            outline[i] = turned.x();
            outline[i + 1] = turned.y();
        }
        view.polygon(Fill.STEEL, outline);
    }
}
