package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.imports.TableImport;
import org.rigel.exchange.table.Change;
import org.rigel.model.Project;
import org.rigel.model.file.ModelFile;

class ForcesTest {
    private static final String MEMBERS = "name,elements,section,grade,L\nC1,1-2,HEB200,S235,4\n";
    private static final String LIRA = """
            Усилия

            № элем;№ сечен;"N
            (т)";Mk (т*м);My (т*м);Qz (т);Mz (т*м);Qy (т);№ загруж
            1;1;-10;0;1,5;2;0;0;1
            2;1;-8;0;-3;1;0,5;4;1
            """;
    private static final String ENVELOPE =
            "N=\"-98.0665\" My=\"-29.41995\" Mz=\"4.903325\" Vz=\"19.6133\" Vy=\"39.2266\" Mx=\"0\"";

    @TempDir
    Path folder;

    private static TableImport read(String forces, String members, Mapping mapping) {
        return TableImport.of(List.of(Source.of(forces, "f"), Source.of(members, "m")), mapping);
    }

    private static String model(Project project) {
        return new String(ModelFile.content(project), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {LIRA, """
            Единицы измерения:
            - Силы: Т
            - Единицы длины для силовых факторов: м
            Элемент;Сечение;Загружение;Номер формы;Значение;;;;;
            ;;;;N;Mk;My;Qz;Mz;Qy
            1;1;1;M1;-99;0;99;99;0;0
            ;1;1;LS+SD;-10;0;1,5;2;0;0
            2;1;1;;-8;0;-3;1;0,5;4
            """, """
            <html>Единицы измеpения усилий: т<br>Единицы измеpения моментов: т*м<table>
            <tr><td><td>1-1<td>2-1<tr><td colspan=3>1 - ПОСТОЯННОЕ<tr><td>N<td>-10<td>-8
            <tr><td>MY<td>1.5<td>-3<tr><td>QZ<td>2<td>1<tr><td>MZ<td><td>0.5<tr><td>QY<td><td>4</table>
            """, """
            № елем;№ перер;№ стовпця;Група РСЗ;Критерій;N (т);Mk (т*м);My (т*м);Qz (т);Mz (т*м);Qy (т);№№ завант
            1;1;1;A1;2;-10;0;1,5;2;0;0;1 2
            2;1;1;A1;14;-8;0;-3;1;0,5;4;1 2
            """, """
            № элем;№ сечен;N (т);Mk;My;Qz;Mz;Qy;№ загруж
            -;-;т;т*м;(т*м);т;т*м;т;-
            1,00;1,00;-10;0;1,5;2;0;0;1,00
            2,00;1,00;-8;0;-3;1;0,5;4;1
            """})
    void aMemberTakesTheLargestForcesOfItsElements(String forces) {
        TableImport read = read(forces, MEMBERS, Mapping.NONE);

        assertThat(read.problems())
                .map(problem -> Console.line(problem, Language.EN))
                .isEmpty();
        assertThat(model(read.project())).contains(ENVELOPE).containsOnlyOnce("<case ");
        assertThat(Text.of(read.assumptions()).in(Language.EN))
                .contains("1 tf = 9.80665 kN", "N is positive in tension");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -3;      | #REF!;   | #REF!
            Qz (т)   | Qz       | no unit
            Qz (т)   | Qz (м)   | no unit
            Qz (т)   | Шо (т)   | lacks Vz
            2;1;-8   | 3;1;-8   | finite element 2
            2;1;-8   | x;1;-8   | “x”
            0,5;4;1  | 0,5      | 7 cells
            """)
    void forcesInDoubtMakeTheMemberInvalidForGood(String sound, String faulty, String said) {
        TableImport read = read(LIRA.replace(sound, faulty), MEMBERS, Mapping.NONE);

        assertThat(read.problems())
                .anyMatch(problem -> problem.message().in(Language.EN).contains(said));
        assertThat(Results.check(OpenedFile.read(ModelFile.content(read.project()), "m.rigel"))
                        .status())
                .isEqualTo(Status.INVALID);
    }

    @Test
    void aMappingCombinesRenamesAndIsRemembered() throws Exception {
        Mapping mapping = Mapping.NONE
                .with(Mapping.Kind.COMBINATION, "=ULS", "1,35*1 + 1.5*2")
                .with(Mapping.Kind.UNIT, "force", "kN")
                .with(Mapping.Kind.SIGN, "N", "-1")
                .with(Mapping.Kind.COLUMN, "Прокат", "section")
                .with(Mapping.Kind.SECTION, "двотавр 1", "HEB200");
        String forces = LIRA + "1;1;-20;0;0;0;0;0;2\n2;1;20;0;0;0;0;0;2\n";
        String members = "name;elements;Прокат;grade;L\nC1;1 2;Двотавр 1;S235;4";

        assertThat(Mapping.read(Source.of(mapping.write(), "rules"))).isEqualTo(mapping);
        assertThat(model(read(forces, members, mapping).project())).contains("N=\"43.5\"", "N=\"-19.2\"", "HEB200");
        assertThat(Text.of(read(forces, MEMBERS, Mapping.NONE).assumptions()).in(Language.EN))
                .contains("NOT COMBINED");
    }

    @Test
    void aPreviewHasItsProblemsInPlace() {
        TableImport read = read(LIRA, MEMBERS.replace("HEB200", "Двотавр"), Mapping.NONE);
        Results results = Results.check(new OpenedFile(read.project(), read.problems()));

        assertThat(TableImport.inPlace(read.readings().get(0), results.problems()))
                .containsOnlyKeys(new TableImport.Spot(2, 2));
        assertThat(read.unknownNames(results.elements())).containsExactly("Двотавр");
        assertThat(read.suggestedMembers()).hasSize(3);
    }

    @Test
    void importingAgainUpdatesForcesAndKeepsSettings() {
        Project project = OpenedFile.table("""
                name,type,case,section,grade,L,Lz,N,F,q_sls
                C1,steel-member,1,HEB240,S235,4,2,-5,7,
                C1,steel-member,9,HEB240,S235,4,2,-6,7,
                C1,steel-member,SLS,HEB240,S235,4,2,,7,3
                B7,steel-member,1,HEB240,S235,4,2,-6,,
                """, "t").project();
        TableImport read = read(LIRA + "1;1;-1;0;0;0;0;0;2\n", MEMBERS + "C2,2,IPE200,S235,3", Mapping.NONE);

        assertThat(read.update(project, false))
                .map(change -> change.in(Language.EN))
                .contains(
                        "C1, 1: N changes from -5 kN to -98.0665 kN.",
                        "C1: section stays HEB240; the table gives HEB200.",
                        "C1, 2: load case added.",
                        "C1, 9: load case removed, as the tables no longer have it.",
                        "C2: added.",
                        "B7: not in the tables; it stays with its old forces.");
        String updated = model(project);
        assertThat(updated)
                .contains(ENVELOPE + " F=\"7\"", "Mx=\"0\" F=\"7\"", "Lz=\"2\"", "q_sls=\"3\"")
                .doesNotContain("HEB200", "name=\"9\"");
        assertThat(read.update(project, false)).map(Change::kind).containsOnly(Change.Kind.KEPT, Change.Kind.ABSENT);
        assertThat(model(project)).isEqualTo(updated);
        read.update(project, true);
        assertThat(model(project)).contains("HEB200", "Lz=\"2\"");
    }

    @Test
    void aNewElementGoesIntoItsGroup() {
        String table = "#group,name,type\nA / B,C1,steel-member\n";
        String more = table + "A / B,C2,steel-member\nA / D,C3,steel-member";
        Project project = OpenedFile.table(table, "t").project();

        TableImport.of(List.of(Source.of(more, "t")), Mapping.NONE).update(project, false);

        assertThat(model(project)).isEqualTo(model(OpenedFile.table(more, "t").project()));
    }

    @Test
    void theCommandShowsItsAssumptionsAndItsChanges() throws IOException {
        Path forces = Files.write(folder.resolve("f.csv"), LIRA.getBytes("windows-1251"));
        Path members = Files.writeString(folder.resolve("m.csv"), MEMBERS);
        Path model = folder.resolve("m.rigel");

        assertThat(Run.of("check", forces).err()).contains("table of members");
        assertThat(Run.of("check", members).err()).contains("no table gives their forces");
        assertThat(Run.of("import", forces, members, "-o", model).err()).contains("assumed: Forces are read in tf");
        Files.writeString(forces, LIRA.replace("-10", "-20"));
        Run again = Run.of("import", forces, members, "--update", model, "-o", model);
        assertThat(again.out()).isEqualTo("C1, 1: N changes from -98.0665 kN to -196.133 kN.\n");
        assertThat(model).content().contains("-196.133");
    }

    @Test
    void loadCasesWithNoCombinationWarnUntilAnUpdateCombinesThem() throws IOException {
        String warning = "no ultimate combination";
        Path forces = Files.writeString(folder.resolve("f.csv"), LIRA);
        Path members = Files.writeString(folder.resolve("m.csv"), MEMBERS);
        Path rules = Files.writeString(folder.resolve("r.csv"), "kind,from,to\ncombination,ULS,1.35*1\n");
        Path typed = Files.writeString(
                folder.resolve("t.csv"), "name,type,case,section,grade,L,N\nC1,steel-member,1,HEB200,S235,4,-90\n");
        Path model = folder.resolve("m.rigel");
        Path book = folder.resolve("m.xlsx");
        Path page = folder.resolve("m.html");

        Run.of("import", forces, members, "-o", model);
        assertThat(Run.of("check", model).out()).contains(warning);
        assertThat(Run.of("design", model, "--format", "json").out()).contains(warning);
        assertThat(Run.of("check", model, "--lang", "uk").out()).contains("без розрахункових сполучень");
        Run.of("report", model, "-o", page);
        assertThat(page).content(StandardCharsets.UTF_8).contains(warning);
        Run.of("export", model, "-o", book);
        assertThat(Run.of("check", book).out()).contains(warning);
        assertThat(OpenedFile.open(book).problems()).isEmpty();

        Run.of("import", forces, members, "--mapping", rules, "--update", model, "-o", model);
        assertThat(Run.of("check", model).out()).contains("C1").doesNotContain(warning);
        Run.of("import", forces, members, "--update", model, "-o", model);
        assertThat(Run.of("check", model).out()).contains(warning);
        Run.of("import", typed, "--update", model, "-o", model);
        assertThat(model).content(StandardCharsets.UTF_8).contains("N=\"-90\"").containsOnlyOnce("unfactored");
    }
}
