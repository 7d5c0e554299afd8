package org.rigel.report.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rigel.calc.print.Typeset;
import org.rigel.drawing.Colour;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.FormulaBreaks;
import org.rigel.report.layout.Markup;
import org.rigel.report.layout.Tone;

/** Writes inlines as Word's paragraphs. Styles go by their names, whose ids differ with the language of a template. */
final class Paragraphs {
    static final String KEEP = "<w:keepNext/>";
    static final String TAB = "<w:r><w:tab/></w:r>";

    /** The mean width of a letter of the body text. */
    static final int LETTER = 98;

    /** LibreOffice sets every equation in 12 points, and breaks none. */
    private static final int FORMULA_LETTER = 98;

    private final Template template;
    private final Map<String, Integer> bookmarks = new HashMap<>();

    Paragraphs(Template template) {
        this.template = template;
    }

    /** The properties follow the style, in the order of Word's schema. */
    String paragraph(String style, String properties, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + template.style(style) + "\"/>" + properties + "</w:pPr>" + runs
                + "</w:p>";
    }

    /** At least one paragraph. Each line of a formula that is long or has fractions gets its own. */
    String of(Inline inline, String style, String properties, double room) {
        List<Inline> leaves = inline.leaves();
        StringBuilder paragraphs = new StringBuilder();
        List<Inline> line = new ArrayList<>();
        for (Inline leaf : leaves) {
            List<Typeset> lines = leaf instanceof Inline.Formula formula
                    ? FormulaBreaks.atLetters(room / FORMULA_LETTER).lines(formula.pieces())
                    : List.of();
            if (lines.size() > 1
                    || lines.size() == 1 && (leaves.size() == 1 || leaf.text().contains(" / "))) {
                paragraphs.append(line.isEmpty() ? "" : paragraph(style, properties, runs(new Inline.Run(line))));
                line.clear();
                lines.forEach(
                        each -> paragraphs.append(paragraph(style, properties, Omml.displayed(Omml.equation(each)))));
            } else {
                line.add(leaf);
            }
        }
        if (!line.isEmpty() || paragraphs.isEmpty()) {
            paragraphs.append(paragraph(style, properties, runs(new Inline.Run(line))));
        }
        return paragraphs.toString();
    }

    String runs(Inline inline) {
        return inline.leaves().stream().map(this::leaf).collect(Collectors.joining(run("", " ")));
    }

    private String leaf(Inline leaf) {
        if (leaf instanceof Inline.Formula formula) {
            return Omml.equation(new Typeset.Row(formula.pieces()));
        }
        if (leaf instanceof Inline.Verdict verdict) {
            Tone tone = Tone.of(verdict.status());
            return run(
                    "<w:b/>" + colour(tone.ink()) + shading(tone.tint()),
                    "\u00a0" + verdict.marked().replace(' ', '\u00a0') + "\u00a0");
        }
        if (leaf instanceof Inline.Utilisation utilisation) {
            return run("<w:b/>" + colour(Tone.of(utilisation.status()).ink()), leaf.text());
        }
        if (leaf instanceof Inline.Link link) {
            return link(link.id(), run(colour(Tone.ACCENT.ink()), link.text()));
        }
        return run(
                leaf instanceof Inline.Aside ? "<w:rStyle w:val=\"" + template.style("Rigel Aside") + "\"/>" : "",
                leaf.text());
    }

    String link(String id, String runs) {
        return "<w:hyperlink w:anchor=\"" + bookmark(id) + "\">" + runs + "</w:hyperlink>";
    }

    /** Word takes only short names of letters and digits. */
    String bookmark(String id) {
        return "_Ref" + bookmarks.computeIfAbsent(id, unused -> bookmarks.size() + 1);
    }

    String bookmarked(String id, String runs) {
        if (id.isEmpty()) {
            return runs;
        }
        String name = bookmark(id);
        String number = " w:id=\"" + bookmarks.get(id) + "\"";
        return "<w:bookmarkStart" + number + " w:name=\"" + name + "\"/>" + runs + "<w:bookmarkEnd" + number + "/>";
    }

    static String run(String properties, String text) {
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                + "<w:t xml:space=\"preserve\">" + Markup.escaped(text) + "</w:t></w:r>";
    }

    static String field(String instruction) {
        return fieldStart(instruction, "") + fieldMark("end", "");
    }

    static String fieldStart(String instruction, String attributes) {
        return fieldMark("begin", attributes) + "<w:r><w:instrText xml:space=\"preserve\"> " + instruction
                + " </w:instrText></w:r>" + fieldMark("separate", "");
    }

    static String fieldMark(String type, String attributes) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"" + attributes + "/></w:r>";
    }

    static String rightTab(int place, String leader) {
        return "<w:tabs><w:tab w:val=\"right\" w:leader=\"" + leader + "\" w:pos=\"" + place + "\"/></w:tabs>";
    }

    static String colour(Colour colour) {
        return "<w:color w:val=\"" + hex(colour) + "\"/>";
    }

    static String shading(Colour colour) {
        return "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + hex(colour) + "\"/>";
    }

    static String hex(Colour colour) {
        return String.format("%06X", colour.rgb());
    }
}
