package org.rigel.drawing.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.drawing.Figures;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.Svg;
import org.rigel.drawing.file.Dxf;
import org.rigel.drawing.file.Pdf;

/** A typical working drawing. Run it with a folder to get it in each format to look at. */
public final class SampleSheet {
    static final TitleBlock TITLE = new TitleBlock(
            new TitleBlock.Labels("Зм.", "Кільк.", "Арк.", "№ док.", "Підпис", "Дата", "Стадія", "Аркуш", "Аркушів"),
            "001-КЗ",
            "Майданчик",
            "Триповерхова виробнича будівля",
            "Перекриття",
            "Р",
            "Організація",
            Stream.of("Розробив", "Перевірив", "Н. контр.", "Затвердив")
                    .map(role -> new TitleBlock.Signer(role, "", ""))
                    .toList());

    private SampleSheet() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        List<Scene> sheets = sheets();
        Files.writeString(folder.resolve("sheet.svg"), Svg.file(sheets.get(0)));
        Files.writeString(folder.resolve("sheet.dxf"), Dxf.file(sheets.get(0)));
        try (OutputStream out = Files.newOutputStream(folder.resolve("sheet.pdf"))) {
            Pdf.write(sheets, "Перекриття", out);
        }
    }

    public static List<Scene> sheets() {
        return new DrawingSheet(Format.A1, TITLE)
                .stamp("НЕ ПРОХОДИТЬ")
                .notes(
                        "Примітки",
                        List.of(
                                "Бетон класу С20/25.",
                                "Розміри наведено в міліметрах, позначки рівнів у метрах. Захисний шар бетону до робочої арматури 30 мм."))
                .group("Схема перекриття")
                .add(plan())
                .group("Ригель Р1")
                .add(girder())
                .add(section())
                .add(schedule(4))
                .add(bent())
                .add(steel())
                .group("Фундамент Ф1")
                .add(footing())
                .sheets();
    }

    static Table schedule(int rows) {
        Table table = new Table("Специфікація", 15, 60, 65, 10, 15, 20)
                .alignLeft(1, 2)
                .head(15, "Поз.", "Позначення", "Найменування", "Кіл.", "Маса од., кг", "Примітка")
                .group(2, "Деталі");
        for (int i = 1; i <= rows; i++) {
            table.row(String.valueOf(i), "ДСТУ 3760:2019", "Ø22 А400С l=5950", "2", "17,76", "35,51");
        }
        return table;
    }

    private static Table steel() {
        return new Table("Відомість витрати сталі, кг", 40, 15, 15, 20, 15, 20, 20)
                .head(
                        8,
                        List.of(
                                Cell.of("Марка елемента").spanning(1, 2),
                                Cell.of("А240С").spanning(3, 1),
                                Cell.of("А400С").spanning(2, 1),
                                Cell.of("Всього").spanning(1, 2)))
                .head(8, "Ø6", "Ø8", "Разом", "Ø22", "Разом")
                .row("Р1", "4,1", "12,3", "16,4", "71,0", "71,0", "87,4");
    }

    private static Table bent() {
        SheetView loop = new SheetView("", 10, ',');
        loop.line(Pen.BAR, -100, 0, -40, 0, -40, 200)
                .arc(Pen.BAR, 0, 200, 40, 0, 180)
                .line(Pen.BAR, 40, 200, 40, 0, 100, 0)
                .dimension(Side.LEFT, 0, 240)
                .dimension(Side.BOTTOM, -100, -40, 40, 100);
        return new Table("Відомість деталей", 20, 70)
                .head(15, "Поз.", "Ескіз")
                .row(List.of(Cell.of("5"), Cell.of(loop.scene())));
    }

    private static Scene plan() {
        SheetView plan = new SheetView("Схема перекриття", 200, ',');
        for (int i = 0; i <= 8; i++) {
            plan.axis(Side.BOTTOM, 6000 * i, String.valueOf(i + 1)).rect(Fill.NONE, 6000 * i - 150, 0, 300, 18000);
        }
        for (int i = 0; i < 4; i++) {
            plan.axis(Side.LEFT, 6000 * i, "АБВГ".substring(i, i + 1));
        }
        plan.section(Side.LEFT, 15000, "1")
                .rect(Fill.NONE, -400, -400, 48800, 18800)
                .text(9000, 9000, "П1")
                .label(24000, 15000, "Р1")
                .dimension(
                        Side.BOTTOM,
                        IntStream.rangeClosed(0, 8).mapToDouble(i -> 6000 * i).toArray())
                .dimension(Side.BOTTOM, 0, 48000)
                .dimension(Side.LEFT, 0, 6000, 12000, 18000)
                .dimension(Side.LEFT, 0, 18000);
        return plan.scene();
    }

    private static Scene girder() {
        SheetView girder =
                new SheetView("Ригель Р1", 20, ',').stamp("НЕ ПРОХОДИТЬ").section(Side.LEFT, 3000, "2");
        girder.line(Pen.THIN, 0, 0, 6000, 0, 6000, 600, 0, 600, 0, 0)
                .line(Pen.BAR, 25, 45, 5975, 45)
                .line(Pen.BAR, 900, 105, 5100, 105)
                .line(Pen.BAR, 25, 560, 5975, 560);
        double[] stirrups = IntStream.rangeClosed(0, 29)
                .mapToDouble(
                        i -> i <= 10 ? 75 + 150 * i : i <= 19 ? 1575 + 2850.0 / 9 * (i - 10) : 4425 + 150 * (i - 19))
                .toArray();
        Arrays.stream(stirrups).forEach(x -> girder.line(Pen.BAR.withWeight(0.35), x, 20, x, 580));
        girder.dimension(
                        Side.BOTTOM,
                        DoubleStream.concat(DoubleStream.of(0, 6000), Arrays.stream(stirrups))
                                .toArray())
                .dimension(Side.BOTTOM, 0, 6000)
                .dimension(Side.RIGHT, 0, 600)
                .position("1", 450, 45)
                .position("2", 2050, 105)
                .position("3", 1125, 350, 1275, 350)
                .position("4", 4000, 560);
        SheetView moments = new SheetView("Епюра матеріалів", 20, ',');
        moments.diagram(
                        Fill.NONE,
                        true,
                        IntStream.rangeClosed(0, 30)
                                .mapToObj(i -> new double[] {200 * i, -4.0 * i * (30 - i)})
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                .line(Pen.OUTLINE, 0, 0, 0, -600, 1250, -600, 1250, -1000, 4750, -1000, 4750, -600, 6000, -600, 6000, 0)
                .text(3000, -1000, Side.BOTTOM, Sketch.symbol("M_Rd") + " = 310 кН·м")
                .dimension(Side.TOP, 0, 1250, 4750, 6000);
        return SheetView.column(List.of(girder, moments));
    }

    private static Scene section() {
        SheetView section = new SheetView("2–2", 10, ',');
        section.rect(Fill.NONE, 0, 0, 250, 600);
        for (double x : new double[] {50, 200}) {
            section.bar(x, 45, 22).bar(x, 105, 22).bar(x, 560, 12).line(Pen.BAR, x - 15, 20, x - 15, 580);
        }
        section.dimension(Side.BOTTOM, 0, 50, 200, 250)
                .dimension(Side.BOTTOM, 0, 250)
                .dimension(Side.LEFT, 0, 45, 105, 560, 600)
                .dimension(Side.LEFT, 0, 600)
                .position("1", 200, 45)
                .position("2", 200, 105)
                .position("3", 185, 330)
                .position("4", 50, 560, 200, 560);
        return section.scene();
    }

    private static Scene footing() {
        SheetView footing = new SheetView("Фундамент Ф1", 25, ',').axis(Side.BOTTOM, 0, "Б");
        for (double level : new double[] {-1150, -1050, -150, 0}) {
            footing.level(Side.RIGHT, level, Figures.level(level, ','));
        }
        footing.polygon(
                        Fill.HATCHED,
                        -1200,
                        -1050,
                        1200,
                        -1050,
                        1200,
                        -600,
                        600,
                        -600,
                        600,
                        -150,
                        -600,
                        -150,
                        -600,
                        -600,
                        -1200,
                        -600)
                .polygon(Fill.BLANK, -275, -150, -250, -750, 250, -750, 275, -150)
                .rect(Fill.NONE, -1300, -1150, 2600, 100)
                .rect(Fill.NONE, -200, -700, 400, 1200)
                .breakLine(-200, 500, 200, 500)
                .label(900, -1100, "Підготовка С8/10")
                .dimension(Side.BOTTOM, -1300, -1200, -600, 0, 600, 1200, 1300)
                .dimension(Side.TOP, -600, -275, -200, 200, 275, 600)
                .dimension(Side.LEFT, -1150, -1050, -600, -150);
        return footing.scene();
    }
}
