package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewCodeTest {
    @TempDir
    Path folder;

    @Test
    void everyFieldIsFilledIn() throws IOException {
        assertThat(Run.of("new-code", folder.resolve("dbn2-timber")).code()).isZero();
        assertThat(folder.resolve("dbn2-timber/src/local/dbn2timbercode/TieCalculation.java"))
                .content()
                .contains("Dbn2TimberPackage");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSize(12)
                    .allSatisfy(
                            file -> assertThat(file + Files.readString(file)).doesNotContainPattern("@\\w+@"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Timber", "en-1995", "my code", "x", "loads", "load"})
    void anUnfitOrTakenNameWritesNothing(String name) {
        Run run = Run.of("new-code", folder.resolve(name));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(name);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path existing = Files.createDirectory(folder.resolve("timber"));
        assertThat(Run.of("new-code", existing).code()).isEqualTo(2);
        assertThat(existing).isEmptyDirectory();
    }
}
