package org.rigel.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.rigel.calc.text.Language;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.docx.Docx;
import org.rigel.report.docx.Template;
import org.rigel.report.html.Html;
import org.rigel.report.pdf.Pdf;

/** Some blocks, as each writer gives them. */
record Written(List<Block> blocks) {
    private Document document() {
        return new Document(Language.EN, "Title", "Stamp", blocks);
    }

    String html() {
        return Html.page(document());
    }

    /** The body, which is the first part. */
    String docx() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Docx.write(document(), Template.plain(Language.EN), out);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
            zip.getNextEntry();
            return new String(zip.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    PDDocument pdf() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(document(), out);
        return Loader.loadPDF(out.toByteArray());
    }
}
