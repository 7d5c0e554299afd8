package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.table.TableExport;
import org.rigel.exchange.workbook.Cell;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.exchange.workbook.WorkbookWriter;
import org.rigel.model.Inputs;
import org.rigel.model.UnreadCell;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;

class TablesTest {
    private static final List<String> HEADER =
            List.of("name", "type", "case", "section", "grade", "L [m]", "My [kN*m]");
    private static final String CLEAN =
            "name,type,section,grade,L,My,role\nB1,steel-member,HEB200,C255,6.125,-1200.5,chord\n";

    @TempDir
    Path folder;

    private static String model(OpenedFile file) {
        return new String(ModelFile.content(file.project()), StandardCharsets.UTF_8);
    }

    private static OpenedFile book(NewSheet... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        WorkbookWriter.write(List.of(sheets), bytes);
        return OpenedFile.read(bytes.toByteArray(), "t.xlsx");
    }

    private static OpenedFile exported(OpenedFile file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new TableExport(file.project()).write(List.of(), Language.UK, bytes);
        return OpenedFile.read(bytes.toByteArray(), "t.xlsx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Назва;Тип;Переріз;Марка сталі;Довжина, м;Момент відносно осі y, кН·м;role\rB1;Сталевий елемент;HEB200;C255;6,125;−1 200,5;пояс",
                "Title, with, commas\nname\ttype\tsection\tgrade\tL\tMy\trole\n\t\t\t\tмм\tкНм\t–\nFloor 1\t\t\t\t\t\t\nB1\tsteel-member\tHEB200\tC255\t6125\t-1200.5\tchord",
                "<html><table><tr><th>name<th>type<th>section<th>grade<th>L<th>My<th>role<tr><td>B1<td>steel-member<td>HEB200<td>C255<td>6.125<td>-1&nbsp;200.5<td>chord"
            })
    void aTableAsPeopleSaveItGivesTheSameModel(String table) {
        assertThat(model(OpenedFile.table(table, "t"))).isEqualTo(model(OpenedFile.table(CLEAN, "t")));
    }

    @Test
    void sheetsJoinAndStoredNumbersAreNeverInDoubt() throws IOException {
        OpenedFile opened = book(
                NewSheet.of("cover", List.of("Block A"), List.of()),
                NewSheet.of(
                        "a",
                        HEADER,
                        List.of(List.of("B1", "steel-member", 1, "IPE300", "S235", 6.125, "4,5", "", "a remark"))),
                NewSheet.of("b", HEADER, List.of(List.of("B1", "steel-member", 2, "IPE300", "S235", 6.125, 1.234))));

        assertThat(opened.hasErrors()).isFalse();
        assertThat(Projects.elements(opened.project())).hasSize(1);
        assertThat(model(opened)).contains("L=\"6.125\"", "My=\"4.5\"", "My=\"1.234\"");
    }

    @Test
    void aBadCellIsNamedWithItsSheet() throws IOException {
        Results results = Results.check(book(NewSheet.of(
                "Beams",
                HEADER,
                List.of(
                        List.of("B1", "steel-member", "", "IPE300", "S235", 6, "NaN"),
                        List.of("B2", "steel-member", "", "IPE300", "S235", 6, 50)))));

        assertThat(results.elements()).map(ElementResult::status).containsExactly(Status.INVALID, Status.PASS);
        assertThat(Console.line(results.problems().get(0), Language.EN)).startsWith("t.xlsx[Beams]:2: error: B1: My");
    }

    @Test
    void forcesThatAreNotReadGiveNoPass() throws IOException {
        NewSheet members = NewSheet.of("a", HEADER, List.of(List.of("B1", "steel-member", "", "IPE300", "S235", 6)));

        assertThat(book(members, NewSheet.of("b", List.of("name", "My"), List.of(List.of("B1", 900))))
                        .hasErrors())
                .isTrue();
        for (String heading : List.of("\"Момент, кН·м\"", "elements")) {
            OpenedFile opened = OpenedFile.table(
                    "name,type,section,grade,L," + heading + "\nB1,steel-member,IPE300,S235,6,900", "t");
            assertThat(Results.check(opened).elements().get(0).status()).isEqualTo(Status.INVALID);
        }
    }

    @Test
    void everyExampleComesBackFromAnExport() throws IOException {
        for (Code code : Codes.installed().all()) {
            for (Code.Example example : code.examples()) {
                OpenedFile opened = OpenedFile.table(example.table(), example.id());
                OpenedFile again = exported(opened);

                assertThat(again.problems()).as(example.id()).isEmpty();
                assertThat(model(again)).isEqualTo(model(opened));
            }
        }
    }

    @Test
    void anyTableComesBackFromAnExportAndFromAModel() throws IOException {
        Random random = new Random(1);
        String[][] cells = {
            {"=1+2", "007", "Б-1", "@a", "\"a;b\"", "1.5", "_x0041_"},
            {"steel-member"},
            {"", "1", "+ULS"},
            {"", "A", "A / B//C"},
            {"IPE300", "HEB200", ""},
            {"S235", "S355"},
            {"6", "0.30000000000000004", "six", "1,250", ""},
            {"1e-9", "-12 tf*m", "#REF!", ""}
        };
        for (int i = 0; i < 30; i++) {
            StringBuilder table = new StringBuilder("name;type;case;#group;section;grade;L;My");
            for (int row = 0; row < 8; row++) {
                table.append('\n')
                        .append(Stream.of(cells)
                                .map(own -> own[random.nextInt(own.length)])
                                .collect(Collectors.joining(";")));
            }
            OpenedFile opened = OpenedFile.table(table.toString(), "t");
            OpenedFile once = exported(opened);

            assertThat(facts(once)).as(table.toString()).isEqualTo(facts(opened));
            assertThat(model(OpenedFile.read(ModelFile.content(opened.project()), "t.rigel")))
                    .isEqualTo(model(opened));
        }
    }

    /** Materials, sections and load cases may be listed in another order, and so may unread cells. */
    private static List<String> facts(OpenedFile file) {
        file.project().eAllContents().forEachRemaining(part -> {
            if (part instanceof Inputs inputs) {
                ECollections.sort(inputs.getUnread(), Comparator.comparing(UnreadCell::getColumn));
            }
        });
        Map<Boolean, List<String>> lines = model(file)
                .lines()
                .collect(Collectors.partitioningBy(line -> line.matches(" *<(material|section|load-case) .*")));
        return Stream.concat(
                        lines.getOrDefault(true, List.of()).stream().sorted(),
                        lines.getOrDefault(false, List.of()).stream())
                .toList();
    }

    @Test
    void anExportSaysThatItHoldsNoFrame() throws IOException {
        Path model = Files.writeString(folder.resolve("m.rigel"), """
                <rigel format="1" title="=Shed"><frame name="F"><node id="a" x="0"/><node id="b" x="6"/>
                <element type="steel-member" name="M1"><bar start="a" end="b"/></element></frame>
                <element type="steel-member" name="B1"/></rigel>""");

        assertThat(Run.of("export", model, "-o", folder.resolve("m.xlsx")).err())
                .contains("cannot hold a frame");
        OpenedFile again = OpenedFile.open(folder.resolve("m.xlsx"));
        assertThat(again.problems()).isEmpty();
        assertThat(again.project().getTitle()).isEqualTo("=Shed");
        assertThat(Projects.elements(again.project())).map(Projects::name).containsExactly("B1");
    }

    @Test
    void resultsAreExportedAsTextAndAreNoInput() throws IOException {
        Path table = Run.table(folder, Run.FAILING.replace("B2", "=1+2"));
        for (String language : List.of("en", "uk")) {
            Path book = folder.resolve(language + ".xlsx");
            Run.of("export", table, "-o", book, "--lang", language);
            Line result = Source.open(book).grids().get(1).lines().get(1);

            assertThat(result.at(1)).isEqualTo("=1+2");
            assertThat(result.kindAt(1)).isEqualTo(Cell.Kind.TEXT);
            assertThat(Double.parseDouble(result.at(3))).isGreaterThan(1);
            assertThat(Run.of("check", book)).isEqualTo(Run.of("check", table));
        }
    }

    @Test
    void aModelOfFramesIsExportedAsSaf() throws IOException {
        Path model = Files.writeString(folder.resolve("m.rigel"), """
                <rigel format="1"><material id="m" kind="steel" grade="S235"/><section id="s" designation="IPE300"/>
                <frame name="F"><node id="a" name="A" x="0" held="ux uy uz rx ry rz"/><node id="b" name="B" x="6"/>
                <element type="steel-member" name="M1" section="s" grade="m"><bar start="a" end="b"/></element></frame></rigel>""");
        Path book = folder.resolve("m.xlsx");

        assertThat(Run.of("export", model, "-o", book).err()).contains("as a SAF workbook");
        assertThat(Projects.frames(OpenedFile.open(book).project())).hasSize(1);
        assertThat(Run.of("import", book, Run.table(folder, Run.PASSING), "-o", folder.resolve("n.rigel"))
                        .err())
                .contains("Import it by itself");
        assertThat(Run.of("export", Run.table(folder, Run.PASSING), "--saf", "-o", book)
                        .code())
                .isEqualTo(2);
    }

    @Test
    void aSafWorkbookWithAnUnreadableSheetIsRefusedWhole() throws IOException {
        OpenedFile opened =
                book(NewSheet.of("StructuralCurveMember", List.of("Name"), List.of(Collections.nCopies(16_385, "B"))));

        assertThat(opened.project().getGroups()).isEmpty();
        assertThat(opened.problems())
                .singleElement()
                .matches(problem -> problem.message().in(Language.EN).contains("16384 columns"));
    }

    @Test
    void aTemplateHasUnitsAndLists() throws Exception {
        Path file = folder.resolve("t.xlsx");

        assertThat(Run.of("template", "steel-member", "-o", file).code()).isZero();
        List<Grid> grids = Source.open(file).grids();
        assertThat(grids.get(0).lines().get(0).texts()).contains("My [kN*m]");
        assertThat(grids.get(1).lines()).flatMap(Line::texts).contains("continuous", "IPE300");
        assertThat(Run.of("check", file).err()).contains("no elements").hasLineCount(1);
    }

    @Test
    void aFilePastALimitIsRefused() throws IOException {
        Path huge = folder.resolve("huge.rigel");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(513L << 20);
        }

        assertThat(Run.of("check", huge).err()).contains("512 MB");
        assertThat(Run.of("check", Run.table(folder, "B,a,b,c,d\n".repeat(1_048_576)))
                        .err())
                .contains("1048576 rows");
        assertThat(Run.of("check", Run.table(folder, "x".repeat(32_768))).err()).contains("32767 characters");
        assertThat(Run.of("check", Run.table(folder, ",".repeat(16_384))).err()).contains("16384 columns");
    }
}
