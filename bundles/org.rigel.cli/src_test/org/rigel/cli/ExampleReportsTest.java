package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;

/** The report on the first example of every code. */
class ExampleReportsTest {
    private static final double POINTS_PER_MM = 72 / 25.4;

    @TempDir
    Path folder;

    static Stream<String> codes() {
        return Codes.installed().all().stream().map(Code::id);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void everyLetterIsInTheFontsAndWithinTheMargins(String id) throws IOException {
        Code code = Codes.installed().all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Path report = folder.resolve("r.pdf");
        Run.of(
                "report",
                Files.writeString(
                        folder.resolve("t.csv"), code.examples().get(0).table()),
                "-o",
                report,
                "--design",
                "--lang",
                "uk");
        List<String> strays = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                double x = letter.getTextMatrix().getTranslateX() / POINTS_PER_MM;
                double y = letter.getTextMatrix().getTranslateY() / POINTS_PER_MM;
                if (letter.getUnicode().equals("\ufffd") || x < 19.9 || x > 198 || y < 9 || y > 285) {
                    strays.add(letter + " on page " + getCurrentPageNo());
                }
            }
        };

        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            reader.getText(pdf);
            assertThat(pdf.getNumberOfPages()).isGreaterThan(2);
        }

        assertThat(strays).isEmpty();
    }
}
