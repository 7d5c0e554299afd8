package org.rigel.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;

class FormulaTest {
    private static final Clause CLAUSE = Standard.named("EN 1993-1-1").clause("6.3.1.1");
    private static final Symbols S = Symbols.none()
            .with("kN", "N Nb_Rd")
            .with("cm2", "A")
            .with("MPa", "fy E")
            .with("", "chi gamma_M1 k");

    private static Outcome work(Consumer<Sheet> work) {
        Slots slots = new Slots();
        Map.of("N", -400e3, "A", 5381.0, "fy", 235.0, "chi", 0.4408, "gamma_M1", 1.0)
                .forEach((name, value) -> slots.put(S.symbol(name), value, Slots.Origin.GIVEN));
        Check check = S.check("test", CLAUSE).reporting("Nb_Rd k E").by(work);
        return Working.run(slots, sheet -> {}, List.of(check), true).outcomes().get(0);
    }

    @Test
    void oneStatementGivesTheNumberTheLineAndTheClause() {
        Formula resistance = S.formula(CLAUSE, "6.47", "Nb_Rd = chi * A * fy / gamma_M1");

        Outcome outcome = work(sheet -> sheet.derive(resistance).verify(S.limit(CLAUSE, "abs(N) <= Nb_Rd")));

        Step step = outcome.steps().get(0);
        assertThat(step.plain().in(Language.EN))
                .isEqualTo("N_b,Rd = (χ · A · f_y) / γ_M1 = (0.4408 · 53.81 cm² · 235 MPa) / 1 = 557.4 kN");
        assertThat(step.plain().in(Language.UK)).endsWith("557,4 кН");
        assertThat(step.clause().in(Language.EN)).isEqualTo("EN 1993-1-1 6.3.1.1 (6.47)");
        assertThat(outcome.utilisation().orElseThrow()).isCloseTo(400e3 / (0.4408 * 5381 * 235), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k = 2 - 3 - 4               | -5
            k = -2^2                    | -4
            k = 2^3^2                   | 512
            k = 12 / 3 * 2              | 8
            k = clamp(7, 1, 5)          | 5
            k = floor(0.3 / 0.1)        | 3
            k = sin(30[deg])            | 0.5
            k = sqrt(fy[MPa] - 10)      | 15
            k = N / 100[kN] + 1         | -3
            """)
    void arithmeticIsTheUsualOne(String formula, double expected) {
        Outcome outcome = work(sheet -> sheet.derive(S.formula(CLAUSE, formula)));

        assertThat((Double) outcome.values().get("k")).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nb_Rd = chi * fy", "k = N + A", "k = fu / fy", "k = (1", "k = sqrt(fy)", "E = 210000"})
    void aSlipOfUnitOrTypingThrowsAtOnce(String formula) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> S.formula(CLAUSE, formula))
                .withMessageContaining(formula);
    }

    @Test
    void whatIsNoNumberHalts() {
        assertThatThrownBy(() -> work(sheet -> sheet.derive(S.formula(CLAUSE, "k = sqrt(chi - 1)"))))
                .isInstanceOf(Halt.NoNumber.class);
        assertThatThrownBy(() -> work(sheet -> sheet.derive(S.formula(CLAUSE, "k = min(1, E / fy)"))))
                .isInstanceOf(Halt.Missing.class);
    }

    @Test
    void anEffectWithNoResistanceFails() {
        Outcome outcome = work(sheet -> sheet.verify(S.limit(CLAUSE, "abs(N) <= N")));

        assertThat(outcome.status()).isEqualTo(Status.FAIL);
        assertThat(outcome.utilisation()).isEmpty();
    }

    @Test
    void aLineGetsMoreDigitsOnlyWhereFourWouldNotGiveItsResult() {
        Outcome outcome = work(sheet -> sheet.derive(S.formula(CLAUSE, "k = chi / 3"))
                .derive(S.formula(CLAUSE, "gamma_M1 = k - 0.145"))
                .derive(S.formula(CLAUSE, "chi = 2 * k")));

        assertThat(outcome.steps().subList(1, 3))
                .extracting(step -> new Typeset.Row(step.printToBeChecked(Style.of(Language.EN))).plain())
                .containsExactly("γ_M1 = k − 0.145 = 0.146933 − 0.145 = 0.001933", "χ = 2 · k = 2 · 0.1469 = 0.2939");
    }

    @Test
    void aTrialLeavesNothingBehind() {
        Formula k = S.formula(CLAUSE, "k = 2");

        Outcome outcome =
                work(sheet -> assertThat(sheet.trial(trial -> trial.derive(k).get(k.target())))
                        .isEqualTo(2));

        assertThat(outcome.values()).isEmpty();
        assertThat(outcome.steps()).isEmpty();
    }

    @Test
    void aUtilisationThatFailsNeverReadsOne() {
        assertThat(Numbers.utilisation(1.0004, Language.EN)).isEqualTo("1.01");
        assertThat(Numbers.utilisation(1.0, Language.UK)).isEqualTo("1,00");
    }
}
