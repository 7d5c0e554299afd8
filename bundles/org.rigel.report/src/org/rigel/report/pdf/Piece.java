package org.rigel.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Point;
import org.rigel.drawing.file.TextStyle;

/** Something measured, which can be painted anywhere. It stands on a baseline. */
record Piece(double width, double ascent, double descent, Ink ink) {
    /** The height of capitals with some air, and the depth of tails, in ems. */
    private static final double ASCENT = 0.8;

    private static final double DESCENT = 0.24;

    /** Paints from the left end of a baseline. */
    @FunctionalInterface
    interface Ink {
        void paint(Pages pages, double x, double y) throws IOException;
    }

    static Piece space(double width) {
        return new Piece(width, 0, 0, (pages, x, y) -> {});
    }

    static Piece text(String text, TextStyle style) {
        return new Piece(
                style.width(text),
                ASCENT * style.size(),
                DESCENT * style.size(),
                (pages, x, y) -> pages.canvas().write(text, style, new Point(x, y), 1));
    }

    static Piece block(double width, double ascent, double descent, Colour colour) {
        return new Piece(
                width,
                ascent,
                descent,
                (pages, x, y) -> pages.canvas().fill(new Box(x, y - descent, x + width, y + ascent), colour));
    }

    static Piece row(Piece... pieces) {
        return row(List.of(pieces));
    }

    /** Side by side on one baseline. */
    static Piece row(List<Piece> pieces) {
        List<Piece> placed = new ArrayList<>(pieces.size());
        double left = 0;
        for (Piece piece : pieces) {
            placed.add(piece.moved(left, 0));
            left += piece.width;
        }
        return layered(placed);
    }

    /** One under another, on the baseline of the first. */
    static Piece stack(List<Piece> lines, double gap) {
        List<Piece> placed = new ArrayList<>(lines.size());
        double depth = 0;
        for (Piece line : lines) {
            depth += placed.isEmpty() ? 0 : gap + line.ascent;
            placed.add(line.moved(0, -depth));
            depth += line.descent;
        }
        return layered(placed);
    }

    static Piece layered(Piece... pieces) {
        return layered(List.of(pieces));
    }

    /** Each over the one before it, from one point. */
    static Piece layered(List<Piece> pieces) {
        double width = 0;
        double ascent = 0;
        double descent = 0;
        for (Piece piece : pieces) {
            width = Math.max(width, piece.width);
            ascent = Math.max(ascent, piece.ascent);
            descent = Math.max(descent, piece.descent);
        }
        return new Piece(width, ascent, descent, (pages, x, y) -> {
            for (Piece piece : pieces) {
                piece.ink.paint(pages, x, y);
            }
        });
    }

    double height() {
        return ascent + descent;
    }

    Piece moved(double right, double up) {
        return new Piece(
                width + right, ascent + up, descent - up, (pages, x, y) -> ink.paint(pages, x + right, y + up));
    }

    /** Within a width: 0 is at its left, and 1 at its right. */
    Piece aligned(double room, double share) {
        return moved(share * (room - width), 0);
    }

    Piece padded(double above, double below) {
        return new Piece(width, ascent + above, descent + below, ink);
    }

    Piece tinted(double room, Colour colour) {
        return layered(block(room, ascent, descent, colour), this);
    }

    /** With a line along its foot. */
    Piece ruled(double room, double weight, Colour colour) {
        return layered(this, block(room, weight, 0, colour).moved(0, -descent));
    }

    /** Leads to the section with this id. */
    Piece linked(String id) {
        return layered(
                this,
                new Piece(0, 0, 0, (pages, x, y) -> pages.link(new Box(x, y - descent, x + width, y + ascent), id)));
    }
}
