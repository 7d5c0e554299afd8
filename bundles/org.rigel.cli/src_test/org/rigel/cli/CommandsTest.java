package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;

class CommandsTest {
    @TempDir
    Path folder;

    static Stream<String> types() {
        return Codes.installed().typeIds().stream();
    }

    static Stream<Code.Example> examples() {
        return Codes.installed().all().stream().flatMap(code -> code.examples().stream());
    }

    @Test
    void theExitCodeIsThatOfTheWorstElement() throws IOException {
        assertThat(Run.of("check", Run.table(folder, Run.PASSING)).code()).isZero();
        assertThat(Run.of("check", Run.table(folder, Run.PASSING, Run.FAILING)).code())
                .isEqualTo(1);

        Run notCovered = Run.of("check", Run.table(folder, "A,steel-member,L100x10,S235,3,1\n"));
        assertThat(notCovered.code()).isEqualTo(1);
        assertThat(notCovered.out()).contains("NOT COVERED");
    }

    @Test
    void textShowsEachVerdictWithWhatIsNotChecked() throws IOException {
        Run run = Run.of("check", Run.table(folder, Run.PASSING, Run.FAILING));

        assertThat(run.out())
                .containsPattern("B1 +pass +0\\.70 +Lateral-torsional buckling +EN 1993-1-1 6\\.3\\.2 +1-")
                .containsPattern("B2 +FAIL")
                .contains("Also failing: Bending about y", "Not checked:", "Elements: 2 (pass 1; fail 1).");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void ukrainianTextHasADecimalCommaAndCsvKeepsThePoint() throws IOException {
        Path table = Run.table(folder, Run.PASSING);

        assertThat(Run.of("check", table, "--lang", "uk").out()).contains("0,70", "виконано");
        assertThat(Run.of("check", table, "--lang", "uk", "--format", "csv").out())
                .containsPattern("\nB1,steel-member,pass,0\\.\\d+,lateral");
    }

    @Test
    void aNameIsNoFormulaAndNoTerminalCommand() throws IOException {
        Path table = Run.table(folder, Run.PASSING.replace("B1", "=1+2\033[2J."));

        assertThat(Run.of("check", table, "--format", "csv").out()).contains("'=1+2");
        assertThat(Run.of("check", table).out()).contains("=1+2").doesNotContain("\033");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("examples")
    void aTableAndItsModelGiveTheSameJson(Code.Example example) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), example.table());
        Path model = folder.resolve("t.rigel");
        String command = example.id().endsWith("-design") ? "design" : "check";

        assertThat(Run.of("import", table, "-o", model).code()).isZero();

        Run ofTable = Run.of(command, table, "--format", "json");
        assertThat(ofTable.json("elements"))
                .isNotEmpty()
                .isEqualTo(Run.of(command, model, "--format", "json").json("elements"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | '\uFEFFname,type,section,grade,L,My/Б1,steel-member,IPE300,S235,6.5,50/'
            UTF-16       | 'name\ttype\tsection\tgrade\tL\tMy/Б1\tsteel-member\tIPE300\tS235\t6.5\t50'
            UTF-16LE     | 'name,type,section,grade,L,My/Б1,steel-member,IPE300,S235,6.5,50'
            windows-1251 | 'name;type;section;grade;L;My/Б1;steel-member;IPE300;S235;6,5;50'
            UTF-8        | 'sep=;/name;type;section;grade;L;My/Б1;steel-member;IPE300;S235;6,5;50'
            UTF-8        | 'Beams of the roof//NAME , Type,Section,grade,l (mm),"my, кН·м"/,,,,,/Б1,Steel-Member,ipe 300,s235,6 500,50'
            UTF-8        | 'name,type,section,grade,L,My/,,,,cm,N*m/Б1,steel-member,IPE300,S235,650,5e4'
            UTF-8        | 'name,type,section,grade,L,My/Б1,steel-member,IPE300,S235,650 см,"50,0"'
            """)
    void aTableIsReadAsSpreadsheetsSaveIt(String encoding, String text) throws IOException {
        Path saved =
                Files.writeString(folder.resolve("saved.csv"), text.replace("/", "\r\n"), Charset.forName(encoding));
        Path clean = Run.table(folder, "Б1,steel-member,IPE300,S235,6.5,50\n");

        assertThat(Run.of("check", saved, "--format", "json").json("elements"))
                .isEqualTo(Run.of("check", clean, "--format", "json").json("elements"));
    }

    @Test
    void aDesignedModelPassesItsCheck() throws IOException {
        Path model = folder.resolve("designed.rigel");

        Run design = Run.of("design", Run.table(folder, "B1,steel-member,IPE,S235,6,50\n"), "-o", model);

        assertThat(design.out()).contains("Chosen: section = IPE270");
        assertThat(model).content().contains("IPE270");
        assertThat(Run.of("check", model).code()).isZero();
    }

    @ParameterizedTest
    @MethodSource("types")
    void eachTypeIsListedAndItsTemplateIsRead(String type) throws IOException {
        String header = Run.of("template", type).out();
        String row = "E," + type + ",".repeat(header.split(",").length - 2);

        Run run = Run.of("check", Files.writeString(folder.resolve("t.csv"), header + row));

        assertThat(Run.of("codes").out()).contains(" " + type + " ");
        assertThat(run.err()).doesNotContain("t.csv:1:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "design", "import", "report", "draw", "codes", "template"})
    void eachCommandHasHelpInBothLanguages(String command) {
        Run english = Run.of("help", command);

        assertThat(english.code()).isZero();
        assertThat(english.out()).contains("Usage: rigel " + command);
        assertThat(Run.of(command, "--help", "--lang", "uk").out())
                .contains("rigel " + command)
                .doesNotContain("Usage", "help.");
    }
}
