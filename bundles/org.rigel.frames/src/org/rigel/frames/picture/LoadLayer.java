package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.rigel.analysis.Axes;
import org.rigel.analysis.BarLoad;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Vector;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.frames.FrameInput;

/** The loads of a case or a combination. It needs no analysis. */
final class LoadLayer implements Layer {
    private static final Unit PER_LENGTH = Unit.of("kN/m");
    private static final Pen THIN = Pen.LOAD.withWeight(0.18);

    /** The loads on one stretch of a member along one direction, added up. */
    private record Strip(double from, double to, Vector direction, double first, double last) {
        Strip plus(Strip other) {
            return new Strip(from, to, direction, first + other.first, last + other.last);
        }

        double size() {
            return Math.max(Math.abs(first), Math.abs(last));
        }
    }

    private final FrameInput.Loading loading;
    private final Loads loads;
    private final Map<Integer, List<Strip>> strips = new HashMap<>();
    private final Map<Integer, Vector> warmings = new HashMap<>();
    private final double weight;
    private final double largest;

    LoadLayer(Geometry geometry, FrameInput.Loading loading) {
        this.loading = loading;
        loads = new Loads(geometry.nodeCount());
        for (FrameInput.Term term : loading.terms()) {
            loads.add(term.loads().direct(), term.factor());
            term.loads()
                    .warmings()
                    .forEach(each -> warmings.merge(each.bar(), each.change().times(term.factor()), Vector::plus));
        }
        weight = loading.terms().stream()
                .mapToDouble(term -> term.factor() * term.loads().selfWeight())
                .sum();
        IntStream.of(geometry.placed).forEach(bar -> strips.put(bar, strips(loads.onBar(bar), geometry.axes(bar))));
        largest = strips.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Strip::size)
                .max()
                .orElse(1);
    }

    /** A load square to its member stays whole; any other is shown by its global components. */
    private static List<Strip> strips(List<BarLoad> onBar, Axes axes) {
        Map<List<Object>, Strip> sums = new LinkedHashMap<>();
        for (BarLoad load : onBar) {
            if (load instanceof BarLoad.Line line) {
                boolean square = line.first().x() == 0 && line.last().x() == 0;
                for (Vector direction : square ? List.of(axes.y(), axes.z()) : List.of(Vector.X, Vector.Y, Vector.Z)) {
                    Vector local = axes.toLocal(direction);
                    Strip strip = new Strip(
                            line.from(),
                            line.to(),
                            direction,
                            line.first().dot(local),
                            line.last().dot(local));
                    sums.merge(List.of(line.from(), line.to(), direction), strip, Strip::plus);
                }
            }
        }
        return sums.values().stream().filter(strip -> strip.size() > 1e-9).toList();
    }

    @Override
    public Text caption(Style style) {
        Text title = loading.state().isPresent()
                ? MESSAGES.text("caption.combination", loading.name(), loading.formula())
                : MESSAGES.text("caption.loads", loading.name());
        return weight == 0 ? title : MESSAGES.text("caption.weight", title, weight);
    }

    @Override
    public void drawOver(Easel easel) {
        Arrows arrows = new Arrows(easel, Pen.LOAD);
        for (int bar : easel.members()) {
            strips.getOrDefault(bar, List.of()).forEach(strip -> draw(easel, bar, strip));
            Axes axes = easel.geometry.axes(bar);
            for (BarLoad load : loads.onBar(bar)) {
                if (load instanceof BarLoad.Point point) {
                    arrows.force(easel.along(bar, point.at()), axes.toGlobal(point.force()), 0.3);
                    arrows.moment(easel.along(bar, point.at()), axes.toGlobal(point.moment()));
                }
            }
            Point middle = easel.start(bar).between(easel.end(bar), 0.5);
            write(easel, middle, warmings.getOrDefault(bar, Vector.ZERO), Unit.of("C"), "ΔT", "ΔTy", "ΔTz");
        }
        for (int node : easel.nodes()) {
            arrows.force(easel.node(node), loads.force(node), 0.8);
            arrows.moment(easel.node(node), loads.moment(node));
            write(easel, easel.node(node), loads.settlement(node), Unit.of("mm"), "ux", "uy", "uz");
            write(easel, easel.node(node), loads.settlementRotation(node), Unit.of("rad"), "rx", "ry", "rz");
        }
    }

    private static void write(Easel easel, Point at, Vector values, Unit unit, String... names) {
        for (int axis = 0; axis < names.length; axis++) {
            if (values.get(axis) != 0) {
                easel.labels.add(names[axis] + " = " + easel.amount(values.get(axis), unit), at, -45, Colour.RED, 1);
            }
        }
    }

    private void draw(Easel easel, int bar, Strip strip) {
        double sign = Math.signum(Math.abs(strip.first) >= Math.abs(strip.last) ? strip.first : strip.last);
        Vector acting = strip.direction.times(sign);
        double back = easel.across(bar, acting.times(-1));
        double height =
                Math.min(8 * easel.margin, Math.max(1.5, easel.usual / 5)) * Math.max(0.4, strip.size() / largest);
        double perUnit = sign * height / strip.size();
        Point from = easel.along(bar, strip.from);
        Point to = easel.along(bar, strip.to);
        Point first = from.towards(back, perUnit * strip.first);
        Point last = to.towards(back, perUnit * strip.last);
        easel.line(THIN, from, first, last, to);
        OptionalDouble way = easel.angle(acting);
        int count = (int) Math.max(1, Math.min(200, from.distance(to) / 4));
        for (int i = 0; i <= count && way.isPresent() && height > 2; i++) {
            Point foot = from.between(to, (double) i / count);
            Point top = first.between(last, (double) i / count);
            if (Math.cos(Math.toRadians(way.getAsDouble() - back)) > -0.99) {
                easel.head(THIN, foot.between(top, 0.5), way.getAsDouble(), 1.5);
            } else if (foot.distance(top) > 1.5) {
                easel.arrow(THIN, top, foot, 1.3);
            }
        }
        String prefix = way.isPresent() ? "" : easel.nearness(acting) > 0 ? "⊙ " : "⊗ ";
        BiConsumer<Point, Double> value = (at, size) -> easel.labels.add(
                prefix + easel.amount(Math.abs(size), PER_LENGTH), at, back, Colour.RED, 1000 * Math.abs(size));
        if (Math.abs(strip.first - strip.last) < 1e-9 * strip.size()) {
            value.accept(first.between(last, 0.5), strip.first);
        } else {
            value.accept(first, strip.first);
            value.accept(last, strip.last);
        }
    }
}
