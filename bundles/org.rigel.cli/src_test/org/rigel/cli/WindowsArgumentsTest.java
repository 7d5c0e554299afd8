package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    @Test
    void onlySpacesOutsideQuotesPartThem() {
        assertThat(WindowsArguments.of(
                        " check \"Нова тека\\a & b.csv\"\t--case=\"ULS 1\",2  \"\" \"C:\\a b\\\" \"open end"))
                .containsExactly("check", "Нова тека\\a & b.csv", "--case=ULS 1,2", "", "C:\\a b\\", "open end");
    }

    @Test
    void wildcardsGiveTheFilesInOrderAndInEitherCase(@TempDir Path folder) throws IOException {
        for (String name : List.of("b (2).CSV", "a (1).csv", "a (1).csv.bak", "a (10).csv")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(WindowsArguments.of("\"%1$s/* (?).csv\" \"%1$s/*.xlsx\" absent/*.csv".formatted(folder)))
                .containsExactly(folder + "/a (1).csv", folder + "/b (2).CSV", folder + "/*.xlsx", "absent/*.csv");
    }
}
