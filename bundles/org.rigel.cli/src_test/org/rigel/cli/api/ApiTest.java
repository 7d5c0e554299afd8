package org.rigel.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** It stands here because the tests of the command line see every bundle that has API. */
class ApiTest {
    private static final Path BASELINE = Path.of("../../releng/api.txt");
    private static final String REMEDY = "If the break is meant, renew the baseline: releng/renew-api";

    @Test
    void noCodeThatWasBuiltAgainstTheBaselineBreaks() throws IOException, ClassNotFoundException {
        Set<String> now = Api.lines();
        if (Boolean.getBoolean("rigel.api.renew")) {
            Files.write(BASELINE, now);
        }
        List<String> baseline = Files.readAllLines(BASELINE);
        assertThat(baseline).contains("org.rigel.engine.Calculation interface");
        assertThat(baseline)
                .filteredOn(line -> !now.contains(line) && !now.contains(line.replace(Api.OBLIGATORY, "")))
                .as("API that is gone or changed. " + REMEDY)
                .isEmpty();
        assertThat(now)
                .filteredOn(line -> line.startsWith("org.rigel.engine.Calculation ") && line.endsWith(Api.OBLIGATORY))
                .as("methods that every code must implement. " + REMEDY)
                .isSubsetOf(baseline);
    }

    @Test
    void everyTypeHasJavadoc() throws IOException {
        assertThat(Api.sources())
                .filteredOn(source -> !Api.text(source).contains("\n/**"))
                .isEmpty();
    }
}
