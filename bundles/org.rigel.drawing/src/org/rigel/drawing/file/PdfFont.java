package org.rigel.drawing.file;

import java.io.IOException;
import java.util.HexFormat;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.eclipse.jdt.annotation.Nullable;

/** A typeface in one PDF, which embeds the letters that are used. */
final class PdfFont {
    /** Its name among the resources of a page. */
    final String name;

    private final Typeface face;
    private final PDType0Font font;
    private final @Nullable String[] codes = new @Nullable String[Character.MAX_VALUE + 1];

    PdfFont(Typeface face, PDDocument document, PDResources resources) throws IOException {
        TrueTypeFont file = face.open();
        document.registerTrueTypeFontForClosing(file);
        this.face = face;
        font = PDType0Font.load(document, file, true);
        name = resources.add(font).getName();
    }

    /** Appends the codes of a text in hexadecimal. */
    void encode(String text, StringBuilder out) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            String code = codes[text.charAt(i)];
            if (code == null) {
                String shown = face.shown(text.substring(i, i + 1));
                font.addToSubset(shown.charAt(0));
                code = HexFormat.of().formatHex(font.encode(shown));
                codes[text.charAt(i)] = code;
            }
            out.append(code);
        }
    }

    void embed() throws IOException {
        font.subset();
    }
}
