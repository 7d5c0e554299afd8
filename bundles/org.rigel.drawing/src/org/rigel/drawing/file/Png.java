package org.rigel.drawing.file;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;

/** Paints scenes as PNG. Letters are outlines of the font that PDF embeds, so it needs no display and no system font. */
public final class Png implements Closeable {
    private static final double DOTS_PER_MM = 10;
    private static final double MOST_DOTS = 4000;

    private final TrueTypeFont font;

    public Png() throws IOException {
        // Else Java 2D would start a second window toolkit beside the workbench's.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        font = Typeface.SANS.open();
    }

    /** The content of a file. */
    public byte[] of(Scene scene) throws IOException {
        double scale = Math.min(DOTS_PER_MM, MOST_DOTS / Math.max(scene.width(), scene.height()));
        BufferedImage image = new BufferedImage(
                (int) (scene.width() * scale) + 1, (int) (scene.height() * scale) + 1, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D paper = image.createGraphics();
        paper.setBackground(Color.WHITE);
        paper.clearRect(0, 0, image.getWidth(), image.getHeight());
        paper.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        paper.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        paper.transform(new AffineTransform(scale, 0, 0, -scale, 0, image.getHeight()));
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Path path) {
                paint(paper, path);
            } else if (shape instanceof Shape.Arc arc) {
                paint(paper, new Shape.Path(List.of(arc.points()), arc.isCircle(), arc.pen(), arc.fill()));
            } else if (shape instanceof Shape.Text text) {
                paint(paper, text);
            }
        }
        paper.dispose();
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(content)) {
            ImageIO.write(image, "png", out);
        }
        return content.toByteArray();
    }

    private static void paint(Graphics2D paper, Shape.Path path) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> contour : path.contours()) {
            outline.moveTo(contour.get(0).x(), contour.get(0).y());
            contour.stream().skip(1).forEach(point -> outline.lineTo(point.x(), point.y()));
            if (path.closed()) {
                outline.closePath();
            }
        }
        Colour fill = path.fill();
        if (fill != null) {
            paper.setColor(new Color(fill.rgb()));
            paper.fill(outline);
        }
        double[] pattern = path.pen().dash().pattern();
        float[] dashes = new float[pattern.length];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = (float) pattern[i];
        }
        paper.setStroke(new BasicStroke(
                (float) path.pen().weight(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        paper.setColor(new Color(path.pen().colour().rgb()));
        paper.draw(outline);
    }

    private void paint(Graphics2D paper, Shape.Text text) throws IOException {
        AffineTransform place = AffineTransform.getTranslateInstance(
                text.start().x(), text.start().y());
        place.rotate(Math.toRadians(text.angle()));
        place.scale(text.size() / font.getUnitsPerEm(), text.size() / font.getUnitsPerEm());
        paper.setColor(new Color(text.pen().colour().rgb()));
        for (char letter : Typeface.SANS.shown(text.text()).toCharArray()) {
            int id = font.getUnicodeCmapLookup().getGlyphId(letter);
            GlyphData glyph = font.getGlyph().getGlyph(id);
            if (glyph != null) {
                paper.fill(place.createTransformedShape(glyph.getPath()));
            }
            place.translate(font.getAdvanceWidth(id), 0);
        }
    }

    @Override
    public void close() throws IOException {
        font.close();
    }
}
