package org.rigel.report.docx;

import java.util.stream.Collectors;
import org.rigel.calc.print.Typeset;
import org.rigel.report.layout.Markup;

/** Writes formulas as Word's equations. */
final class Omml {
    private static final String FONT = "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";

    private static final String NOTHING = "\u200b";
    private static final String OPERATORS = "+−·=<>≤≥≠";

    private Omml() {}

    static String equation(Typeset line) {
        // LibreOffice marks an operator with nothing on one side as an error.
        String text = line.plain();
        return tag("oMath", (text.startsWith(" ") ? upright(NOTHING) : "") + of(line));
    }

    /** An equation on a line of its own, where fractions keep their full size. */
    static String displayed(String equation) {
        return tag("oMathPara", tag("oMathParaPr", "<m:jc m:val=\"left\"/>") + equation);
    }

    private static String of(Typeset part) {
        if (part instanceof Typeset.Name name) {
            String base = name.italic() ? run("", name.base()) : upright(name.base());
            return name.index().isEmpty() ? base : tag("sSub", tag("e", base) + tag("sub", upright(name.index())));
        }
        if (part instanceof Typeset.Figure figure && figure.number().matches("−?[\\d.,]+")) {
            String unit = figure.plain().substring(figure.number().length());
            return run("", figure.number()) + (unit.isEmpty() ? "" : upright(unit));
        }
        if (part instanceof Typeset.Sign sign) {
            return sign(sign);
        }
        if (part instanceof Typeset.Row row) {
            return row.items().stream().map(Omml::of).collect(Collectors.joining());
        }
        if (part instanceof Typeset.Fraction fraction) {
            return tag("f", tag("num", of(fraction.numerator())) + tag("den", of(fraction.denominator())));
        }
        if (part instanceof Typeset.Root root) {
            return tag("rad", tag("radPr", "<m:degHide m:val=\"1\"/>") + "<m:deg/>" + tag("e", of(root.body())));
        }
        if (part instanceof Typeset.Power power) {
            return tag("sSup", tag("e", of(power.base())) + tag("sup", of(power.exponent())));
        }
        if (part instanceof Typeset.Fence fence) {
            String signs = "<m:begChr m:val=\"" + fence.open() + "\"/><m:endChr m:val=\"" + fence.close() + "\"/>";
            return tag("d", tag("dPr", signs) + tag("e", of(fence.body())));
        }
        return upright(part.plain());
    }

    /** LibreOffice would parse a lone bracket or a colon, so only operators are mathematical text. */
    private static String sign(Typeset.Sign sign) {
        return OPERATORS.contains(sign.sign())
                ? run("", sign.sign())
                : upright(sign.sign().equals(":") ? ":\u2003" : sign.plain());
    }

    private static String upright(String text) {
        return run(tag("rPr", "<m:nor/>"), text);
    }

    private static String run(String properties, String text) {
        return tag("r", properties + FONT + "<m:t xml:space=\"preserve\">" + Markup.escaped(text) + "</m:t>");
    }

    private static String tag(String name, String content) {
        return "<m:" + name + ">" + content + "</m:" + name + ">";
    }
}
