package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.analysis.Vector;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.frames.Situation;

/** A deflected shape, or a shape of buckling, over the frame at rest. */
final class ShapeLayer implements Layer {
    private static final Unit MILLIMETRE = Unit.of("mm");
    private static final Pen AT_REST = Pen.THIN.withWeight(0.25).with(Colour.of(0x8a8a8a));
    private static final Pen MOVED = Pen.DIAGRAM.withWeight(0.45);
    private static final double LEAST = 1e-9;

    private final Situation situation;
    private final boolean buckled;
    private final List<List<Vector>> movements;
    private final double largest;

    ShapeLayer(Geometry geometry, Situation situation, boolean buckled) {
        this.situation = situation;
        this.buckled = buckled;
        int count = geometry.frame.members().size();
        int intervals = count > 500 ? 8 : 40;
        org.rigel.analysis.Shape shape =
                buckled ? situation.buckling().orElseThrow().shape() : situation.solution();
        movements = IntStream.range(0, count)
                .mapToObj(bar -> shape.along(bar, intervals))
                .toList();
        largest = movements.stream()
                .flatMap(List::stream)
                .mapToDouble(Vector::length)
                .max()
                .orElse(0);
    }

    @Override
    public Text caption(Style style) {
        return buckled
                ? MESSAGES.text(
                        "caption.buckling",
                        situation.loading().name(),
                        situation.alphaCr().orElseThrow())
                : MESSAGES.text(
                        "caption.deflection",
                        Captions.subject(List.of(situation)),
                        MILLIMETRE.amount(largest < LEAST ? 0 : largest));
    }

    @Override
    public Pen pen(int bar) {
        return AT_REST;
    }

    @Override
    public void drawOver(Easel easel) {
        double enlarged =
                largest < LEAST ? 0 : Math.max(3, Math.min(10 * easel.margin, easel.usual / 4)) / easel.scale / largest;
        for (int bar : easel.members()) {
            List<Vector> along = movements.get(bar);
            Vector start = easel.geometry.node(easel.geometry.placement(bar).start());
            Vector step = easel.geometry.axes(bar).x().times(easel.geometry.length(bar) / (along.size() - 1));
            List<Point> curve = new ArrayList<>();
            int most = 0;
            for (int i = 0; i < along.size(); i++) {
                curve.add(easel.at(start.plus(step.times(i)).plus(along.get(i).times(enlarged))));
                most = along.get(i).length() > along.get(most).length() ? i : most;
            }
            easel.curve(MOVED.withWeight(MOVED.weight() * easel.signs), curve);
            double size = along.get(most).length();
            if (!buckled && size > Math.max(LEAST, largest / 5)) {
                double side = easel.angle(along.get(most)).orElse(90);
                easel.labels.add(easel.number(size, MILLIMETRE), curve.get(most), side, MOVED.colour(), size);
            }
        }
    }
}
