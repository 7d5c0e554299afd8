package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X,steel-member,IPE301,S235,6,50      | “IPE301”      | IPE300
            X,steel-member,IPE300,S236,6,50      | “S236”        | Choose another grade
            X,steel-member,IPE300,S235,six,50    | “six”         | Enter a number
            X,steel-member,IPE300,S235,6,NaN     | “NaN”         | Enter a number
            X,steel-member,IPE300,S235,6,Infinity | “Infinity”   | Enter a number
            X,steel-member,IPE300,S235,6,1e400   | “1e400”       | too large
            X,steel-member,IPE300,S235,6,#DIV/0! | “#DIV/0!”     | Enter a number
            X,steel-member,IPE300,S235,6 kN,50   | “6 kN”        | Use m
            X,steel-member,IPE300,S235,-6,50     | “-6”          | > 0
            X,steel-member,,S235,6,50            | section       | Enter a value
            X,steel-member,IPE300,S235,6,"1,250" | “1,250”       | thousands
            X,steel-member,IPE300,S235,6,5,50    | 7 cells       | quotes
            X,steel-member,IPE300,S235,6         | 5 cells       | for each column
            X,steel-member,"IPE300,S235,6,50     | quotation mark | Close it
            X,steel-membr,IPE300,S235,6,50       | “steel-membr” | Did you mean steel-member
            ,steel-member,IPE300,S235,6,50       | no name       | Enter one
            """)
    void aBadRowIsNamedAndTheOthersAreChecked(String row, String value, String remedy) throws IOException {
        Run run = Run.of("check", Run.table(folder, Run.PASSING, row + "\n", Run.FAILING), "--format", "json");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("members.csv:3: error", value, remedy).hasLineCount(1);
        assertThat(run.json("elements"))
                .extracting(element -> String.valueOf(element.get("status")))
                .containsExactly("pass", "invalid", "fail");
        assertThat(run.json("problems")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,type,section,grade,L [m],Mu     | “Mu”
            name,type,section,grade,L [m],My [m] | “m”
            name,type,section,grade,L [m],My kNm | “My kNm”
            name,type,section,grade,L [m],L      | twice
            name,type,section,grade,L [m],       | cells
            """)
    void aForceThatCannotBeReadGivesNoPass(String header, String said) throws IOException {
        Run run = Run.of("check", Files.writeString(folder.resolve("t.csv"), header + "\n" + Run.FAILING));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(said);
        assertThat(run.out()).contains("INVALID");
    }

    @Test
    void anUnknownColumnIsAWarning() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"), Run.HEADER.strip() + ",storey\n" + Run.PASSING.strip() + ",2\n");

        Run run = Run.of("check", table);

        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("t.csv:1: warning", "“storey”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t.csv   | ''                                  | empty
            t.csv   | 'name,type'                         | no elements
            t.csv   | 'a,b'                               | “name” and “type”
            t.csv   | 'PK\3\4sheet'                       | workbook
            t.rigel | ''                                  | t.rigel:1
            t.rigel | '<rigel format="1"><element'        | damaged
            t.rigel | '<rigel format="1"/>'               | no elements
            t.rigel | '<rigel format="99"/>'              | 99
            t.rigel | '<html/>'                           | t.rigel:1
            t.rigel | '<!DOCTYPE rigel []><rigel format="1"/>' | t.rigel:1
            """)
    void anUnusableFileStopsNoOther(String name, String content, String said) throws IOException {
        Run run = Run.of("check", Files.writeString(folder.resolve(name), content), Run.table(folder, Run.PASSING));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(name, said);
        assertThat(run.out()).contains("B1");
    }

    @Test
    void aForceThatTheTypeLacksIsNoSlipOfThePen() throws IOException {
        Path table =
                Files.writeString(folder.resolve("t.csv"), Run.HEADER.strip() + ",V\n" + Run.PASSING.strip() + ",20\n");

        Run run = Run.of("check", table);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("would go unchecked", "Vz, Vy").doesNotContain("nearest");
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        Run run = Run.of("check", folder.resolve("none.csv"), folder, "--format", "json");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("none.csv: error: There is no such file", "This is a folder");
        assertThat(run.json("problems")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek t.csv                | Did you mean check?
            check                     | missing: FILE.
            check t.csv --format xml  | “xml”
            check t.csv --fromat json | Did you mean --format?
            check t.csv --lang de     | en
            import t.csv              | -o
            template steel-membr      | steel-member
            report t.csv -o r.odt     | .pdf, .docx, .html
            report t.csv -o r.pdf --template firm.docx | Word only
            """)
    void wrongArgumentsGetARemedy(String arguments, String said) {
        Run run = Run.of((Object[]) arguments.split(" "));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(said);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aDamagedTableOrModelNeverFaults() throws IOException {
        Path table = Run.table(folder, Run.PASSING, Run.FAILING);
        Path model = folder.resolve("m.rigel");
        Run.of("import", table, "-o", model);
        Random random = new Random(1);
        for (Path file : List.of(table, model)) {
            byte[] sound = Files.readAllBytes(file);
            for (int i = 0; i < 60; i++) {
                byte[] damaged = Arrays.copyOf(sound, i % 4 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);

                Run run = Run.of("check", Files.write(file, damaged), "--format", "json");

                assertThat(run.code() == 2)
                        .isEqualTo(run.json("problems").stream()
                                .anyMatch(problem -> "error".equals(problem.get("severity"))));
            }
        }
    }
}
