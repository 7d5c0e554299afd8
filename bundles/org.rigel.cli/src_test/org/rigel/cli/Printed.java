package org.rigel.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.w3c.dom.Element;

/** Reads a report back. */
final class Printed {
    private Printed() {}

    static String text(Path report) throws Exception {
        if (report.toString().endsWith(".pdf")) {
            try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
                return new PDFTextStripper().getText(pdf);
            }
        }
        if (report.toString().endsWith(".docx")) {
            return xml(parts(report).get("word/document.xml")).getTextContent();
        }
        String page = Files.readString(report);
        return xml(page.substring(page.indexOf("<body>"), page.indexOf("<script>"))
                                .replace("<wbr>", "") + "</body>")
                .getTextContent();
    }

    static Map<String, String> parts(Path docx) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(docx))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    static Element xml(String text) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement();
    }
}
