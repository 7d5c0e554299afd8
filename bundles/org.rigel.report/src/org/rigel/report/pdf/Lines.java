package org.rigel.report.pdf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rigel.calc.print.Typeset;
import org.rigel.drawing.file.TextStyle;
import org.rigel.drawing.file.Typeface;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.FormulaBreaks;
import org.rigel.report.layout.Markup;
import org.rigel.report.layout.Tone;

/** Sets inlines in lines of a width. */
final class Lines {
    static final TextStyle BODY = new TextStyle(Typeface.NARROW, 3, Tone.TEXT);
    static final TextStyle BOLD = BODY.with(Typeface.NARROW_BOLD);
    static final TextStyle ASIDE = BODY.scaled(0.88).with(Tone.QUIET.ink());
    static final double LEADING = 0.8;

    private static final double BAR = 9;
    private static final double INDENT = 4;

    private final double room;
    private final List<Piece> lines = new ArrayList<>();
    private List<Piece> line = new ArrayList<>();
    private double used;

    private Lines(double room) {
        this.room = room;
    }

    static List<Piece> of(String text, TextStyle style, double room) {
        return of(new Inline.Words(text), style, room);
    }

    static List<Piece> of(Inline inline, TextStyle style, double room) {
        Lines set = new Lines(room);
        inline.leaves().forEach(leaf -> set.add(leaf, style));
        set.endLine();
        return set.lines;
    }

    /** The lines as one piece. */
    static Piece paragraph(Inline inline, TextStyle style, double room) {
        return Piece.stack(of(inline, style, room), LEADING);
    }

    /** One line, cut short if need be. */
    static Piece clipped(String text, TextStyle style, double room) {
        String whole = Markup.printable(text);
        return Piece.text(
                style.width(whole) <= room
                        ? whole
                        : whole.substring(0, fitting(whole, style, room - style.size())) + "…",
                style);
    }

    private void add(Inline leaf, TextStyle style) {
        if (!line.isEmpty()) {
            put(Piece.space(0.5 * style.size()));
        }
        if (leaf instanceof Inline.Formula formula) {
            add(formula, style);
        } else if (leaf instanceof Inline.Verdict verdict) {
            Tone tone = Tone.of(verdict.status());
            Piece text = Piece.text(verdict.marked(), BOLD.scaled(0.9).with(tone.ink()));
            place(text.moved(1, 0).padded(0.3, 0.2).tinted(text.width() + 2, tone.tint()));
        } else if (leaf instanceof Inline.Utilisation utilisation) {
            Piece bar = Piece.layered(
                    Piece.block(BAR, 1.9, 0, Tone.RULE),
                    Piece.block(
                            BAR * Math.min(1, utilisation.value()),
                            1.9,
                            0,
                            Tone.of(utilisation.status()).ink()));
            place(Piece.row(bar, Piece.text(" " + leaf.text(), BOLD)));
        } else if (leaf instanceof Inline.Link link) {
            wrap(link.text(), style.with(Tone.ACCENT.ink()), piece -> piece.linked(link.id()));
        } else {
            wrap(leaf.text(), leaf instanceof Inline.Aside ? aside(style) : style, piece -> piece);
        }
    }

    private static TextStyle aside(TextStyle style) {
        return style.size() > BOLD.size() * 1.2 ? ASIDE.scaled(1.2) : ASIDE;
    }

    private void add(Inline.Formula formula, TextStyle style) {
        Formulas formulas = new Formulas(style);
        Map<Typeset, Piece> set = new IdentityHashMap<>();
        Function<Typeset, Piece> once = part -> set.computeIfAbsent(part, formulas::of);
        boolean first = true;
        for (Typeset part :
                new FormulaBreaks(each -> once.apply(each).width(), room - INDENT).parts(formula.pieces())) {
            Piece piece = once.apply(part);
            if (!first && used + piece.width() > room) {
                endLine();
                put(Piece.space(INDENT));
                put(piece);
            } else {
                place(piece);
            }
            first = false;
        }
    }

    /** Breaks at spaces, and inside a word only where it is longer than a line. */
    private void wrap(String text, TextStyle style, UnaryOperator<Piece> finish) {
        String rest = Markup.printable(text).strip();
        while (!rest.isEmpty()) {
            int end = fitting(rest, style, room - used);
            if (end < rest.length()) {
                int space = rest.lastIndexOf(' ', end);
                end = space > 0 ? space : line.isEmpty() ? Math.max(1, end) : 0;
            }
            if (end > 0) {
                put(finish.apply(Piece.text(rest.substring(0, end), style)));
            }
            rest = rest.substring(end).stripLeading();
            if (!rest.isEmpty()) {
                endLine();
            }
        }
    }

    private static int fitting(String text, TextStyle style, double room) {
        if (style.width(text) <= room) {
            return text.length();
        }
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += style.width(text.substring(i, i + 1));
            if (width > room) {
                return i;
            }
        }
        return text.length();
    }

    private void place(Piece piece) {
        if (used + piece.width() > room) {
            endLine();
        }
        put(piece);
    }

    private void put(Piece piece) {
        line.add(piece);
        used += piece.width();
    }

    private void endLine() {
        if (!line.isEmpty()) {
            lines.add(Piece.row(line));
        }
        line = new ArrayList<>();
        used = 0;
    }
}
