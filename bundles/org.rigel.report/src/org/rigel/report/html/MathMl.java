package org.rigel.report.html;

import java.util.List;
import java.util.stream.Collectors;
import org.rigel.calc.print.Typeset;
import org.rigel.report.layout.FormulaBreaks;
import org.rigel.report.layout.Markup;

/** Writes formulas as MathML. Browsers break no line inside one, so a long formula becomes several side by side. */
final class MathMl {
    /** In letters of plain text: about what fills a line. */
    private static final int LONGEST = 60;

    private MathMl() {}

    static String of(List<Typeset> pieces) {
        return FormulaBreaks.atLetters(LONGEST).parts(pieces).stream()
                .map(part -> "<math displaystyle=\"true\">" + of(part) + "</math>")
                .collect(Collectors.joining("<wbr>"));
    }

    private static String of(Typeset part) {
        if (part instanceof Typeset.Name name) {
            String base = name.italic() ? token("mi", name.base()) : token("mtext", name.base());
            return name.index().isEmpty() ? base : "<msub>" + base + token("mtext", name.index()) + "</msub>";
        }
        if (part instanceof Typeset.Figure figure) {
            String unit = (figure.unit().equals("°") ? "" : "\u00a0") + figure.unit();
            String number = token("mn", figure.number());
            return figure.unit().isEmpty() ? number : "<mrow>" + number + token("mtext", unit) + "</mrow>";
        }
        if (part instanceof Typeset.Sign sign) {
            return sign(sign);
        }
        if (part instanceof Typeset.Words words) {
            return token("mtext", words.words().replace(' ', '\u00a0'));
        }
        if (part instanceof Typeset.Row row) {
            return row.items().stream().map(MathMl::of).collect(Collectors.joining("", "<mrow>", "</mrow>"));
        }
        if (part instanceof Typeset.Fraction fraction) {
            return "<mfrac>" + of(fraction.numerator()) + of(fraction.denominator()) + "</mfrac>";
        }
        if (part instanceof Typeset.Root root) {
            return "<msqrt>" + of(root.body()) + "</msqrt>";
        }
        if (part instanceof Typeset.Power power) {
            return "<msup>" + of(power.base()) + of(power.exponent()) + "</msup>";
        }
        Typeset.Fence fence = (Typeset.Fence) part;
        return "<mrow><mo form=\"prefix\">" + fence.open() + "</mo>" + of(fence.body()) + "<mo form=\"postfix\">"
                + fence.close() + "</mo></mrow>";
    }

    /** A sign at the start of a part would otherwise be spaced as a prefix. */
    private static String sign(Typeset.Sign sign) {
        String text = Markup.escaped(sign.sign());
        if (sign.sign().equals(":")) {
            return "<mo lspace=\"0.2em\" rspace=\"1em\">:</mo>";
        }
        if (sign.spaced()) {
            return "<mo form=\"infix\">" + text + "</mo>";
        }
        return "<mo stretchy=\"false\" lspace=\"0\" rspace=\"" + (text.equals(";") ? "0.4em" : "0") + "\">" + text
                + "</mo>";
    }

    private static String token(String tag, String text) {
        return "<" + tag + ">" + Markup.escaped(text) + "</" + tag + ">";
    }
}
