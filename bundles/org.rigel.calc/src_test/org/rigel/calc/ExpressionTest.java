package org.rigel.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rigel.calc.Bench.S;
import static org.rigel.calc.Bench.condition;
import static org.rigel.calc.Bench.formula;
import static org.rigel.calc.Bench.limit;
import static org.rigel.calc.Bench.slots;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.text.Language;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k = b^2 + a^3 + 4^0.5               | 19
            k = 3^a                             | 9
            k = a^(1 + a)                       | 8
            k = abs(b)                          | 3
            k = min(5, a, 3) + 10 * max(b, 1)   | 12
            k = clamp(b, 1, 5)                  | 1
            k = clamp(a, 1, 5)                  | 2
            k = ceil(2.1) + ceil(0.1 * 3 * 10)  | 6
            k = floor(2.9)                      | 2
            k = exp(1)                          | 2.718281828459
            k = ln(2)                           | 0.693147180560
            k = log10(1000)                     | 3
            k = cos(pi / 3)                     | 0.5
            k = tan(60[deg])                    | 1.732050807569
            k = cot(60[deg])                    | 0.577350269190
            k = asin(0.5) / 1[deg]              | 30
            k = acos(0.5) / 1[deg]              | 60
            k = atan(1) / 1[deg]                | 45
            k = sum(P) / 1[kN]                  | 9
            k = mean(P) / 1[kN]                 | 3
            k = least(P) / 1[kN]                | 1
            k = greatest(P) / 1[kN]             | 6
            k = count(P) + count(Q)             | 3
            k = N[kN]                           | -400
            R[kN] = f[MPa] * 2                  | 50000
            R = sqrt(N^2)                       | 400000
            R = max(N, 0, abs(0))               | 0
            """)
    void aFormulaGivesItsValueInTheBaseUnits(String text, double expected) {
        assertThat(formula(text).value(slots())).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "<, true, false, false",
        "<=, true, true, false",
        "==, false, true, false",
        "!=, true, false, true",
        ">=, false, true, true",
        ">, false, false, true"
    })
    void aComparisonForgivesOnlyRounding(String sign, boolean below, boolean equal, boolean above) {
        assertThat(holds("299.9999 " + sign + " 300")).isEqualTo(below);
        assertThat(holds("300.0001 " + sign + " 300")).isEqualTo(above);
        for (String near : List.of("299.9999999", "300", "300.0000001")) {
            assertThat(holds(near + " " + sign + " 300")).isEqualTo(equal);
        }
        assertThat(holds("0 " + sign + " 0")).isEqualTo(equal);
    }

    @ParameterizedTest
    @CsvSource({
        "b < a < 3, true",
        "b < a < 1, false",
        "3 < a < 5, false",
        "a > 1 and b > 1, false",
        "a > 1 and b < 1, true",
        "a < 1 or b < 1, true",
        "a < 1 or b > 1, false",
        "a > 1 or a < 1 and b > 1, true",
        "a > 1 or k > 1, true",
        "a < 1 and k > 1, false"
    })
    void conditionsChainAndStopOnceDecided(String text, boolean expected) {
        assertThat(holds(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"k > 1", "1 < k", "a > 1 and k > 1", "k > 1 or a > 1", "k[%] > 1"})
    void aConditionOnWhatHasNoValueIsNeitherTrueNorFalse(String text) {
        assertThatThrownBy(() -> holds(text))
                .isInstanceOfSatisfying(
                        Halt.Missing.class, halt -> assertThat(halt.symbol()).isSameAs(Bench.K));
    }

    @Test
    void whatIsNoNumberNamesItsFormula() {
        assertThatThrownBy(() -> formula("k = sqrt(b)").value(slots()))
                .isInstanceOfSatisfying(
                        Halt.NoNumber.class,
                        halt -> assertThat(halt.formula().in(Language.EN)).isEqualTo("√(b), EN 0 1.2"));
    }

    @Test
    void anEmptyStoreLacksEverySymbol() {
        assertThatThrownBy(() -> formula("k = a").value(new Slots())).isInstanceOf(Halt.Missing.class);
    }

    @ParameterizedTest
    @CsvSource({"a <= 8, 0.25", "8 >= a, 0.25", "b <= 8, 0", "0 <= 0, 0", "b <= -1, 0", "a <= 0, Infinity"})
    void aLimitIsTheEffectOverTheResistance(String text, double expected) {
        assertThat(limit(text).utilisation(slots())).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k = a b",
                "k a",
                "k = a *",
                "k = min(a)",
                "k = clamp(a, b)",
                "k = abs(a, b)",
                "k = abs(a",
                "k = count(P",
                "k = sum(P)",
                "k = N[MPa]",
                "k = a^N",
                "R = N^a",
                "k = exp(N)",
                "k = sin(N)",
                "k = asin(a)",
                "theta = atan(N)",
                "k = abs(N)",
                "k = curve"
            })
    void aMalformedFormulaIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> formula(text)).withMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a < N", "a < b b", "a < b and N < f"})
    void aMalformedConditionIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> condition(text)).withMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a < b", "a <= b <= k", "a <= N"})
    void aMalformedLimitIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> limit(text)).withMessageContaining(text);
    }

    @Test
    void aNameHasOneMeaningUntilItIsFreed() {
        assertThatIllegalArgumentException().isThrownBy(() -> S.with("m", "a"));
        assertThatIllegalArgumentException().isThrownBy(() -> S.flag("curve"));
        assertThat(S.without("a").with("m", "a").quantity("a").unit()).hasToString("m");
        assertThat(S.with(Symbols.of(List.of(Bench.A))).symbol("a")).isSameAs(Bench.A);
    }

    private static boolean holds(String text) {
        return condition(text).holds(slots());
    }
}
