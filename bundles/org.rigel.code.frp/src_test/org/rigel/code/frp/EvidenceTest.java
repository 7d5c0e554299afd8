package org.rigel.code.frp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures were computed from the same data by a separate program. */
class EvidenceTest {
    private static final Evidence EVIDENCE = new Evidence();
    private static final Path FOLDER = Path.of("../../docs/evidence");

    @ParameterizedTest
    @CsvSource({
        "M_method, true,  0.86 (0.19), 0.61, 1.14 (0.06), 0.83 (0.13), 0.89 (0.07), 0.70 (0.08)",
        "M_strain, true,  0.93 (0.13), 0.68, 1.14 (0.06), 0.83 (0.13), 0.92 (0.06), 0.89 (0.07)",
        "M_n_aci,  true,  1.02 (0.12), 0.69, 1.17 (0.06), 0.85 (0.13), 1.02 (0.09), 1.03 (0.06)",
        "M_method, false, 1.75 (0.22), 1.16, 2.36 (0.06), 1.73 (0.13), 1.86 (0.08), 1.34 (0.09)",
        "M_Rd,     false, 1.78 (0.19), 1.24, 2.36 (0.06), 1.73 (0.13), 1.86 (0.08), 1.44 (0.07)"
    })
    void failureMoments(
            String symbol,
            boolean measured,
            String all,
            String least,
            String first,
            String second,
            String both,
            String crushed) {
        Ratios ratios = EVIDENCE.failure(symbol, measured ? TestedBeam::asMeasured : TestedBeam::withDesignValues);
        assertThat(ratios.beams()).hasSize(48);
        assertThat(ratios.least()).isEqualTo(least);
        assertThat(Stream.of(ratios, ratios.of("I"), ratios.of("II"), ratios.of("III", "IV"), ratios.of("V", "VI")))
                .map(Ratios::toString)
                .containsExactly(all, first, second, both, crushed);
    }

    @ParameterizedTest
    @CsvSource({
        "w, 1,  a_cr,  1.23 (0.20), 0.82–1.46",
        "w, 7,  a_cr,  1.26 (0.15), 0.92–1.49",
        "w, 10, a_cr,  1.00 (0.16), 0.74–1.26",
        "w, 1,  w_fib, 1.19 (0.24), 0.71–1.61",
        "f, 1,  f,     0.73 (0.16), 0.43–0.87",
        "f, 1,  f_fib, 0.98 (0.12), 0.65–1.11"
    })
    void cracksAndDeflections(String measure, int cycle, String symbol, String spread, String range) {
        Ratios ratios = EVIDENCE.service(measure, cycle, symbol);
        assertThat(ratios.beams()).hasSize(16);
        assertThat(ratios).hasToString(spread);
        assertThat(ratios.range()).isEqualTo(range);
    }

    @Test
    void crackingMoments() {
        assertThat(EVIDENCE.cracking(false)).hasToString("1.11 (0.16)");
        assertThat(EVIDENCE.cracking(true)).hasToString("1.33 (0.11)");
    }

    @Test
    void theMinimumRejectsJustTheBeamsThatBrokeOnCracking() {
        assertThat(EVIDENCE.underMinimum()).hasSize(16).allMatch(beam -> beam.isOf("I", "II"));
    }

    @Test
    void thePageIsCurrent() throws IOException {
        var page = new EvidencePage(EVIDENCE);
        assertCurrent(FOLDER.resolve("frp-beams.md"), page.text());
        assertCurrent(FOLDER.resolve("frp-beams.svg"), page.plot());
    }

    private static void assertCurrent(Path file, String content) throws IOException {
        if (Boolean.getBoolean("rigel.rewrite")) {
            Files.createDirectories(FOLDER);
            Files.writeString(file, content);
        }
        assertThat(Files.exists(file) && Files.readString(file).equals(content))
                .withFailMessage(
                        "%s is stale. Rewrite it with: JAVA_OPTS=-Drigel.rewrite=true releng/test-bundle code.frp",
                        file)
                .isTrue();
    }
}
