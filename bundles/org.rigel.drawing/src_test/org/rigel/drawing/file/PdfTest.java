package org.rigel.drawing.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Lettering;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.sheet.SampleSheet;

class PdfTest {
    @Test
    void pagesAreTrueSizeWithSearchableTextInTheFontThatWasMeasured() throws IOException {
        Shape.Text text = new Shape.Text("Ґанок fi 漢 Ø12 γ≤‰", new Point(5, 5), 10, Anchor.START, 0, Pen.TEXT);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(List.of(SampleSheet.sheets().get(0), new Scene(200, 50, List.of(text))), "Ригель", out);
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(841, within(0.01));
            assertThat(new PDFTextStripper().getText(pdf)).contains("Специфікація", "Ґанок fi \ufffd Ø12 γ≤‰");
            PDFont font = pdf.getPage(1).getResources().getFont(COSName.getPDFName("F1"));
            assertThat(font.isEmbedded()).isTrue();
            assertThat(font.getStringWidth("Ґанок Ø12 γ≤‰") / 100.0)
                    .isCloseTo(new Lettering("Ґанок Ø12 γ≤‰", 10).width(), within(0.1));
        }
    }
}
