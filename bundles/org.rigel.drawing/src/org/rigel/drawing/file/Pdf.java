package org.rigel.drawing.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;

/** Writes scenes as vector PDF at their true size, with DejaVu Sans embedded. No other class here loads PDFBox. */
public final class Pdf {
    private static final String FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    private static final float POINTS_PER_MM = 72 / 25.4f;
    private static final int ROUND = 1;
    private static final int REPLACEMENT = 0xfffd;

    private final PDPageContentStream page;
    private final PDType0Font font;
    private final CmapLookup glyphs;

    private Pdf(PDPageContentStream page, PDType0Font font, CmapLookup glyphs) {
        this.page = page;
        this.font = font;
        this.glyphs = glyphs;
    }

    /** Writes a page for each scene. A character that the font lacks is shown as the replacement character. */
    public static void write(List<Scene> scenes, String title, OutputStream out) throws IOException {
        try (InputStream file = Objects.requireNonNull(Pdf.class.getResourceAsStream(FONT), FONT);
                TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(file));
                PDDocument document = new PDDocument()) {
            // Ligatures would change the widths that the layout allowed.
            face.setEnableGsub(false);
            PDType0Font font = PDType0Font.load(document, face, true);
            for (Scene scene : scenes) {
                PDPage page = new PDPage(
                        new PDRectangle((float) scene.width() * POINTS_PER_MM, (float) scene.height() * POINTS_PER_MM));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    new Pdf(content, font, face.getUnicodeCmapLookup()).paint(scene);
                }
            }
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Rigel");
            document.save(out);
        }
    }

    private void paint(Scene scene) throws IOException {
        page.transform(Matrix.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM));
        page.setLineJoinStyle(ROUND);
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Path path) {
                path(path);
            } else if (shape instanceof Shape.Arc arc) {
                arc(arc);
            } else if (shape instanceof Shape.Text text) {
                text(text);
            }
        }
    }

    private void path(Shape.Path path) throws IOException {
        if (path.contours().isEmpty()) {
            return;
        }
        take(path.pen(), path.fill());
        for (List<Point> contour : path.contours()) {
            page.moveTo(x(contour.get(0)), y(contour.get(0)));
            for (Point point : contour.subList(1, contour.size())) {
                page.lineTo(x(point), y(point));
            }
            if (path.closed()) {
                page.closePath();
            }
        }
        ink(path.fill());
    }

    /** As four Bézier curves. */
    private void arc(Shape.Arc arc) throws IOException {
        take(arc.pen(), arc.fill());
        double step = arc.sweep() / 4;
        double handle = 4.0 / 3 * Math.tan(Math.toRadians(step) / 4) * arc.radius();
        Point from = arc.centre().towards(arc.start(), arc.radius());
        page.moveTo(x(from), y(from));
        for (int i = 1; i <= 4; i++) {
            double angle = arc.start() + i * step;
            Point to = arc.centre().towards(angle, arc.radius());
            Point first = from.towards(angle - step + 90, handle);
            Point second = to.towards(angle - 90, handle);
            page.curveTo(x(first), y(first), x(second), y(second), x(to), y(to));
            from = to;
        }
        ink(arc.fill());
    }

    private void text(Shape.Text text) throws IOException {
        StringBuilder shown = new StringBuilder();
        text.text()
                .codePoints()
                .forEach(letter -> shown.appendCodePoint(glyphs.getGlyphId(letter) == 0 ? REPLACEMENT : letter));
        fillWith(text.pen().colour());
        page.beginText();
        page.setFont(font, (float) text.size());
        page.setTextMatrix(Matrix.getRotateInstance(Math.toRadians(text.angle()), x(text.start()), y(text.start())));
        page.showText(shown.toString());
        page.endText();
    }

    private void take(Pen pen, @Nullable Colour fill) throws IOException {
        double[] pattern = pen.dash().pattern();
        float[] dashes = new float[pattern.length];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = (float) pattern[i];
        }
        page.setLineDashPattern(dashes, 0);
        page.setLineWidth((float) pen.weight());
        page.setStrokingColor(
                pen.colour().red() / 255f,
                pen.colour().green() / 255f,
                pen.colour().blue() / 255f);
        if (fill != null) {
            fillWith(fill);
        }
    }

    private void fillWith(Colour colour) throws IOException {
        page.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private void ink(@Nullable Colour fill) throws IOException {
        if (fill == null) {
            page.stroke();
        } else {
            page.fillAndStrokeEvenOdd();
        }
    }

    private static float x(Point point) {
        return (float) point.x();
    }

    private static float y(Point point) {
        return (float) point.y();
    }
}
