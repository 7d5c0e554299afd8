package org.rigel.code.frp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class SubstitutionTest {
    private static Trial check(String cells) {
        return Trial.check(
                "frp-substitution",
                "bar_length=100 50; steel_d=12 10; frp_d=12 10; steel_price=30; frp_price=20 15; " + cells);
    }

    @Test
    void itIsNeverTakenForAStructuralCheck() {
        assertThat(check("").notes())
                .contains("warning.research-method", "warning.no-structural-check")
                .doesNotContain("warning.weaker-bars");
    }

    @Test
    void theWeakestMarkWarnsButDoesNotFail() {
        Trial weaker = check("frp_d=12 5; Rs=265");
        assertThat(weaker.status()).isEqualTo(Status.PASS);
        assertThat(weaker.note("warning.weaker-bars")).contains("50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"steel_d", "frp_d", "steel_mass", "frp_mass", "frp_price"})
    void eachListNeedsAnEntryAboveZeroForEachMark(String column) {
        assertThat(check(column + "=1 2 3").problemColumns()).containsExactly(column);
        assertThat(check(column + "=1 0").problemColumns()).containsExactly(column);
    }
}
