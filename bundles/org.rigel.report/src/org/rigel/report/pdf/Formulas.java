package org.rigel.report.pdf;

import org.rigel.calc.print.Typeset;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;
import org.rigel.drawing.file.TextStyle;
import org.rigel.drawing.file.Typeface;
import org.rigel.report.layout.Markup;

/** Sets formulas, as text and lines. */
final class Formulas {
    private static final double SCRIPT = 0.72;

    /** The height of a minus sign, in ems. */
    private static final double AXIS = 0.31;

    private static final double STROKE = 0.055;

    /** How far the font's brackets reach above and below the baseline, in ems. */
    private static final double BRACKET_TOP = 0.76;

    private static final double BRACKET_FOOT = 0.156;

    private final TextStyle upright;
    private final double em;

    Formulas(TextStyle style) {
        upright = style.with(Typeface.SERIF);
        em = style.size();
    }

    Piece of(Typeset part) {
        if (part instanceof Typeset.Name name) {
            return name(name);
        }
        if (part instanceof Typeset.Sign sign) {
            return sign(sign);
        }
        if (part instanceof Typeset.Row row) {
            return Piece.row(row.items().stream().map(this::of).toList());
        }
        if (part instanceof Typeset.Fraction fraction) {
            return fraction(of(fraction.numerator()), of(fraction.denominator()));
        }
        if (part instanceof Typeset.Root root) {
            return root(of(root.body()));
        }
        if (part instanceof Typeset.Power power) {
            Piece base = of(power.base());
            Piece exponent = new Formulas(upright.scaled(SCRIPT)).of(power.exponent());
            double rise = Math.max(base.ascent() - 0.42 * em, exponent.descent() + 0.2 * em);
            return Piece.row(base, exponent.moved(0.03 * em, rise));
        }
        if (part instanceof Typeset.Fence fence) {
            Piece body = of(fence.body());
            return Piece.row(bracket(fence.open(), body), body, bracket(fence.close(), body));
        }
        return Piece.text(Markup.printable(part.plain()), upright);
    }

    private Piece name(Typeset.Name name) {
        Piece base = Piece.text(name.base(), name.italic() ? upright.with(Typeface.SERIF_ITALIC) : upright);
        return name.index().isEmpty()
                ? Piece.row(base, Piece.space(0.05 * em))
                : Piece.row(
                        base, Piece.text(name.index(), upright.scaled(SCRIPT)).moved(0, -0.17 * em));
    }

    private Piece sign(Typeset.Sign sign) {
        Piece text = Piece.text(sign.sign(), upright);
        double before =
                !sign.spaced() ? 0 : sign.sign().equals("·") ? 0.1 : sign.sign().length() > 1 ? 0.5 : 0.22;
        double after = switch (sign.sign()) {
            case ":" -> 1;
            case ";" -> 0.35;
            default -> before;
        };
        return Piece.row(Piece.space(before * em), text, Piece.space(after * em));
    }

    private Piece fraction(Piece numerator, Piece denominator) {
        double width = Math.max(numerator.width(), denominator.width()) + 0.25 * em;
        double gap = 0.12 * em;
        Piece whole = Piece.layered(
                numerator.aligned(width, 0.5).moved(0, gap + numerator.descent()),
                Piece.block(width, STROKE * em / 2, STROKE * em / 2, upright.colour()),
                denominator.aligned(width, 0.5).moved(0, -gap - denominator.ascent()));
        return Piece.row(whole.moved(0.08 * em, AXIS * em), Piece.space(0.08 * em));
    }

    private Piece root(Piece body) {
        double top = body.ascent() + 0.15 * em;
        double foot = -body.descent();
        double hook = foot + Math.min(0.45 * body.height(), 0.8 * em);
        double end = body.width() + 0.8 * em;
        Shape sign = Shape.Path.line(
                Pen.THIN.with(upright.colour()).withWeight(STROKE * em),
                new Point(0.03 * em, hook - 0.08 * em),
                new Point(0.16 * em, hook),
                new Point(0.36 * em, foot),
                new Point(0.64 * em, top),
                new Point(end, top));
        return Piece.layered(
                new Piece(
                        end + 0.05 * em,
                        top + 0.08 * em,
                        -foot,
                        (pages, x, y) -> pages.canvas().paint(sign.moved(x, y))),
                body.moved(0.72 * em, 0));
    }

    private Piece bracket(String sign, Piece body) {
        if (body.height() < 1.4 * em) {
            return Piece.text(sign, upright);
        }
        // A bar reaches lower than the other brackets.
        double foot = sign.equals("|") ? 0.236 : BRACKET_FOOT;
        double stretch = body.height() / ((BRACKET_TOP + foot) * em);
        double baseline = stretch * foot * em - body.descent();
        return new Piece(
                upright.width(sign),
                body.ascent(),
                body.descent(),
                (pages, x, y) -> pages.canvas().write(sign, upright, new Point(x, y + baseline), stretch));
    }
}
