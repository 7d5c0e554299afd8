package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;

class DrawTest {
    @TempDir
    Path folder = Path.of("");

    /** The first example of a code that has working drawings. */
    private Path drawable() throws IOException {
        Code code = Codes.installed().all().stream()
                .filter(each -> each.types().stream()
                        .anyMatch(type -> type.calculation().hasDrawings()))
                .findFirst()
                .orElseThrow();
        return Files.writeString(
                folder.resolve("example.csv"), code.examples().get(0).table());
    }

    @Test
    void aPdfHasA1PagesWithSearchableCyrillic() throws IOException {
        Path pdf = folder.resolve("sheets.pdf");
        assertThat(Run.of("draw", drawable(), "-o", pdf, "--design", "--lang", "uk")
                        .code())
                .isZero();
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getPages()).allSatisfy(page -> {
                assertThat(page.getMediaBox().getWidth() * 25.4 / 72).isCloseTo(841, within(0.01));
                assertThat(page.getMediaBox().getHeight() * 25.4 / 72).isCloseTo(594, within(0.01));
            });
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Специфікація", "Аркушів")
                    .doesNotContain("\ufffd");
        }
    }

    @Test
    void formatsForOneSheetGetNumberedFiles() throws IOException {
        Run run = Run.of("draw", drawable(), "-o", folder.resolve("sheets.DXF"), "--design");
        assertThat(run.err()).contains("sheets-1.DXF", "sheets-2.DXF");
        assertThat(folder.resolve("sheets-2.DXF"))
                .content(StandardCharsets.UTF_8)
                .endsWith("EOF\r\n");
    }

    @Test
    void aNumberedNameThatIsTakenByAFolderStopsAllWriting() throws IOException {
        Files.createDirectory(folder.resolve("sheets-2.svg"));
        assertThat(Run.of("draw", drawable(), "-o", folder.resolve("sheets.svg"), "--design")
                        .code())
                .isEqualTo(2);
        assertThat(folder.resolve("sheets-1.svg")).doesNotExist();
    }

    @Test
    void aTypeWithNoDrawingGetsAMessageAndNoFile() throws IOException {
        Run run = Run.of("draw", Run.table(folder, Run.PASSING), "-o", folder.resolve("sheets.pdf"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("B1", "has no working drawings", "is not written");
        assertThat(folder.resolve("sheets.pdf")).doesNotExist();
    }

    @Test
    void anotherFormatIsRefused() throws IOException {
        Run run = Run.of("draw", Run.table(folder, Run.PASSING), "-o", folder.resolve("sheets.dwg"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(".pdf, .dxf, .svg");
    }
}
