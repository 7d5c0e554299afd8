package org.rigel.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class MissingCodeTest {
    @TestFactory
    Stream<DynamicTest> aModelOutlivesAnyOneCode(@TempDir Path folder) throws IOException {
        Installation rigel = Installation.in(folder);
        List<Path> codes = rigel.files("plugins").stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.rigel.code."))
                .toList();
        assertThat(codes).isNotEmpty();
        return codes.stream().map(jar -> DynamicTest.dynamicTest(nameOf(jar), () -> takeOut(jar, rigel)));
    }

    private static void takeOut(Path jar, Installation rigel) throws IOException {
        String name = nameOf(jar);
        Run made = rigel.run(
                "set -- \"$RIGEL_HOME\"/examples/%1$s/*.csv; rigel import \"$1\" -o %1$s.rigel".formatted(name));
        assertThat(made.err()).contains("is written");

        Path aside = Files.move(jar, rigel.desk().resolve("aside.jar"));
        Run saved = rigel.run("rigel design %1$s.rigel -o %1$s-saved.rigel".formatted(name));
        Files.move(aside, jar);

        assertThat(saved.exits(2).out() + saved.err()).contains("No installed code has the type");
        assertThat(rigel.desk().resolve(name + "-saved.rigel"))
                .hasSameTextualContentAs(rigel.desk().resolve(name + ".rigel"));
    }

    private static String nameOf(Path jar) {
        return jar.getFileName().toString().replaceAll("^org\\.rigel\\.code\\.|_.*", "");
    }
}
