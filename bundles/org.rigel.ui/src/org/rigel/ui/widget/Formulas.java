package org.rigel.ui.widget;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Transform;
import org.rigel.calc.print.Typeset;

/** Typesets formulas. */
public final class Formulas {
    private static final Formulas FULL = new Formulas(Face.PLAIN, Face.ITALIC);
    private static final Formulas RAISED = new Formulas(Face.INDEX, Face.INDEX_ITALIC);

    private final Face upright;
    private final Face italic;

    private Formulas(Face upright, Face italic) {
        this.upright = upright;
        this.italic = italic;
    }

    public static Piece of(Typeset formula) {
        return FULL.set(formula);
    }

    /** The formula in pieces that each fit a width. A fraction or a root that is too long is written along the line. */
    static Stream<Piece> broken(Typeset formula, int width) {
        Piece whole = of(formula);
        if (whole.width() <= width) {
            return Stream.of(whole);
        }
        List<Typeset> parts = opened(formula);
        return parts.isEmpty() ? Stream.of(whole) : parts.stream().flatMap(part -> broken(part, width));
    }

    private static List<Typeset> opened(Typeset formula) {
        if (formula instanceof Typeset.Row row) {
            return row.items();
        }
        if (formula instanceof Typeset.Fence fence) {
            return List.of(new Typeset.Words(fence.open()), fence.body(), new Typeset.Words(fence.close()));
        }
        if (formula instanceof Typeset.Fraction fraction) {
            // The outer brackets keep a factor that follows out of the denominator.
            Typeset quotient = Typeset.row(
                    fenced(fraction.numerator()), new Typeset.Sign("/", true), fenced(fraction.denominator()));
            return List.of(new Typeset.Fence("[", quotient, "]"));
        }
        if (formula instanceof Typeset.Root root) {
            return List.of(new Typeset.Words("√"), new Typeset.Fence("(", root.body(), ")"));
        }
        if (formula instanceof Typeset.Power power) {
            return List.of(power.base(), new Typeset.Words("^"), fenced(power.exponent()));
        }
        return formula instanceof Typeset.Words words && words.words().strip().contains(" ")
                ? Stream.of(words.words().split("(?<= )"))
                        .<Typeset>map(Typeset.Words::new)
                        .toList()
                : List.of();
    }

    private static Typeset fenced(Typeset part) {
        return part instanceof Typeset.Row || part instanceof Typeset.Fraction
                ? new Typeset.Fence("(", part, ")")
                : part;
    }

    private Piece set(Typeset part) {
        if (part instanceof Typeset.Name name) {
            Piece base = Piece.text(name.base(), name.italic() ? italic : upright, Palette.INK);
            return name.index().isEmpty()
                    ? base
                    : Piece.row(base, RAISED.words(name.index()).moved(1, 3));
        }
        if (part instanceof Typeset.Row row) {
            return Piece.row(row.items().stream().map(this::set).toList(), 0);
        }
        if (part instanceof Typeset.Fraction fraction) {
            return fraction(set(fraction.numerator()), set(fraction.denominator()));
        }
        if (part instanceof Typeset.Root root) {
            return root(set(root.body()));
        }
        if (part instanceof Typeset.Power power) {
            Piece base = set(power.base());
            Piece exponent = RAISED.set(power.exponent());
            return Piece.row(base, exponent.moved(1, upright.above() * 3 / 4 - base.above() - exponent.below()));
        }
        if (part instanceof Typeset.Fence fence) {
            Piece body = set(fence.body());
            return Piece.row(bracket(fence.open(), body), body, bracket(fence.close(), body));
        }
        return words(part.plain());
    }

    private Piece words(String words) {
        return Piece.text(words, upright, Palette.INK);
    }

    private Piece fraction(Piece top, Piece bottom) {
        int width = Math.max(top.width(), bottom.width()) + 6;
        int axis = upright.above() / 3;
        return new Piece(width, top.height() + axis + 2, bottom.height() - axis + 2, (brush, x, y) -> {
            top.paintAt(brush, x + (width - top.width()) / 2, y - axis - 1 - top.height());
            brush.fill(Palette.INK, x + 1, y - axis, width - 2, 1);
            bottom.paintAt(brush, x + (width - bottom.width()) / 2, y - axis + 2);
        });
    }

    private static Piece root(Piece body) {
        return new Piece(body.width() + 13, body.above() + 3, body.below(), (brush, x, y) -> {
            int top = y - body.above() - 2;
            int foot = y + body.below() - 1;
            brush.gc().setAntialias(SWT.ON);
            brush.stroke(
                    Palette.INK, x, foot - 6, x + 2, foot - 7, x + 5, foot, x + 9, top, x + body.width() + 12, top);
            body.ink().paint(brush, x + 11, y);
        });
    }

    /** The letter itself, stretched to what it holds. */
    private Piece bracket(String sign, Piece body) {
        Piece letter = words(sign);
        float stretch = (float) body.height() / letter.height();
        return stretch < 1.4
                ? letter
                : new Piece(letter.width(), body.above(), body.below(), (brush, x, y) -> {
                    Transform transform = new Transform(brush.gc().getDevice(), 1, 0, 0, stretch, x, y - body.above());
                    brush.gc().setTransform(transform);
                    letter.paintAt(brush, 0, 0);
                    brush.gc().setTransform(null);
                    transform.dispose();
                });
    }
}
