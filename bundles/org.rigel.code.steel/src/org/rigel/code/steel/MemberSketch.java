package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.LZ;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.RESTRAINT;
import static org.rigel.code.steel.SteelSymbols.SAME_LENGTH;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.steel.model.Restraint;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;
import org.rigel.sections.Entry;
import org.rigel.sections.Outline;
import org.rigel.sections.Point;
import org.rigel.sections.Profile;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** A member's section, and its length with its restraints, forces and moment diagram. */
final class MemberSketch {
    private static final Quantity MY = SYMBOLS.quantity("My");
    private static final Quantity L_LT = SYMBOLS.quantity("L_LT");
    private static final int MOST_RESTRAINTS = 24;
    private static final int CHORDS = 24;

    private MemberSketch() {}

    static void draw(Values values, Sketch sketch, Language language) {
        CrossSection section = CrossSections.of(values);
        String name = section.entry()
                .map(Entry::name)
                .orElse(MESSAGES.text("check.section").in(language));
        section(values, section, sketch.view(section.isPair() ? "2 × " + name : name));
        if (values.has(L)) {
            elevation(values, sketch.view(MESSAGES.text("sketch.member").in(language)), language);
        }
    }

    private static void section(Values values, CrossSection section, View view) {
        Profile part = section.part();
        double gap = section.isPair() ? values.get(CrossSections.GAP) : 0;
        List<Outline> outlines = section.isPair()
                ? CrossSections.pairing(section.arrangement()).outlines(part, gap)
                : List.of(part.outline());
        outlines.forEach(outline -> view.region(
                Fill.STEEL,
                outline.loops().stream().map(MemberSketch::coordinates).toList()));
        List<Point> first = outlines.get(0).loops().get(0);
        DoubleSummaryStatistics y = first.stream().mapToDouble(Point::y).summaryStatistics();
        DoubleSummaryStatistics z = first.stream().mapToDouble(Point::z).summaryStatistics();
        double middle = (y.getMin() + y.getMax()) / 2;
        double t = part.size(Size.T);
        double tw = part.size(Size.TW);
        view.dimension(Side.LEFT, section.is(Shape.ROUND_HOLLOW) ? "d" : "h", z.getMin(), z.getMax());
        if (!section.is(Shape.ROUND_HOLLOW)) {
            view.dimension(Side.BOTTOM, section.is(Shape.PLATE) ? "t" : "b", y.getMin(), y.getMax());
        }
        if (tw > 0) {
            double web = section.is(Shape.CHANNEL) ? y.getMin() : middle - tw / 2;
            view.dimension(Side.TOP, "t_w", web, web + tw)
                    .dimension(Side.RIGHT, "t_f", z.getMax() - part.size(Size.TF), z.getMax());
        } else if (!section.is(Shape.PLATE)) {
            view.dimension(Side.RIGHT, "t", z.getMin(), z.getMin() + t);
        }
        if (gap > 0) {
            view.dimension(Side.BOTTOM, -gap / 2, gap / 2);
        }
        if (section.isDoublySymmetric()) {
            view.centreLine(y.getMin(), 0, y.getMax(), 0).centreLine(0, z.getMin(), 0, z.getMax());
        }
        welds(part, view);
    }

    private static double[] coordinates(List<Point> loop) {
        return loop.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.z()))
                .toArray();
    }

    private static void welds(Profile part, View view) {
        double leg = part.size(Size.WELD);
        for (int corner = 0; corner < 4 && leg > 0; corner++) {
            int right = corner % 2 == 0 ? 1 : -1;
            int up = corner < 2 ? 1 : -1;
            view.fillet(
                    right * part.size(Size.TW) / 2,
                    up * (part.size(Size.H) / 2 - part.size(Size.TF)),
                    right * leg,
                    -up * leg);
        }
    }

    private static void elevation(Values values, View view, Language language) {
        double length = values.get(L);
        DetailSketches.beam(values, view, language);
        double pitch = values.get(L_LT, values.get(LZ, length));
        if (values.is(RESTRAINT, Restraint.CONTINUOUS)) {
            view.line(Pen.HIDDEN, 0, length / 60, length, length / 60);
        } else if (pitch < length - SAME_LENGTH) {
            double arm = length / 70;
            for (int i = 1; i <= MOST_RESTRAINTS && i * pitch < length - SAME_LENGTH; i++) {
                view.line(Pen.OUTLINE, i * pitch - arm, -arm, i * pitch + arm, arm)
                        .line(Pen.OUTLINE, i * pitch - arm, arm, i * pitch + arm, -arm);
            }
            view.dimension(Side.TOP, 0, pitch, L.unit().amount(pitch).in(language));
        }
        if (values.get(N) > 0) {
            view.pull(length, 0, 0, DetailSketches.label(values, N, language));
        } else if (values.acts(N)) {
            view.force(length, 0, 180, DetailSketches.label(values, N, language));
        }
        if (values.acts(MY)) {
            moments(values, view, language);
        }
    }

    /** On the tension side, under the member; the shape is that of the input, and the largest ordinate is My. */
    private static void moments(Values values, View view, Language language) {
        double length = values.get(L);
        MomentDiagram diagram = MomentDiagram.Input.Y.read(values);
        double[] ordinates = IntStream.rangeClosed(0, CHORDS)
                .mapToDouble(i -> diagram.at((double) i / CHORDS))
                .toArray();
        int peak = IntStream.rangeClosed(0, CHORDS)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(ordinates[i])))
                .orElse(0);
        double scale = 0.09 * length / Math.abs(ordinates[peak]);
        double axis = -0.22 * length;
        DoubleStream.Builder outline =
                DoubleStream.builder().add(length).add(axis).add(0).add(axis);
        for (int i = 0; i <= CHORDS; i++) {
            outline.add(length * i / CHORDS).add(axis - scale * ordinates[i]);
        }
        view.diagram(Fill.TINT, true, outline.build().toArray())
                .text(
                        length * peak / CHORDS,
                        axis - scale * ordinates[peak],
                        ordinates[peak] > 0 ? Side.BOTTOM : Side.TOP,
                        DetailSketches.label(values, MY, language));
    }
}
