package org.rigel.code.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.M_STEEL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Box;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.file.SheetFormat;
import org.rigel.drawing.sheet.DrawingSheet;
import org.rigel.drawing.sheet.Format;
import org.rigel.drawing.sheet.Table;
import org.rigel.drawing.sheet.TitleBlock;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.engine.TitleFields;
import org.rigel.engine.WorkingDrawings;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.testkit.Trial;

class SheetsTest {
    private static final String AUDIT = """
            import sys, ezdxf
            for name in sys.argv[1:]:
                document = ezdxf.readfile(name)
                auditor = document.audit()
                texts = [text.dxf.text for text in document.modelspace().query("TEXT")]
                faults = [entry.message for entry in auditor.errors + auditor.fixes]
                print(faults, document.units, "REINFORCEMENT" in document.layers, "\\u041f\\u043e\\u0437." in texts)
            """;

    static Stream<ElementResult> variants() {
        Code code = Codes.installed().type("precast-building").orElseThrow().code();
        String table = code.examples().stream()
                .filter(example -> example.id().equals("precast-variants"))
                .findFirst()
                .orElseThrow()
                .table();
        List<ElementResult> designed = Results.check(OpenedFile.table(table, "variants.csv")).elements().stream()
                .filter(variant -> variant.status() != Status.NOT_COVERED)
                .toList();
        assertThat(designed).hasSize(6).allMatch(variant -> variant.status() == Status.PASS);
        return designed.stream();
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aVariantIsLegibleAndItsSchedulesAgreeWithItsViews(ElementResult variant) {
        for (Language language : Language.values()) {
            assertLegible(variant, language);
        }
        for (MemberViews member : Drafter.membersOf(variant.worked(0).get(FRAME))) {
            assertThat(ledPositions(member))
                    .containsAll(member.pieces().all().stream()
                            .map(piece -> String.valueOf(piece.position()))
                            .toList());
            assertAddsUp(member);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            building | B_total=6; L_total=6; storeys=2; H_storey=2
            building | B_total=72; L_total=200; storeys=16; H_storey=12; k_l0=1; v_long=1; concrete=C32/40; R0=900
            building | B_total=35; L_total=101; n_spans=4; n_bays=33; B1=900
            slab     | span=12; B1=2000; h=700; s_mesh=50; s1=50; s2=50; bar2=20
            slab     | span=3; B1=900; h=250; s1=1000; s2=1000; s_mesh=400; bar_loop=40
            girder   | span=12; h=1500; b=800; cages=3; bar2_length=100
            girder   | span=8; b_col=500; h=1500; v_d=0
            girder   | span=8; b_col=500; h=1100; v_d=120
            girder   | span=3; b_col=1200; h=300; b=150; bar2=0; s1=1000; s2=1000
            column   | bc=1200; n_bars=12; bar=40; H_storey=12; h_girder=1500; s_w=1000
            column   | bc=200; H_storey=2; h_girder=1500; s_w=50; cage=tied
            pad      | a=12000; h1=1200; h2=1200; h3=1200; a2=8000; a3=4000; s_mesh=50; bc=1200; depth=6
            pad      | a=600; a2=400; bc=200; h1=200; h2=150; s_mesh=400; blinding=false
            """)
    void theEndsOfTheRangesFitTheirSheets(String type, String changes) {
        assertLegible(Samples.of(type, changes).result(), Language.UK);
    }

    @Test
    void onlyAMemberThatDoesNotPassIsStamped() {
        assertThat(words(Samples.girder(""))).doesNotContain("NOT FOR");
        assertThat(words(Samples.girder("v_d=20"))).contains("DOES NOT PASS", "Bending");
        assertThat(words(Samples.column("k_l0=2"))).contains("NOT VERIFIED");
    }

    @Test
    void curtailedBarsAreDrawnForTheWorstCase() {
        Trial girder = Samples.girder("case=light; v_d=5", "case=heavy; v_d=10");
        assertThat(words(girder))
                .contains("Ø22 A400C l=" + Math.round(Samples.girder("").value("bar2_length")));
    }

    @Test
    void theTitleBlockShowsTheProject() {
        TitleFields fields = new TitleFields("Store <&>", "26-01", "Sumy", "Office", "Author", "Checker", "P", "12.26");
        List<ElementResult> two =
                List.of(Samples.slab("").result(), Samples.pad("").result());
        assertThat(WorkingDrawings.of(two, fields, Language.EN).scenes())
                .hasSize(2)
                .allSatisfy(sheet -> assertThat(words(sheet))
                        .contains("Store <&>", "26-01", "Sumy", "Office", "Author", "Checker", "12.26"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            section  |                | has no working drawings
            slab     | h=             | its input has errors
            slab     | steel=A600     | prestressed
            building | R0=50; depth=3 | has no design
            """)
    void whatIsNotDrawnSaysWhy(String type, @Nullable String changes, String why) {
        WorkingDrawings drawings =
                draw(Samples.of(type, changes == null ? "" : changes).result(), Language.EN);
        assertThat(drawings.sheets()).isEmpty();
        assertThat(drawings.omissions().get(0).message().in(Language.EN)).contains(why);
    }

    @Test
    void ezdxfFindsNoFault(@TempDir Path folder) throws IOException, InterruptedException {
        Path python = Path.of("/usr/bin/python3");
        assumeTrue(
                Files.isExecutable(python)
                        && run(List.of(python.toString(), "-c", "import ezdxf"), folder)
                                .isEmpty(),
                "The DXF files are not audited: install the package python3-ezdxf");
        List<ElementResult> elements = List.of(
                Samples.building("B_total=20").result(),
                Samples.girder("v_d=20").result());
        List<Scene> sheets =
                WorkingDrawings.of(elements, TitleFields.NONE, Language.UK).scenes();
        List<String> command = new ArrayList<>(List.of(python.toString(), "-c", AUDIT));
        for (Map.Entry<Path, byte[]> file :
                SheetFormat.DXF.files(folder.resolve("sheet.dxf"), sheets, "").entrySet()) {
            command.add(Files.write(file.getKey(), file.getValue()).toString());
        }
        assertThat(run(command, folder).lines()).hasSameSizeAs(sheets).containsOnly("[] 4 True True");
    }

    /** What a program prints; its errors are among that only if it fails. */
    private static String run(List<String> command, Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        return Files.readString(process.exitValue() == 0 ? out : err);
    }

    private static WorkingDrawings draw(ElementResult element, Language language) {
        return WorkingDrawings.of(List.of(element), TitleFields.NONE, language);
    }

    private static String words(Trial trial) {
        return words(draw(trial.result(), Language.EN).scenes().get(0));
    }

    private static String words(Scene sheet) {
        return sheet.texts().stream().map(Shape.Text::text).collect(Collectors.joining(" "));
    }

    private static void assertLegible(ElementResult element, Language language) {
        WorkingDrawings drawings = draw(element, language);
        assertThat(drawings.omissions())
                .extracting(omission -> omission.message().in(language))
                .isEmpty();
        for (Scene sheet : drawings.scenes()) {
            assertThat(new Format(sheet.width(), sheet.height())).isEqualTo(Format.A1);
            assertThat(sheet.overlaps(Format.A1.frame())).isEmpty();
            assertThat(words(sheet)).contains(text("warning.method").in(language));
        }
    }

    /** The texts of a member's views that stand on the shelf of a leader. */
    private static List<String> ledPositions(MemberViews member) {
        DrawingSheet unused = new DrawingSheet(
                Format.A1,
                new TitleBlock(
                        new TitleBlock.Labels("", "", "", "", "", "", "", "", ""), "", "", "", "", "", "", List.of()));
        List<String> led = new ArrayList<>();
        for (Scene view : member.views(new Drafter(unused, Language.EN))) {
            List<Box> leaders = view.shapes().stream()
                    .filter(shape ->
                            shape instanceof Shape.Path && shape.pen().layer().equals("LEADER"))
                    .map(shape -> shape.bounds().grown(1))
                    .toList();
            view.texts().stream()
                    .filter(text -> text.pen().equals(Pen.TEXT) && text.size() == SheetView.TEXT_SIZE)
                    .filter(text -> leaders.stream().anyMatch(text.bounds()::overlaps))
                    .forEach(text -> led.add(text.text()));
        }
        return led;
    }

    /** Reads the printed figures: the rows with their sum, and each class's diameters with theirs. */
    private static void assertAddsUp(MemberViews member) {
        List<Table> tables = new Schedules(Language.EN).of(member);
        List<Double> rows = masses(
                tables.get(0).scene().texts().stream().filter(text -> text.at().x() > 165));
        List<Double> used = masses(tables.get(tables.size() - 1).scene().texts().stream());
        double total = rows.get(rows.size() - 1);
        assertThat(total).isCloseTo(member.size(M_STEEL), within(0.005));
        assertThat(rows).hasSize(member.pieces().all().size() + 1);
        assertThat(rows.stream().mapToDouble(Double::doubleValue).sum()).isCloseTo(2 * total, within(1e-6));
        assertThat(used).endsWith(total);
        assertThat(used.stream().mapToDouble(Double::doubleValue).sum()).isCloseTo(3 * total, within(1e-6));
    }

    private static List<Double> masses(Stream<Shape.Text> texts) {
        return texts.map(Shape.Text::text)
                .filter(text -> text.matches("\\d+\\.\\d\\d"))
                .map(Double::valueOf)
                .toList();
    }
}
