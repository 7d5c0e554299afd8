package org.rigel.report.docx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rigel.calc.text.Messages;
import org.rigel.drawing.Scene;
import org.rigel.drawing.file.Png;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.Markup;
import org.rigel.report.layout.Tone;

/** Writes a document as DOCX. */
public final class Docx {
    private static final Messages MESSAGES = Messages.beside(Block.class);
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String TITLE = "rigel-title";
    private static final String STAMP = "rigel-stamp";
    private static final String DRAWING = Xml.SCHEMAS + "drawingml/2006/";
    private static final double TWIPS_PER_MM = 1440 / 25.4;
    private static final int EMU_PER_MM = 36_000;
    private static final double TALLEST_FIGURE = 200;

    private final Template template;
    private final Paragraphs paragraphs;
    private final Tables tables;
    private final Png painter;
    private final Writer out;
    private int figures;

    private Docx(Template template, Png painter, Writer out) {
        this.template = template;
        this.painter = painter;
        this.out = out;
        paragraphs = new Paragraphs(template);
        tables = new Tables(template, paragraphs);
    }

    public static void write(Document document, Template template, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        start(zip, Template.BODY);
        try (Png painter = new Png()) {
            new Docx(template, painter, new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8)))
                    .write(document);
        }
        for (Map.Entry<String, byte[]> part : template.parts(document.title()).entrySet()) {
            start(zip, part.getKey());
            zip.write(part.getValue());
        }
        zip.finish();
    }

    private static void start(ZipOutputStream zip, String part) throws IOException {
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }

    private void write(Document document) throws IOException {
        template.offer("header", paragraphs.paragraph("header", "", control(TITLE)));
        StringBuilder foot = new StringBuilder(control(STAMP) + Paragraphs.TAB);
        for (String word : MESSAGES.text("page", "|PAGE|", "|NUMPAGES|")
                .in(document.language())
                .split("\\|")) {
            foot.append(word.contains("PAGE") ? Paragraphs.field(word) : Paragraphs.run("", word));
        }
        template.offer(
                "footer",
                paragraphs.paragraph("Rigel Foot", Paragraphs.rightTab(template.width(), "none"), foot.toString()));
        template.fill(TITLE, document.title());
        template.fill(STAMP, document.stamp());
        out.write(Xml.HEAD + "<w:document xmlns:w=\"" + Xml.WORD + "\" xmlns:r=\"" + Xml.RELATIONS + "\" xmlns:m=\""
                + Xml.SCHEMAS
                + "officeDocument/2006/math\" xmlns:wp=\"" + DRAWING + "wordprocessingDrawing\" xmlns:a=\"" + DRAWING
                + "main\" xmlns:pic=\"" + DRAWING + "picture\"><w:body>");
        write(document.blocks(), 1);
        out.write(template.section() + "</w:body></w:document>");
        out.flush();
    }

    /** A place that is filled anew when a report serves as the template of another. */
    private static String control(String tag) {
        return "<w:sdt><w:sdtPr><w:tag w:val=\"" + tag + "\"/></w:sdtPr><w:sdtContent>" + Paragraphs.run("", tag)
                + "</w:sdtContent></w:sdt>";
    }

    private void write(List<Block> blocks, int level) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Section section) {
                out.write(heading(section, level));
                write(section.body().get(), level + 1);
            } else if (block instanceof Block.TitleBlock title) {
                out.write(paragraphs.paragraph("Subtitle", "", Paragraphs.run("", title.kind())));
                out.write(paragraphs.paragraph("Title", "", Paragraphs.run("", title.title())));
                out.write(tables.facts(title.facts()));
                out.write(paragraphs.paragraph("Normal", "<w:spacing w:before=\"900\"/>", ""));
                out.write(tables.signatures(title.signatures()));
            } else if (block instanceof Block.Contents contents) {
                write(contents);
            } else if (block instanceof Block.Table table && !table.rows().isEmpty()) {
                out.write(tables.of(table));
            } else if (block instanceof Block.Paragraph paragraph) {
                out.write(paragraphs.of(paragraph.text(), "Normal", "", template.width()));
            } else if (block instanceof Block.Notes notes) {
                write(notes);
            } else if (block instanceof Block.Figure figure) {
                out.write(paragraphs.paragraph(
                        "Normal",
                        Paragraphs.KEEP
                                + "<w:spacing w:before=\"120\" w:line=\"240\" w:lineRule=\"auto\"/><w:jc w:val=\"center\"/>",
                        picture(figure)));
                out.write(paragraphs.paragraph("caption", "", Paragraphs.run("", figure.title())));
            }
        }
    }

    /** A chapter's heading has no tab, which would upset its line in the contents. */
    private String heading(Block.Section section, int level) {
        String marks = paragraphs.runs(section.marks());
        String gap = marks.isEmpty() ? "" : level == 1 ? Paragraphs.run("", "\u2003") : Paragraphs.TAB;
        return paragraphs.paragraph(
                "heading " + level,
                Paragraphs.KEEP + Paragraphs.rightTab(template.width(), "none"),
                paragraphs.bookmarked(section.id(), paragraphs.runs(section.heading())) + gap + marks);
    }

    /** Only Word knows its pages, so the field asks to be updated when the file is opened. */
    private void write(Block.Contents contents) throws IOException {
        out.write(paragraphs.paragraph("TOC Heading", "<w:pageBreakBefore/>", Paragraphs.run("", contents.title())));
        String start = Paragraphs.fieldStart("TOC \\o \"1-1\" \\h \\z", " w:dirty=\"true\"");
        for (Inline.Link entry : contents.entries()) {
            String line = Paragraphs.run("", entry.text())
                    + Paragraphs.TAB
                    + Paragraphs.field("PAGEREF " + paragraphs.bookmark(entry.id()) + " \\h");
            out.write(paragraphs.paragraph(
                    "toc 1", Paragraphs.rightTab(template.width(), "dot"), start + paragraphs.link(entry.id(), line)));
            start = "";
        }
        out.write(paragraphs.paragraph("Rigel Gap", "", start + Paragraphs.fieldMark("end", "")));
    }

    private void write(Block.Notes notes) throws IOException {
        Tone tone = Tone.of(notes.kind());
        String box = "<w:pBdr><w:left w:val=\"single\" w:sz=\"18\" w:space=\"4\" w:color=\""
                + Paragraphs.hex(tone.ink()) + "\"/></w:pBdr>" + Paragraphs.shading(tone.tint());
        out.write(paragraphs.paragraph(
                "Rigel Note",
                Paragraphs.KEEP + box,
                Paragraphs.run("<w:b/>" + Paragraphs.colour(tone.ink()), notes.heading())));
        for (Inline item : notes.items()) {
            out.write(paragraphs.paragraph(
                    "Rigel Note", box, Paragraphs.run("", "•") + Paragraphs.TAB + paragraphs.runs(item)));
        }
        out.write(paragraphs.paragraph("Rigel Gap", "", ""));
    }

    private String picture(Block.Figure figure) throws IOException {
        Scene scene = figure.scene();
        double scale = EMU_PER_MM
                * Math.min(
                        Block.Figure.ON_PAPER,
                        Math.min(template.width() / TWIPS_PER_MM / scene.width(), TALLEST_FIGURE / scene.height()));
        String size =
                " cx=\"" + Math.round(scale * scene.width()) + "\" cy=\"" + Math.round(scale * scene.height()) + "\"/>";
        // The ids of a template's own pictures are small.
        String name = " id=\"" + (1000 + ++figures) + "\" name=\"" + figures + "\" descr=\""
                + Markup.escaped(figure.title()) + "\"/>";
        return "<w:r><w:drawing><wp:inline><wp:extent" + size + "<wp:docPr" + name + "<a:graphic><a:graphicData uri=\""
                + DRAWING
                + "picture\"><pic:pic><pic:nvPicPr><pic:cNvPr" + name
                + "<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\""
                + template.addPicture(painter.of(scene))
                + "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm>"
                + "<a:off x=\"0\" y=\"0\"/><a:ext" + size
                + "</a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
                + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
    }
}
