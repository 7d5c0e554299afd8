package org.rigel.drawing.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;

/**
 * Paints on one page of a {@link PdfDocument}, in mm from its bottom left corner. It writes the operators itself, since
 * PDFBox's content stream takes twice as long over a report of some thousand pages.
 */
public final class PdfCanvas implements Closeable {
    private final PdfDocument document;
    private final int page;
    private final StringBuilder out = new StringBuilder();
    private @Nullable Pen stroking;
    private @Nullable Colour filling;
    private @Nullable Typeface face;
    private double faceSize;

    PdfCanvas(PdfDocument document, int page) {
        this.document = document;
        this.page = page;
        out.append("q " + PdfDocument.POINTS_PER_MM + " 0 0 " + PdfDocument.POINTS_PER_MM + " 0 0 cm 1 j\n");
    }

    /** Paints a scene with its bottom left corner at a point. */
    public void paint(Scene scene, Point corner, double scale) throws IOException {
        put("q");
        put("cm", scale, 0, 0, scale, corner.x(), corner.y());
        for (Shape shape : scene.shapes()) {
            paint(shape);
        }
        put("Q");
        stroking = null;
        filling = null;
        face = null;
    }

    public void paint(Shape shape) throws IOException {
        if (shape instanceof Shape.Path path) {
            path(path);
        } else if (shape instanceof Shape.Arc arc) {
            arc(arc);
        } else if (shape instanceof Shape.Text text) {
            Point along = new Point(0, 0).towards(text.angle(), 1);
            Point start = text.start();
            begin(Typeface.SANS, text.size(), text.pen().colour());
            put("Tm", along.x(), along.y(), -along.y(), along.x(), start.x(), start.y());
            end(Typeface.SANS, text.text());
        }
    }

    /** Fills a box, with no outline. */
    public void fill(Box box, Colour colour) {
        fillWith(colour);
        put("re f", box.left(), box.bottom(), box.width(), box.height());
    }

    /** Writes from the left end of a baseline. A {@code stretch} above 1 makes the letters taller, as for a bracket. */
    public void write(String text, TextStyle style, Point start, double stretch) throws IOException {
        double x = start.x();
        for (Typeface.Run run : style.face().runs(text)) {
            begin(run.face(), style.size(), style.colour());
            put("Tm", 1, 0, 0, stretch, x, start.y());
            end(run.face(), run.text());
            x += run.face().width(run.text(), style.size());
        }
    }

    @Override
    public void close() throws IOException {
        put("Q");
        document.append(page, out.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    private void begin(Typeface wanted, double size, Colour colour) throws IOException {
        fillWith(colour);
        out.append("BT ");
        if (wanted != face || size != faceSize) {
            face = wanted;
            faceSize = size;
            out.append('/').append(document.font(wanted).name).append(' ');
            put("Tf", size);
        }
    }

    private void end(Typeface font, String text) throws IOException {
        document.font(font).encode(text, out.append('<'));
        out.append(">Tj ET\n");
    }

    private void path(Shape.Path path) {
        if (path.contours().isEmpty()) {
            return;
        }
        take(path.pen(), path.fill());
        for (List<Point> contour : path.contours()) {
            for (int i = 0; i < contour.size(); i++) {
                put(i == 0 ? "m" : "l", contour.get(i).x(), contour.get(i).y());
            }
            if (path.closed()) {
                put("h");
            }
        }
        ink(path.fill());
    }

    /** As four Bézier curves. */
    private void arc(Shape.Arc arc) {
        take(arc.pen(), arc.fill());
        double step = arc.sweep() / 4;
        double handle = 4.0 / 3 * Math.tan(Math.toRadians(step) / 4) * arc.radius();
        Point from = arc.centre().towards(arc.start(), arc.radius());
        put("m", from.x(), from.y());
        for (int i = 1; i <= 4; i++) {
            double angle = arc.start() + i * step;
            Point to = arc.centre().towards(angle, arc.radius());
            Point first = from.towards(angle - step + 90, handle);
            Point second = to.towards(angle - 90, handle);
            put("c", first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
            from = to;
        }
        ink(arc.fill());
    }

    private void take(Pen pen, @Nullable Colour fill) {
        if (fill != null) {
            fillWith(fill);
        }
        if (!pen.equals(stroking)) {
            stroking = pen;
            out.append('[');
            put("] 0 d", pen.dash().pattern());
            put("w", pen.weight());
            put("RG", pen.colour());
        }
    }

    private void fillWith(Colour colour) {
        if (!colour.equals(filling)) {
            filling = colour;
            put("rg", colour);
        }
    }

    private void ink(@Nullable Colour fill) {
        put(fill == null ? "S" : "B*");
    }

    private void put(String operator, Colour colour) {
        put(operator, colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0);
    }

    /** Numbers get three decimals. */
    private void put(String operator, double... operands) {
        for (double operand : operands) {
            long thousandths = Math.round(Math.abs(operand) * 1000);
            out.append(operand < 0 ? "-" : "").append(thousandths / 1000);
            long decimals = thousandths % 1000;
            if (decimals != 0) {
                out.append(decimals < 10 ? ".00" : decimals < 100 ? ".0" : ".").append(decimals);
            }
            out.append(' ');
        }
        out.append(operator).append('\n');
    }
}
