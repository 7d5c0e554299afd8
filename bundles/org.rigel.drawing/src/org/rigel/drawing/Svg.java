package org.rigel.drawing;

import static org.rigel.drawing.Figures.coordinate;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a scene as SVG at its true size, with no ids, classes or style sheets that could clash in a page. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();
    private final double height;

    private Svg(Scene scene, String attributes, String title) {
        height = scene.height();
        String width = coordinate(scene.width());
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "mm\" height=\"" + coordinate(height)
                + "mm\" viewBox=\"0 0 " + width + " " + coordinate(height) + "\"" + attributes
                + " font-family=\"'DejaVu Sans',Verdana,sans-serif\" text-rendering=\"geometricPrecision\""
                + " fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n");
        if (!title.isEmpty()) {
            out.append("<title>" + escaped(Font.printable(title)) + "</title>\n");
        }
        out.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        scene.shapes().forEach(this::write);
        out.append("</svg>\n");
    }

    /** A whole file, to be saved as UTF-8. */
    public static String file(Scene scene) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + new Svg(scene, "", "").out;
    }

    /** An element for an HTML page, which shrinks to a narrow column. Screen readers speak the title. */
    public static String inline(Scene scene, String title) {
        return new Svg(scene, " role=\"img\" style=\"max-width:100%;height:auto\"", title).out.toString();
    }

    private void write(Shape shape) {
        if (shape instanceof Shape.Path path) {
            path(path);
        } else if (shape instanceof Shape.Arc arc && arc.isCircle()) {
            out.append("<circle cx=\"" + coordinate(arc.centre().x()) + "\" cy=\"" + y(arc.centre()) + "\" r=\""
                    + coordinate(arc.radius()) + "\"");
            paint(arc.pen(), arc.fill());
        } else if (shape instanceof Shape.Arc arc) {
            path(new Shape.Path(List.of(arc.points()), false, arc.pen(), null));
        } else if (shape instanceof Shape.Text text) {
            text(text);
        }
    }

    private void path(Shape.Path path) {
        out.append("<path d=\"");
        for (List<Point> contour : path.contours()) {
            out.append(contour.stream().map(this::xy).collect(Collectors.joining("L", "M", path.closed() ? "Z" : "")));
        }
        out.append('"');
        paint(path.pen(), path.fill());
    }

    private void text(Shape.Text text) {
        out.append("<text x=\"" + coordinate(text.at().x()) + "\" y=\"" + y(text.at()) + "\" font-size=\""
                + coordinate(text.size()) + "\" fill=\"" + hex(text.pen().colour()) + "\"");
        if (text.anchor() != Anchor.START) {
            out.append(" text-anchor=\"" + text.anchor().name().toLowerCase(Locale.ROOT) + "\"");
        }
        if (text.angle() != 0) {
            out.append(" transform=\"rotate(" + coordinate(-text.angle()) + " " + xy(text.at()) + ")\"");
        }
        out.append(">" + escaped(text.text()) + "</text>\n");
    }

    private void paint(Pen pen, @Nullable Colour fill) {
        if (fill != null) {
            out.append(" fill=\"" + hex(fill) + "\"");
        }
        out.append(" stroke=\"" + hex(pen.colour()) + "\" stroke-width=\"" + coordinate(pen.weight()) + "\"");
        if (pen.dash() != Pen.Dash.SOLID) {
            out.append(Arrays.stream(pen.dash().pattern())
                    .mapToObj(Figures::coordinate)
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
        }
        out.append("/>\n");
    }

    private String xy(Point point) {
        return coordinate(point.x()) + " " + y(point);
    }

    private String y(Point point) {
        return coordinate(height - point.y());
    }

    private static String hex(Colour colour) {
        return "#" + HexFormat.of().toHexDigits(colour.rgb()).substring(2);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
