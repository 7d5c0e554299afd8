package org.rigel.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rigel.calc.print.Typeset;

/** Writes formulas as MathML. Browsers break no line inside one, so a long formula becomes several side by side. */
final class MathMl {
    /** In letters of plain text: about what fills a line. */
    private static final int LONGEST = 60;

    private MathMl() {}

    static String of(List<Typeset> pieces) {
        List<Typeset> parts = new ArrayList<>();
        pieces.forEach(piece -> split(piece, parts));
        return parts.stream()
                .map(part -> "<math displaystyle=\"true\">" + of(part) + "</math>")
                .collect(Collectors.joining("<wbr>"));
    }

    /** Parts a long row before its operators and after its semicolons, opening any brackets that are long themselves. */
    private static void split(Typeset piece, List<Typeset> parts) {
        if (width(piece) <= LONGEST) {
            parts.add(piece);
            return;
        }
        List<Typeset> part = new ArrayList<>();
        for (Typeset item : opened(piece)) {
            boolean breaks = item instanceof Typeset.Sign sign && sign.spaced()
                    || !part.isEmpty() && part.get(part.size() - 1).equals(new Typeset.Sign(";", false));
            if (breaks && !part.isEmpty()) {
                parts.add(new Typeset.Row(part));
                part = new ArrayList<>();
            }
            part.add(item);
        }
        parts.add(new Typeset.Row(part));
    }

    private static List<Typeset> opened(Typeset piece) {
        if (piece instanceof Typeset.Row row) {
            return row.items().stream().flatMap(item -> opened(item).stream()).toList();
        }
        if (piece instanceof Typeset.Fence fence && width(fence) > LONGEST / 2) {
            return opened(Typeset.row(
                    new Typeset.Sign(fence.open(), false), fence.body(), new Typeset.Sign(fence.close(), false)));
        }
        return List.of(piece);
    }

    private static int width(Typeset part) {
        if (part instanceof Typeset.Row row) {
            return row.items().stream().mapToInt(MathMl::width).sum();
        }
        if (part instanceof Typeset.Fraction fraction) {
            return Math.max(width(fraction.numerator()), width(fraction.denominator()));
        }
        return part instanceof Typeset.Fence fence
                ? width(fence.body()) + 2
                : part.plain().length();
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
        String text = Html.escaped(sign.sign());
        if (sign.sign().equals(":")) {
            return "<mo lspace=\"0.2em\" rspace=\"1em\">:</mo>";
        }
        if (sign.spaced()) {
            return "<mo form=\"infix\">" + text + "</mo>";
        }
        return "<mo lspace=\"0\" rspace=\"" + (text.equals(";") ? "0.4em" : "0") + "\">" + text + "</mo>";
    }

    private static String token(String tag, String text) {
        return "<" + tag + ">" + Html.escaped(text) + "</" + tag + ">";
    }
}
