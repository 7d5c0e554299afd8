package org.rigel.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A chart of curves and clouds of points, on axes with round ticks. A value that is not finite leaves a gap. A series with
 * an empty name stays out of the legend.
 */
public final class Plot {
    private static final double SIZE = Sketch.TEXT_SIZE;
    private static final Pen GRID = new Pen("GRID", 0.13, Pen.Dash.SOLID, Colour.of(0xd8d8d8));
    private static final Pen MARK = Pen.LOAD.with(Pen.Dash.DASHED);

    private final String xTitle;
    private final String yTitle;
    private final char decimalSign;
    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private double[] xRange = {};
    private double[] yRange = {};

    /** A marked point; with only one coordinate, a line across the plot. */
    private record Mark(double x, double y, String label) {}

    public Plot(String xTitle, String yTitle, char decimalSign) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        this.decimalSign = decimalSign;
    }

    public Plot line(String name, double[] x, double[] y) {
        return add(name, x, y, Series.Kind.LINE);
    }

    public Plot scatter(String name, double[] x, double[] y) {
        return add(name, x, y, Series.Kind.SCATTER);
    }

    /** A thin dashed curve to compare with, such as test = prediction. */
    public Plot guide(String name, double[] x, double[] y) {
        return add(name, x, y, Series.Kind.GUIDE);
    }

    /** An upright line, such as at the present value. */
    public Plot markX(double x, String label) {
        return mark(x, Double.NaN, label);
    }

    /** A level line, such as at a limit. */
    public Plot markY(double y, String label) {
        return mark(Double.NaN, y, label);
    }

    public Plot mark(double x, double y, String label) {
        marks.add(new Mark(x, y, label));
        return this;
    }

    /** Shows this range, widened to round ticks and to the marks, in place of that of the data. */
    public Plot xRange(double from, double to) {
        xRange = new double[] {from, to};
        return this;
    }

    /** As {@link #xRange}. */
    public Plot yRange(double from, double to) {
        yRange = new double[] {from, to};
        return this;
    }

    /** Lays it out for a size in mm. The scene is larger only if its texts need more. */
    public Scene scene(double width, double height) {
        double outerWidth = (width > 50 ? Math.min(width, 2000) : 50) - 2;
        double outerHeight = (height > 40 ? Math.min(height, 2000) : 40) - 2;
        Scene legend = legend(outerWidth);
        Lettering below = new Lettering(xTitle, SIZE, outerWidth - 25);
        double high = Math.max(25, outerHeight - legend.height() - below.height() - 11);
        Lettering beside = new Lettering(yTitle, SIZE, high);
        Axis y = axis(yRange, Point::y, Mark::y, (int) (high / 11));
        List<Lettering> yFigures = y.figures(decimalSign, SIZE);
        double indent = widest(yFigures) + 2.5;
        double room = outerWidth - indent - beside.height();
        Axis x = axis(xRange, Point::x, Mark::x, (int) (room / 18));
        List<Lettering> xFigures = x.figures(decimalSign, SIZE);
        Box frame = new Box(0, 0, Math.max(25, room - widest(xFigures) / 2), high);

        Paper paper = new Paper(frame, List.of(), 1, SIZE, decimalSign);
        List<Shape> shapes = new ArrayList<>();
        ticks(paper, shapes, frame, Side.LEFT, yFigures);
        ticks(paper, shapes, frame, Side.BOTTOM, xFigures);
        write(paper, below.set(new Point(frame.centre().x(), -7 - below.height() / 2), Anchor.MIDDLE, 0, Pen.TEXT));
        write(paper, beside.set(new Point(-indent - beside.height() / 2, high / 2), Anchor.MIDDLE, 90, Pen.TEXT));
        paper.add(Shape.Path.of(Pen.THIN, Segment.along(frame.corners(), true)));
        UnaryOperator<Point> place = point -> new Point(x.share(point.x()) * frame.width(), y.share(point.y()) * high);
        series.forEach(each -> each.shapes(place, frame).forEach(paper::add));
        drawMarks(paper, place, frame);
        shapes.addAll(paper.finish());
        shapes.addAll(legend.at(
                paper.bounds().centre().x() - legend.width() / 2, paper.bounds().bottom() - 2 - legend.height()));
        return Scene.around(shapes, 1);
    }

    private Plot add(String name, double[] x, double[] y, Series.Kind kind) {
        List<Point> points = IntStream.range(0, Math.min(x.length, y.length))
                .mapToObj(i -> new Point(x[i], y[i]))
                .toList();
        long before = series.stream()
                .filter(each -> each.kind() == Series.Kind.GUIDE == (kind == Series.Kind.GUIDE))
                .count();
        series.add(new Series(name, points, kind, (int) before));
        return this;
    }

    private Axis axis(double[] range, ToDoubleFunction<Point> ofPoint, ToDoubleFunction<Mark> ofMark, int steps) {
        DoubleStream data = range.length > 0
                ? Arrays.stream(range)
                : series.stream()
                        .flatMap(each -> each.points().stream())
                        .filter(Series::isSound)
                        .mapToDouble(ofPoint);
        DoubleSummaryStatistics values = DoubleStream.concat(
                        data, marks.stream().mapToDouble(ofMark))
                .filter(value -> Series.isSound(new Point(value, 0)))
                .summaryStatistics();
        return Axis.over(values.getMin(), values.getMax(), steps);
    }

    private static void ticks(Paper paper, List<Shape> grid, Box frame, Side side, List<Lettering> figures) {
        double step = side.along(new Point(frame.right(), frame.top())) / (figures.size() - 1);
        int every = (int) Math.ceil((side.isHorizontal() ? widest(figures) + 2 : 1.3 * SIZE) / step);
        for (int i = 0; i < figures.size(); i++) {
            double place = i * step;
            grid.add(Shape.Path.line(
                    GRID,
                    side.point(place, 0),
                    side.point(place, -side.opposite().edge(frame))));
            paper.line(Pen.THIN, side.point(place, 0), side.point(place, 1));
            if (i % every == 0) {
                write(
                        paper,
                        figures.get(i)
                                .set(
                                        side.point(place, side.isHorizontal() ? 3.8 : 1.6),
                                        side.isHorizontal() ? Anchor.MIDDLE : Anchor.END,
                                        0,
                                        Pen.TEXT));
            }
        }
    }

    private void drawMarks(Paper paper, UnaryOperator<Point> place, Box frame) {
        List<Runnable> labels = new ArrayList<>();
        for (Mark mark : marks) {
            Point at = place.apply(new Point(mark.x(), mark.y()));
            boolean hasX = Math.abs(at.x()) <= frame.right() + 1;
            boolean hasY = Math.abs(at.y()) <= frame.top() + 1;
            if (hasX && hasY) {
                paper.add(Shape.Arc.circle(Pen.LOAD, Colour.RED, at, 0.6));
                labels.add(() -> Callouts.beside(paper, at, 45, mark.label(), MARK));
            } else if (hasX && Double.isNaN(mark.y())) {
                Point top = new Point(at.x(), frame.top());
                paper.line(MARK, new Point(at.x(), 0), top);
                labels.add(() -> Callouts.beside(paper, top, 90, mark.label(), MARK));
            } else if (hasY && Double.isNaN(mark.x())) {
                Point end = new Point(frame.right(), at.y());
                paper.line(MARK, new Point(0, at.y()), end);
                labels.add(() -> Callouts.beside(paper, end, 135, mark.label(), MARK));
            }
        }
        labels.forEach(Runnable::run);
    }

    private Scene legend(double width) {
        List<Shape> shapes = new ArrayList<>();
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (Series each : series) {
            Lettering name = new Lettering(each.name(), SIZE, width - 9);
            if (name.width() == 0) {
                continue;
            }
            if (left > 0 && left + 9 + name.width() > width) {
                left = 0;
                top = bottom - 0.6;
            }
            shapes.add(each.sample(new Point(left + 3.5, top - Lettering.PITCH * SIZE / 2)));
            shapes.addAll(name.set(new Point(left + 8.5, top - name.height() / 2), Anchor.START, 0, Pen.TEXT));
            bottom = Math.min(bottom, top - name.height());
            left += name.width() + 13;
        }
        return Scene.around(shapes, 0);
    }

    private static void write(Paper paper, List<Shape> texts) {
        texts.forEach(text -> paper.write(text.bounds(), List.of(text)));
    }

    private static double widest(List<Lettering> figures) {
        return figures.stream().mapToDouble(Lettering::width).max().orElse(0);
    }
}
