package org.rigel.report.docx;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.ColumnWidths;
import org.rigel.report.layout.Tone;

/** Writes Word's tables. */
final class Tables {
    private static final String CELL = "Rigel Cell";
    private static final int MARGINS = 140;
    private static final ColumnWidths WIDTHS = new ColumnWidths(text -> text.length() * Paragraphs.LETTER, MARGINS);

    private final Template template;
    private final Paragraphs paragraphs;

    Tables(Template template, Paragraphs paragraphs) {
        this.template = template;
        this.paragraphs = paragraphs;
    }

    String of(Block.Table table) {
        double[] widths = WIDTHS.of(table, template.width());
        StringBuilder rows = new StringBuilder();
        if (!table.head().isEmpty()) {
            rows.append(row("<w:tblHeader/>", cells(table, table.head(), widths, "Rigel Table Head")));
        }
        for (List<Inline> row : table.rows()) {
            rows.append(row(
                    "",
                    row.size() == 1
                            ? cell(
                                    "<w:gridSpan w:val=\"" + widths.length + "\"/>",
                                    paragraphs.paragraph("Rigel Table Group", "", paragraphs.runs(row.get(0))))
                            : cells(table, row, widths, CELL)));
        }
        return table("Rigel Table", widths, rows.toString());
    }

    private String cells(Block.Table table, List<Inline> row, double[] widths, String style) {
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String alignment = table.purpose().isFlushRight(i) ? "<w:jc w:val=\"right\"/>" : "";
            cells.append(cell(width(widths[i]), paragraphs.of(row.get(i), style, alignment, widths[i] - MARGINS)));
        }
        return cells.toString();
    }

    String facts(List<Block.Fact> facts) {
        double[] widths = {0.24 * template.width(), 0.76 * template.width()};
        return table(
                "Rigel Form",
                widths,
                facts.stream()
                        .map(fact -> row(
                                "",
                                cell(width(widths[0]), words(Paragraphs.colour(Tone.QUIET.ink()), fact.label()))
                                        + cell(width(widths[1]), words("", fact.value()))))
                        .collect(Collectors.joining()));
    }

    String signatures(List<Block.Signature> signatures) {
        double[] widths = DoubleStream.of(0.24, 0.34, 0.25, 0.17)
                .map(share -> share * template.width())
                .toArray();
        String rule =
                "<w:pBdr><w:top w:val=\"single\" w:sz=\"4\" w:space=\"1\" w:color=\"auto\"/></w:pBdr><w:jc w:val=\"center\"/>";
        StringBuilder rows = new StringBuilder();
        for (Block.Signature signature : signatures) {
            StringBuilder cells = new StringBuilder(cell(width(widths[0]), words("<w:b/>", signature.role())));
            for (int i = 1; i < widths.length; i++) {
                String caption =
                        paragraphs.runs(new Inline.Aside(signature.captions().get(i - 1)));
                cells.append(cell(
                        width(widths[i]),
                        words("", i == 1 ? signature.name() : "") + paragraphs.paragraph(CELL, rule, caption)));
            }
            rows.append(row("<w:trHeight w:val=\"850\"/>", cells.toString()));
        }
        return table("Rigel Form", widths, rows.toString());
    }

    private String words(String properties, String text) {
        return paragraphs.paragraph("Normal", "", Paragraphs.run(properties, text));
    }

    /** Word would join two tables that no paragraph parts. */
    private String table(String style, double[] widths, String rows) {
        String grid = DoubleStream.of(widths)
                .mapToObj(width -> "<w:gridCol w:w=\"" + (int) width + "\"/>")
                .collect(Collectors.joining());
        return "<w:tbl><w:tblPr><w:tblStyle w:val=\"" + template.style(style) + "\"/><w:tblW w:w=\""
                + (int) DoubleStream.of(widths).sum()
                + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>" + grid + "</w:tblGrid>"
                + rows + "</w:tbl>"
                + paragraphs.paragraph("Rigel Gap", "", "");
    }

    private static String row(String properties, String cells) {
        return "<w:tr><w:trPr><w:cantSplit/>" + properties + "</w:trPr>" + cells + "</w:tr>";
    }

    private static String cell(String properties, String content) {
        return "<w:tc><w:tcPr>" + properties + "</w:tcPr>" + content + "</w:tc>";
    }

    private static String width(double width) {
        return "<w:tcW w:w=\"" + (int) width + "\" w:type=\"dxa\"/>";
    }
}
