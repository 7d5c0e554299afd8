package org.rigel.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.rigel.drawing.Scene;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

class PagesTest {
    private static final int CHAPTERS = 25;

    /** Chapters of random length, so that headings and figures meet the foot of a page in every way. */
    private static Written sample() {
        Random random = new Random(1);
        List<Inline.Link> entries = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < CHAPTERS; i++) {
            List<Block> body = new ArrayList<>(List.of(
                    new Block.Figure(new Scene(100, 20 + random.nextInt(300), List.of()), "Figure " + i + ".")));
            for (int j = 0; j < 4; j++) {
                body.add(section("", "Heading", List.of(table(1 + random.nextInt(40), "cell"))));
            }
            blocks.add(section("c" + i, "Chapter " + i + ".", body));
            entries.add(new Inline.Link("c" + i, "Entry " + i + "."));
        }
        blocks.add(0, new Block.Contents("Contents", entries));
        return new Written(blocks);
    }

    private static Block section(String id, String heading, List<Block> body) {
        return new Block.Section(id, new Inline.Words(heading), Inline.run(), Block.Folding.NEVER, () -> body);
    }

    private static Block table(int rows, String cell) {
        return new Block.Table(
                Block.Purpose.LIST,
                List.of(new Inline.Words("Head"), new Inline.Words("row")),
                Collections.nCopies(rows, List.of(new Inline.Words("a"), new Inline.Words(cell))));
    }

    /** The lines of each page, from the top. */
    private static List<List<String>> pages(PDDocument pdf) throws IOException {
        PDFTextStripper reader = new PDFTextStripper();
        reader.setSortByPosition(true);
        reader.setPageEnd("\f");
        return Stream.of(reader.getText(pdf).split("\f"))
                .map(page -> page.lines().toList())
                .toList();
    }

    @Test
    void pagesHaveHeadsNumbersAndNoLoneHeading() throws IOException {
        try (PDDocument pdf = sample().pdf()) {
            List<List<String>> pages = pages(pdf);
            for (int i = 1; i < pages.size(); i++) {
                List<String> lines = pages.get(i);
                assertThat(lines.get(0)).startsWith("Title Chapter");
                assertThat(lines.get(lines.size() - 1)).isEqualTo("Stamp Page " + (i + 1) + " of " + pages.size());
                assertThat(lines.get(lines.size() - 2)).matches("a cell|Figure.*");
                if (lines.contains("a cell")) {
                    assertThat(lines.get(lines.indexOf("a cell") - 1)).isEqualTo("Head row");
                }
            }
            assertThat(pages.stream().flatMap(List::stream).filter(line -> line.startsWith("Figure")))
                    .hasSize(CHAPTERS);
        }
    }

    @Test
    void contentsAndBookmarksLeadToTheirChapters() throws IOException {
        try (PDDocument pdf = sample().pdf()) {
            List<List<String>> pages = pages(pdf);
            PDOutlineItem bookmark =
                    pdf.getDocumentCatalog().getDocumentOutline().getFirstChild();
            for (int i = 0; i < CHAPTERS; i++) {
                bookmark = bookmark.getNextSibling();
                PDPage page = bookmark.findDestinationPage(pdf);
                int index = pdf.getPages().indexOf(page);
                assertThat(pages.get(index)).contains("Chapter " + i + ".");
                assertThat(pages.get(0)).contains("Entry " + i + ". " + (index + 1));
                assertThat(bookmark.children()).hasSize(4);
            }
            assertThat(pdf.getPage(0).getAnnotations()).hasSize(CHAPTERS);
        }
    }

    @Test
    void aCellTallerThanAPageLosesNothing() throws IOException {
        try (PDDocument pdf = new Written(List.of(table(1, "word ".repeat(5000)))).pdf()) {
            assertThat(pdf.getNumberOfPages()).isGreaterThan(2);
            assertThat(new PDFTextStripper().getText(pdf).split("word", -1)).hasSize(5001);
        }
    }

    @Test
    void wordGetsHeadingsRepeatedHeadsAndAContentsField() throws IOException {
        Written written = new Written(List.of(
                new Block.Contents("Contents", List.of(new Inline.Link("c", "Chapter"))),
                section("c", "Chapter", List.of(section("", "Heading", List.of(table(2, "cell")))))));

        assertThat(written.docx())
                .containsSubsequence(
                        "TOC \\o", "w:anchor=\"_Ref1\"", "Heading1", "w:name=\"_Ref1\"", "Heading2", "<w:tblHeader/>");
        assertThat(written.html()).contains("href=\"#c\"", "id=\"c\"").doesNotContain("http", "src=");
    }
}
