package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.rigel.calc.Status;
import org.rigel.calc.text.Numbers;
import org.rigel.engine.ElementResult;
import org.rigel.workspace.Settings;

/** Something measured and ready to paint, which stands on a baseline. Pages and cells are built of pieces. */
public record Piece(int width, int above, int below, Ink ink) {
    public static final Piece NOTHING = gap(0, 0);

    private static final int BAR = 56;

    /** Paints a piece from the left end of its baseline. */
    @FunctionalInterface
    public interface Ink {
        void paint(Brush brush, int x, int baseline);
    }

    public static Piece gap(int width, int height) {
        return new Piece(width, 0, height, (brush, x, y) -> {});
    }

    public static Piece text(String text, Face face, Color colour) {
        return new Piece(face.width(text), face.above(), face.below(), (brush, x, y) -> {
            if (!text.isEmpty()) {
                brush.gc().setFont(face.font());
                brush.gc().setForeground(colour);
                brush.gc().drawString(text, x, y - face.above(), true);
            }
        });
    }

    /** One line, shortened to a width if need be. */
    public static Piece line(String text, Face face, Color colour, int width) {
        return text(face.fitted(text.replace('\n', ' '), width), face, colour);
    }

    public static Piece paragraph(String text, Face face, Color colour, int width) {
        return stack(
                face.wrapped(text, width).stream()
                        .map(line -> text(line, face, colour))
                        .toList(),
                1);
    }

    /** An icon, centred on the height of plain text. */
    public static Piece icon(Icon icon) {
        Rectangle size = icon.image().getBounds();
        int above = (size.height + Face.PLAIN.above() - Face.PLAIN.below()) / 2;
        return new Piece(
                size.width,
                above,
                size.height - above,
                (brush, x, y) -> brush.gc().drawImage(icon.image(), x, y - above));
    }

    public static Piece rule(int width) {
        return new Piece(width, 0, 1, (brush, x, y) -> brush.fill(Palette.LINE, x, y, width, 1));
    }

    /** A status by its icon and its word, so that colour is not needed to tell it. */
    public static Piece verdict(Status status) {
        return row(icon(Icon.of(status)), gap(4, 0), text(Wordings.shown(status), Face.PLAIN, Palette.of(status)));
    }

    /** An element that only gives values has passed nothing, and says so. */
    public static Piece verdict(ElementResult result) {
        return Icon.of(result) == Icon.VALUES
                ? row(icon(Icon.VALUES), gap(4, 0), text(Wordings.say("values-only"), Face.PLAIN, Palette.ACCENT))
                : verdict(result.status());
    }

    /** A bar that is full at 1, with the figure. */
    public static Piece utilisation(OptionalDouble utilisation, Status status) {
        if (utilisation.isEmpty()) {
            return NOTHING;
        }
        double value = utilisation.getAsDouble();
        Color colour = Palette.of(value > 1 ? Status.FAIL : status);
        Piece bar = new Piece(BAR + 6, 9, 0, (brush, x, y) -> {
            brush.fill(Palette.LINE, x, y - 9, BAR, 8);
            brush.fill(colour, x, y - 9, (int) Math.round(BAR * Math.max(0, Math.min(1, value))), 8);
        });
        return row(
                bar,
                text(
                        Numbers.utilisation(value, Settings.language()),
                        Face.PLAIN,
                        value > 1 ? Palette.BAD : Palette.INK));
    }

    public static Piece row(Piece... pieces) {
        return row(List.of(pieces), 0);
    }

    public static Piece row(List<Piece> pieces, int space) {
        int width = pieces.isEmpty() ? 0 : -space;
        int above = 0;
        int below = 0;
        for (Piece piece : pieces) {
            width += piece.width + space;
            above = Math.max(above, piece.above);
            below = Math.max(below, piece.below);
        }
        return new Piece(width, above, below, (brush, x, y) -> {
            int left = x;
            for (Piece piece : pieces) {
                piece.ink.paint(brush, left, y);
                left += piece.width + space;
            }
        });
    }

    /** One piece at each end of a width. */
    public static Piece spread(Piece left, Piece right, int width) {
        return row(left, gap(Math.max(0, width - left.width - right.width), 0), right);
    }

    /** Pieces one under another, on the baseline of the first. */
    public static Piece stack(List<Piece> pieces, int space) {
        if (pieces.size() < 2) {
            return pieces.isEmpty() ? NOTHING : pieces.get(0);
        }
        int above = pieces.get(0).above;
        int height = pieces.stream().mapToInt(piece -> piece.height() + space).sum() - space;
        return new Piece(
                pieces.stream().mapToInt(Piece::width).max().orElse(0), above, height - above, (brush, x, y) -> {
                    int top = y - above;
                    for (Piece piece : pieces) {
                        piece.paintAt(brush, x, top);
                        top += piece.height() + space;
                    }
                });
    }

    /** Pieces in as many lines as a width needs. */
    public static Piece flow(List<Piece> pieces, int space, int width) {
        List<Piece> lines = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int i = 0; i < pieces.size(); i++) {
            if (i > start && used + pieces.get(i).width > width) {
                lines.add(row(pieces.subList(start, i), space));
                start = i;
                used = 0;
            }
            used += pieces.get(i).width + space;
        }
        lines.add(row(pieces.subList(start, pieces.size()), space));
        return stack(lines, 3);
    }

    public int height() {
        return above + below;
    }

    public Piece padded(int sides, int ends) {
        return new Piece(
                width + 2 * sides, above + ends, below + ends, (brush, x, y) -> ink.paint(brush, x + sides, y));
    }

    public Piece widened(int whole) {
        return new Piece(Math.max(width, whole), above, below, ink);
    }

    Piece moved(int right, int down) {
        return new Piece(
                width + right, above - down, below + down, (brush, x, y) -> ink.paint(brush, x + right, y + down));
    }

    public Piece on(Color background) {
        return new Piece(width, above, below, (brush, x, y) -> {
            brush.fill(background, x, y - above, width, height());
            ink.paint(brush, x, y);
        });
    }

    public Piece underlined(Color colour) {
        return new Piece(width, above, below, (brush, x, y) -> {
            ink.paint(brush, x, y);
            brush.fill(colour, x, y + below - 2, width, 2);
        });
    }

    public Piece linked(Runnable action) {
        return new Piece(width, above, below, (brush, x, y) -> {
            ink.paint(brush, x, y);
            brush.links().put(new Rectangle(x, y - above, width, height()), action);
        });
    }

    void paintAt(Brush brush, int x, int top) {
        ink.paint(brush, x, top + above);
    }
}
