package org.rigel.drawing.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rigel.drawing.Figures;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;

class DrawingSheetTest {
    @Test
    void theSampleFillsOneSheet() {
        assertThat(SampleSheet.sheets()).singleElement().satisfies(sheet -> {
            assertThat(List.of(sheet.width(), sheet.height())).containsExactly(841.0, 594.0);
            assertThat(sheet.overlaps(Format.A1.frame())).isEmpty();
            assertThat(texts(List.of(sheet)))
                    .contains("Ригель Р1 (1:20)", "10×150=1500", "−1,050", "0,000", "НЕ ПРОХОДИТЬ");
        });
    }

    @Test
    void aViewIsAtItsScaleEvenIfThatNeedsLargerPaper() {
        SheetView view = new SheetView("", 25, '.');
        view.rect(Fill.NONE, 0, 0, 25_000, 500);
        Scene sheet = new DrawingSheet(Format.A1, SampleSheet.TITLE)
                .add(view.scene())
                .sheets()
                .get(0);
        assertThat(sheet.width()).isEqualTo(Format.A0.width());
        assertThat(sheet.shapes())
                .filteredOn(shape -> shape.pen().equals(Pen.OUTLINE))
                .singleElement()
                .satisfies(outline -> assertThat(outline.bounds().width()).isCloseTo(1000, within(1e-6)));
    }

    @Test
    void aLongTableGoesOnUnderItsHead() {
        List<Scene> sheets = new DrawingSheet(Format.A3, SampleSheet.TITLE)
                .add(SampleSheet.schedule(90))
                .sheets();
        assertThat(sheets).hasSizeGreaterThan(1).allMatch(sheet -> sheet.width() == Format.A3.width());
        assertThat(Collections.frequency(texts(sheets), "17,76")).isEqualTo(90);
        assertThat(sheets).allSatisfy(sheet -> assertThat(texts(List.of(sheet))).contains("Найменування"));
    }

    @Test
    void aGroupsNoteStandsOnlyOnItsSheets() {
        Scene wide = new Scene(500, 500, List.of());
        List<Scene> sheets = new DrawingSheet(Format.A1, SampleSheet.TITLE)
                .notes("N", List.of("all"))
                .group("A")
                .add(wide)
                .note("first")
                .group("B")
                .add(wide)
                .note("second")
                .sheets();
        assertThat(texts(sheets.subList(0, 1))).contains("all", "first").doesNotContain("second");
        assertThat(texts(sheets.subList(1, 2))).contains("all", "second").doesNotContain("first");
    }

    @Test
    void aCellWithNoColumnIsNotDropped() {
        assertThatThrownBy(new Table("T", 20).row("a", "b")::scene).hasMessageContaining("'b'");
    }

    @Test
    void everyBlockIsPlacedOnceAndNoTextOverlaps() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            String words = "слово ".repeat(random.nextInt(40)) + "Щ".repeat(random.nextInt(60));
            Format format = List.of(Format.A1, Format.A2, Format.A3, Format.A4).get(seed % 4);
            DrawingSheet drawing = new DrawingSheet(
                            format,
                            new TitleBlock(
                                    SampleSheet.TITLE.labels(),
                                    words,
                                    words,
                                    words,
                                    words,
                                    words,
                                    words,
                                    List.of(new TitleBlock.Signer(words, words, words))))
                    .stamp("!" + words)
                    .notes("N", Collections.nCopies(random.nextInt(12), words));
            int count = random.nextInt(12);
            for (int i = 0; i < count; i++) {
                if (random.nextInt(3) == 0) {
                    drawing.group("G" + i)
                            .add(SampleSheet.schedule(random.nextInt(30)).row("", words));
                }
                drawing.add(view("V" + i, random));
            }
            List<Scene> sheets = drawing.sheets();
            for (Scene sheet : sheets) {
                assertThat(sheet.overlaps(new Format(sheet.width(), sheet.height()).frame()))
                        .as("seed %d", seed)
                        .isEmpty();
            }
            assertThat(texts(sheets))
                    .filteredOn(text -> text.startsWith("V"))
                    .hasSize(count)
                    .doesNotHaveDuplicates();
        }
    }

    private static Scene view(String caption, Random random) {
        SheetView view = new SheetView(caption, 25, '.');
        double size = random.nextInt(10, 9000);
        view.rect(Fill.NONE, 0, 0, size, size / 2);
        for (int i = random.nextInt(8); i > 0; i--) {
            Side side = Side.values()[random.nextInt(4)];
            double place = random.nextDouble(size / 2);
            view.axis(side, place, "A" + i)
                    .level(i % 2 == 0 ? Side.LEFT : Side.RIGHT, place, Figures.level(place, '.'))
                    .section(side, place, "S" + i)
                    .dimension(side, 0, place)
                    .position("P" + i, place, place);
        }
        return view.scene();
    }

    private static List<String> texts(List<Scene> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.texts().stream())
                .map(Shape.Text::text)
                .toList();
    }
}
