package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A_BASE;
import static org.rigel.code.precast.PrecastSymbols.B1;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.DEPTH;
import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.H1;
import static org.rigel.code.precast.PrecastSymbols.H_PAD;
import static org.rigel.code.precast.PrecastSymbols.H_STOREY;
import static org.rigel.code.precast.PrecastSymbols.INFILL;
import static org.rigel.code.precast.PrecastSymbols.L_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.L_SLAB;
import static org.rigel.code.precast.PrecastSymbols.N_ACROSS;
import static org.rigel.code.precast.PrecastSymbols.N_BAYS;
import static org.rigel.code.precast.PrecastSymbols.N_SPANS;
import static org.rigel.code.precast.PrecastSymbols.STOREYS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The plan of a building's floor and its cross-section. Numbered axes run along it, and lettered ones across. */
final class FrameViews {
    private static final double SCALE = 200;

    /** What one A1 sheet holds at that scale; a larger building is drawn in parts. */
    private static final double LONGEST_PLAN = 110_000;

    private static final double HIGHEST_SECTION = 85_000;

    /** The outer walls are drawn for orientation, and are not designed. */
    private static final double WALL_INSIDE = 200;

    private static final double WALL_OUTSIDE = 310;
    private static final int MOST_MARKS = 150;
    private static final int MOST_SLABS_IN_SKETCH = 30;
    private static final Pen GIRDER = Pen.OUTLINE.withWeight(0.7);

    private final Values values;
    private final int spans;
    private final int bays;
    private final double span;
    private final double bay;

    FrameViews(Values values) {
        this.values = values;
        spans = values.count(N_SPANS);
        bays = values.count(N_BAYS);
        span = values.get(L_GIRDER);
        bay = values.get(L_SLAB);
    }

    void sketch(Sketch sketch, Language language) {
        View plan = sketch.view(text("sketch.plan").in(language));
        plan(plan, 0, bays, false);
        if (Frame.isDesigned(values)) {
            section(sketch.view(text("sketch.cut").in(language)), 0, values.count(STOREYS));
        }
    }

    List<Scene> views(Drafter drafter) {
        String name = drafter.nextSection();
        List<Scene> views = new ArrayList<>();
        int[] alongPlan = parts(bays, bay, LONGEST_PLAN);
        for (int i = 1; i < alongPlan.length; i++) {
            SheetView plan = markedPlan(drafter, alongPlan[i - 1], alongPlan[i]);
            views.add((i == 1 ? plan.section(Side.LEFT, 1.5 * bay, name) : plan).scene());
        }
        int[] upSection = parts(values.count(STOREYS), values.get(H_STOREY), HIGHEST_SECTION);
        for (int i = 1; i < upSection.length; i++) {
            Text caption = upSection.length == 2
                    ? text("sheet.cross-section", name)
                    : text("sheet.cross-section-part", name, upSection[i - 1] + 1, upSection[i]);
            views.add(markedSection(drafter.view(caption, SCALE), drafter, upSection[i - 1], upSection[i])
                    .scene());
        }
        return views;
    }

    /** Where a count of like lengths is parted, so that no part is longer than a limit. */
    private static int[] parts(int count, double each, double limit) {
        int parts = (int) Math.ceil(count / Math.floor(limit / each));
        return IntStream.rangeClosed(0, parts).map(i -> i * count / parts).toArray();
    }

    private Frame frame() {
        return values.get(FRAME);
    }

    private static double[] places(int from, int to, double step) {
        return IntStream.rangeClosed(from, to).mapToDouble(i -> i * step).toArray();
    }

    private void plan(View view, int from, int to, boolean onSheet) {
        boolean withSlabs = onSheet || spans * values.count(N_ACROSS) <= MOST_SLABS_IN_SKETCH;
        double start = from * bay;
        double end = to * bay;
        double width = spans * span;
        double side = Frame.isDesigned(values) ? frame().values(Member.COLUMN).get(BC) : 0;
        walls(view, from, to);
        double first = from == 0 ? WALL_INSIDE : start;
        double last = to == bays ? end - WALL_INSIDE : end;
        for (int i = 0; i < spans && withSlabs; i++) {
            for (double y : places(1, values.count(N_ACROSS), values.get(B1))) {
                if (i * span + y < width - WALL_INSIDE) {
                    view.line(Pen.THIN, first, i * span + y, last, i * span + y);
                }
            }
            if (values.acts(INFILL)) {
                view.rect(Fill.STRIP, first, (i + 1) * span, last - first, -values.get(INFILL));
            }
        }
        for (double x : places(Math.max(1, from), Math.min(bays - 1, to), bay)) {
            view.line(onSheet ? GIRDER : Pen.OUTLINE, x, 0, x, width);
            Arrays.stream(places(1, spans - 1, span))
                    .forEach(y -> view.rect(Fill.SOLID, x - side / 2, y - side / 2, side, side));
        }
        view.dimension(Side.BOTTOM, places(from, to, bay))
                .dimension(Side.BOTTOM, start, end)
                .dimension(Side.LEFT, places(0, spans, span))
                .dimension(Side.LEFT, 0, width);
    }

    /** The four walls, or those of them that a part of the plan shows. */
    private void walls(View view, int from, int to) {
        double width = spans * span;
        for (double out : new double[] {WALL_OUTSIDE, -WALL_INSIDE}) {
            double left = from == 0 ? -out : from * bay;
            double right = to * bay + (to == bays ? out : 0);
            view.line(Pen.OUTLINE, left, -out, right, -out).line(Pen.OUTLINE, left, width + out, right, width + out);
            if (from == 0) {
                view.line(Pen.OUTLINE, left, -out, left, width + out);
            }
            if (to == bays) {
                view.line(Pen.OUTLINE, right, -out, right, width + out);
            }
        }
    }

    private SheetView markedPlan(Drafter drafter, int from, int to) {
        SheetView view = drafter.view(
                to - from == bays ? text("sheet.floor-plan") : text("sheet.floor-plan-part", from + 1, to + 1), SCALE);
        plan(view, from, to, true);
        IntStream.rangeClosed(from, to).forEach(i -> view.axis(Side.BOTTOM, i * bay, String.valueOf(i + 1)));
        letterAxes(view, Side.LEFT, drafter);
        double B = values.get(B1);
        int markedSpans = spans * (to - from) <= MOST_MARKS ? spans : 1;
        for (int i = 0; i < markedSpans; i++) {
            for (double x : places(from, to - 1, bay)) {
                view.text(x + bay / 2, i * span + (values.count(N_ACROSS) / 2 + 0.5) * B, Member.SLAB.mark);
            }
        }
        double girder = Math.min(to, bays - 1) * bay;
        double lastSpan = (spans - 1) * span;
        view.dimension(Side.RIGHT, Stations.within(0, span, places(0, values.count(N_ACROSS), B)))
                .label(girder, spans * span - B / 2, Member.GIRDER.mark)
                .label(girder, lastSpan, Member.COLUMN.mark);
        if (values.acts(INFILL)) {
            view.label((to - 0.25) * bay, span - values.get(INFILL) / 2, drafter.say(text("sheet.infill-mark")));
        }
        return view;
    }

    private void letterAxes(SheetView view, Side side, Drafter drafter) {
        String letters = drafter.say(text("sheet.axis-letters"));
        IntStream.rangeClosed(0, spans).forEach(i -> view.axis(side, i * span, letters.substring(i, i + 1)));
    }

    /** The storeys above one floor, up to another; the ground floor is 0. The roof is drawn as a floor. */
    private void section(View view, int from, int to) {
        double storey = values.get(H_STOREY);
        double width = spans * span;
        Values pad = frame().values(Member.PAD);
        double side = frame().values(Member.COLUMN).get(BC);
        double foot = from == 0 ? -ColumnDetailing.BURIED : from * storey;
        double wallFoot = from == 0 ? -pad.get(DEPTH) : foot;
        double top = to * storey;
        view.rect(Fill.HATCHED, -WALL_OUTSIDE, wallFoot, WALL_OUTSIDE + WALL_INSIDE, top - wallFoot)
                .rect(Fill.HATCHED, width - WALL_INSIDE, wallFoot, WALL_OUTSIDE + WALL_INSIDE, top - wallFoot);
        Arrays.stream(places(from + 1, to, storey)).forEach(level -> floor(view, level, side));
        for (double x : places(1, spans - 1, span)) {
            view.rect(Fill.BLANK, x - side / 2, foot, side, top - foot);
            if (from == 0) {
                double base = foot - pad.get(H_PAD);
                view.polygon(Fill.NONE, PadViews.profile(pad, x, base));
                if (PadViews.bed(pad) > 0) {
                    view.rect(Fill.STRIP, x - pad.get(A_BASE) / 2, base, pad.get(A_BASE), -PadViews.bed(pad));
                }
            }
        }
        view.line(Pen.THIN, WALL_INSIDE, from * storey, width - WALL_INSIDE, from * storey);
        view.dimension(Side.BOTTOM, places(0, spans, span))
                .dimension(Side.BOTTOM, 0, width)
                .dimension(Side.LEFT, places(from, to, storey));
    }

    private void floor(View view, double level, double column) {
        double slab = frame().values(Member.SLAB).get(H);
        double girder = frame().values(Member.GIRDER).get(H);
        double seat = level - slab - girder;
        for (int i = 0; i < spans; i++) {
            double left = i * span + (i == 0 ? WALL_INSIDE : column / 2);
            double right = (i + 1) * span - (i == spans - 1 ? WALL_INSIDE : column / 2);
            view.rect(Fill.NONE, left, level - slab, right - left, slab)
                    .rect(Fill.THIN, left, seat, right - left, girder);
            for (double joint : places(1, values.count(N_ACROSS), values.get(B1))) {
                if (i * span + joint < right) {
                    view.line(Pen.THIN, i * span + joint, level - slab, i * span + joint, level);
                }
            }
            if (i > 0) {
                view.line(Pen.THIN, ColumnViews.corbel(left, 1, seat, ColumnViews.corbelDepth(girder)))
                        .line(Pen.THIN, ColumnViews.corbel(left - column, -1, seat, ColumnViews.corbelDepth(girder)));
            }
        }
    }

    private SheetView markedSection(SheetView view, Drafter drafter, int from, int to) {
        double storey = values.get(H_STOREY);
        section(view, from, to);
        letterAxes(view, Side.BOTTOM, drafter);
        Arrays.stream(places(from, to, storey)).forEach(level -> view.level(Side.RIGHT, level, drafter.level(level)));
        double first = (from + 1) * storey;
        double slab = frame().values(Member.SLAB).get(H);
        view.label(0.4 * span, first - slab / 2, Member.SLAB.mark)
                .label(0.3 * span, first - slab - frame().values(Member.GIRDER).get(H) / 2, Member.GIRDER.mark);
        if (from == 0) {
            Values pad = frame().values(Member.PAD);
            view.level(Side.RIGHT, -pad.get(DEPTH), drafter.level(-pad.get(DEPTH)))
                    .label(span, 0.3 * storey, Member.COLUMN.mark)
                    .label(
                            span - 0.4 * pad.get(A_BASE),
                            pad.get(H1) / 2 - pad.get(H_PAD) - ColumnDetailing.BURIED,
                            Member.PAD.mark);
        }
        return view;
    }
}
