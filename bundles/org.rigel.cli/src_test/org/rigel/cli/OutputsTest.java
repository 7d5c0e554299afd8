package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command damages a file. */
class OutputsTest {
    private static final String EARLIER = "earlier work";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "check,out.json",
        "design,out.rigel",
        "import,out.rigel",
        "report,out.pdf",
        "report,out.docx",
        "report,out.html"
    })
    void anUnusableInputLeavesTheOutputAsItWas(String command, String name) throws IOException {
        Path output = Files.writeString(folder.resolve(name), EARLIER);

        assertThat(Run.of(command, folder.resolve("none.csv"), "-o", output).code())
                .isEqualTo(2);

        assertThat(output).hasContent(EARLIER);
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "design"})
    void aModelWithErrorsReplacesNoOther(String command) throws IOException {
        Path model = Files.writeString(folder.resolve("m.rigel"), EARLIER);

        Run run = Run.of(command, Run.table(folder, Run.PASSING, "X,steel-member,IPE301,S235,6,50\n"), "-o", model);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("left as it was");
        assertThat(model).hasContent(EARLIER);
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path table = Run.table(folder, Run.PASSING);

        assertThat(Run.of("check", table, "-o", folder.resolve(".").resolve("members.csv"))
                        .code())
                .isEqualTo(2);
        assertThat(Run.of("template", "steel-member", "-o", table).code()).isEqualTo(2);

        assertThat(table).hasContent(Run.HEADER + Run.PASSING);
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNamed() throws IOException {
        Path table = Run.table(folder, Run.PASSING);

        assertThat(Run.of("check", table, "-o", folder).err()).contains("is a folder");
        assertThat(Run.of("check", table, "-o", folder.resolve("none/out.txt")).err())
                .contains("does not exist");
        assertThat(Run.of("check", table, "-o", folder.resolve("m.rigel")).err())
                .contains("name of a model");
    }

    @Test
    void theNameOfAnOutputGivesItsFormat() throws IOException {
        Path results = folder.resolve("out.json");

        Run run = Run.of("check", Run.table(folder, Run.FAILING), "-o", results);

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(new Run(0, Files.readString(results), "").json("elements")).hasSize(1);
    }

    @Test
    void aFullDiskIsNoPass() throws IOException {
        StringWriter err = new StringWriter();
        Writer closed = Writer.nullWriter();
        closed.close();

        int code = Cli.run(List.of("check", Run.table(folder, Run.PASSING).toString(), "--lang", "en"), closed, err);

        assertThat(code).isEqualTo(2);
        assertThat(err.toString()).contains("The output is incomplete");
    }
}
