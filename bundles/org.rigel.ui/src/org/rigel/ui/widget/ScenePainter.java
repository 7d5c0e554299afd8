package org.rigel.ui.widget;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;

/** Paints a scene on a canvas. */
public final class ScenePainter {
    /** Pixels to a mm of paper at its true size. */
    public static final double PIXELS = 96 / 25.4;

    private static final String FONT = "rigel.scene";
    private static final int FONT_POINTS = 48;
    private static final double SMALLEST_TEXT = 3;
    private static final int SHORTEST_MEASURED = 4;
    private static final String SAMPLE = "Mt w 150 Rd";

    private final GC gc;
    private final double left;
    private final double bottom;
    private final double scale;
    private final Rectangle visible;

    private ScenePainter(GC gc, double left, double bottom, double scale) {
        this.gc = gc;
        this.left = left;
        this.bottom = bottom;
        this.scale = scale;
        visible = gc.getClipping();
    }

    /** The scene in the middle of a width: at its true size, or smaller if it must be. */
    public static Piece piece(Scene scene, int width) {
        return piece(scene, width, Math.min(PIXELS, width / scene.width()));
    }

    public static Piece piece(Scene scene, int width, double scale) {
        return new Piece(
                width,
                0,
                (int) Math.ceil(scene.height() * scale),
                (brush, x, y) -> paint(brush.gc(), scene, x + (width - scene.width() * scale) / 2, y, scale));
    }

    public static void paint(GC gc, Scene scene, double left, double top, double scale) {
        ScenePainter painter = new ScenePainter(gc, left, top + scene.height() * scale, scale);
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_EVEN_ODD);
        gc.setFont(font());
        scene.shapes().forEach(painter::paint);
        gc.setLineAttributes(new LineAttributes(0));
    }

    private static Font font() {
        if (!JFaceResources.getFontRegistry().hasValueFor(FONT)) {
            JFaceResources.getFontRegistry()
                    .put(
                            FONT,
                            Stream.of("DejaVu Sans", "Verdana")
                                    .map(name -> new FontData(name, FONT_POINTS, SWT.NORMAL))
                                    .toArray(FontData[]::new));
        }
        return JFaceResources.getFont(FONT);
    }

    private void paint(Shape shape) {
        gc.setForeground(Palette.of(shape.pen().colour().rgb()));
        if (shape instanceof Shape.Path path) {
            outline(path.contours(), path.closed(), path.pen(), path.fill());
        } else if (shape instanceof Shape.Arc arc) {
            outline(List.of(arc.points()), arc.isCircle(), arc.pen(), arc.fill());
        } else if (shape instanceof Shape.Text text) {
            letter(text);
        }
    }

    private void outline(List<List<Point>> contours, boolean closed, Pen pen, @Nullable Colour fill) {
        Path path = new Path(gc.getDevice());
        for (List<Point> contour : contours) {
            path.moveTo(x(contour.get(0)), y(contour.get(0)));
            contour.stream().skip(1).forEach(point -> path.lineTo(x(point), y(point)));
            if (closed) {
                path.close();
            }
        }
        if (fill != null) {
            gc.setBackground(Palette.of(fill.rgb()));
            gc.fillPath(path);
        }
        gc.setLineAttributes(line(pen));
        gc.drawPath(path);
        path.dispose();
    }

    private LineAttributes line(Pen pen) {
        LineAttributes line =
                new LineAttributes((float) Math.max(0.5, pen.weight() * scale), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        double[] pattern = pen.dash().pattern();
        if (pattern.length > 0) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[pattern.length];
            for (int i = 0; i < pattern.length; i++) {
                line.dash[i] = (float) Math.max(1, pattern[i] * scale);
            }
        }
        return line;
    }

    /** Whatever font the system gives, the text is scaled to the width that the layout allowed it. */
    private void letter(Shape.Text text) {
        Point start = text.start();
        int reach = (int) ((text.width() + text.size()) * scale);
        if (!visible.intersects((int) x(start) - reach, (int) y(start) - reach, 2 * reach, 2 * reach)) {
            return;
        }
        if (text.size() * scale < SMALLEST_TEXT) {
            gc.setForeground(Palette.BORDER);
            Point from = start.towards(text.angle() + 90, text.size() / 3);
            outline(
                    List.of(List.of(from, from.towards(text.angle(), text.width()))),
                    false,
                    text.pen().withWeight(text.size() / 2),
                    null);
            return;
        }
        float size = (float) (text.size() * scale * fit(text));
        FontMetrics metrics = gc.getFontMetrics();
        Transform transform = new Transform(gc.getDevice());
        transform.translate(x(start), y(start));
        transform.rotate((float) -text.angle());
        transform.scale(size, size);
        gc.setTransform(transform);
        gc.drawString(text.text(), 0, metrics.getDescent() - metrics.getHeight(), true);
        gc.setTransform(null);
        transform.dispose();
    }

    /** The scale of the font for a text of size 1. A few letters are measured too roughly, so they go by a sample. */
    private double fit(Shape.Text text) {
        String measured = text.text().length() < SHORTEST_MEASURED ? SAMPLE : text.text();
        double allowed = new Shape.Text(measured, text.at(), 1, text.anchor(), 0, text.pen()).width();
        return allowed / Math.max(1, gc.stringExtent(measured).x);
    }

    private float x(Point point) {
        return (float) (left + point.x() * scale);
    }

    private float y(Point point) {
        return (float) (bottom - point.y() * scale);
    }
}
