package org.rigel.drawing.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;

/** Shapes as the entities of a DXF model space. They take from their layer whatever their pen shares with it. */
final class DxfEntities {
    private final Tags tags;
    private final String owner;
    private final Map<String, Pen> layers;

    DxfEntities(Tags tags, String owner, Map<String, Pen> layers) {
        this.tags = tags;
        this.owner = owner;
        this.layers = layers;
    }

    void write(Shape shape) {
        if (shape instanceof Shape.Path path) {
            fill(path.pen(), path.fill(), path.contours());
            path.contours().forEach(contour -> polyline(path.pen(), contour, path.closed()));
        } else if (shape instanceof Shape.Arc arc) {
            arc(arc);
        } else if (shape instanceof Shape.Text text) {
            start("TEXT", text.pen(), "AcDbText")
                    .point(10, text.start())
                    .add(
                            40,
                            text.size() * Shape.Text.CAPITAL,
                            1,
                            escaped(text.text()),
                            50,
                            text.angle(),
                            7,
                            Dxf.STYLE,
                            72,
                            text.anchor().ordinal())
                    .point(11, text.at())
                    .add(100, "AcDbText");
        }
    }

    private void polyline(Pen pen, List<Point> points, boolean closed) {
        if (points.size() == 2) {
            start("LINE", pen, "AcDbLine").point(10, points.get(0)).point(11, points.get(1));
        } else {
            int continuousDashes = 128;
            start("LWPOLYLINE", pen, "AcDbPolyline").add(90, points.size(), 70, continuousDashes + (closed ? 1 : 0));
            points.forEach(point -> tags.point(10, point));
        }
    }

    private void arc(Shape.Arc arc) {
        List<Point> rim = arc.points();
        fill(arc.pen(), arc.fill(), List.of(rim.subList(1, rim.size())));
        start(arc.isCircle() ? "CIRCLE" : "ARC", arc.pen(), "AcDbCircle")
                .point(10, arc.centre())
                .add(40, Math.max(0.001, arc.radius()));
        if (!arc.isCircle()) {
            tags.add(100, "AcDbArc", 50, arc.start(), 51, arc.start() + arc.sweep());
        }
    }

    private void fill(Pen pen, @Nullable Colour colour, List<List<Point>> contours) {
        List<List<Point>> loops =
                contours.stream().filter(contour -> contour.size() > 2).toList();
        if (colour == null || loops.isEmpty()) {
            return;
        }
        if (colour.equals(Colour.WHITE) && loops.size() == 1) {
            wipeOut(pen, loops.get(0));
            return;
        }
        start("HATCH", pen.with(colour), "AcDbHatch")
                .add(10, 0, 20, 0, 30, 0, 210, 0, 220, 0, 230, 1, 2, "SOLID", 70, 1, 71, 0, 91, loops.size());
        for (List<Point> loop : loops) {
            tags.add(92, loop == loops.get(0) ? 3 : 2, 72, 0, 73, 1, 93, loop.size());
            loop.forEach(point -> tags.point(10, point));
            tags.add(97, 0);
        }
        tags.add(75, 0, 76, 1, 98, 0);
    }

    /** White stands for bare paper, whatever the colour of the screen. The outline is in a unit square, with y downwards. */
    private void wipeOut(Pen pen, List<Point> loop) {
        Box box = Shape.Path.polygon(pen, null, loop).bounds();
        double size = Math.max(0.001, Math.max(box.width(), box.height()));
        start("WIPEOUT", pen, "AcDbWipeout")
                .add(90, 0, 10, box.left(), 20, box.bottom(), 30, 0, 11, size, 21, 0, 31, 0, 12, 0, 22, size, 32, 0)
                .add(13, 1, 23, 1, 340, 0, 70, 7, 280, 1, 281, 50, 282, 50, 283, 0, 360, 0, 71, 2, 91, loop.size() + 1);
        for (int i = 0; i <= loop.size(); i++) {
            Point point = loop.get(i % loop.size());
            tags.add(
                    14,
                    share((point.x() - box.left()) / size - 0.5),
                    24,
                    share(0.5 - (point.y() - box.bottom()) / size));
        }
    }

    private Tags start(String type, Pen pen, String subclass) {
        String name = Dxf.layerOf(pen);
        Pen layer = layers.getOrDefault(name, pen);
        tags.add(0, type, 5, tags.newHandle(), 330, owner, 100, "AcDbEntity", 8, name);
        // Some readers lose the dashes of a layer.
        if (pen.dash() != Pen.Dash.SOLID || layer.dash() != Pen.Dash.SOLID) {
            tags.add(6, Dxf.lineType(pen.dash()));
        }
        if (!pen.colour().equals(layer.colour())) {
            tags.colour(pen.colour());
        }
        if (pen.weight() != layer.weight()) {
            tags.weight(pen.weight());
        }
        return tags.add(100, subclass);
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.6f", value);
    }

    /** Keeps a user's text from being read as the control sequences %%c, \U+ or ^J. */
    private static String escaped(String text) {
        String plain = text.replaceAll("\\\\(?=[UuMm]\\+)", "\\\\U+005C").replace("^", "^ ");
        return plain.contains("%%") ? plain.replace("%", "%%%") : plain;
    }
}
