package org.rigel.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.calc.Bench.CLAUSE;
import static org.rigel.calc.Bench.S;
import static org.rigel.calc.Bench.condition;
import static org.rigel.calc.Bench.formula;
import static org.rigel.calc.Bench.limit;
import static org.rigel.calc.Bench.lines;
import static org.rigel.calc.Bench.work;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Language;

class PrintingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            k = 1.5                  # k = 1.5
            k = a                    # k = a = 2
            k = 1 + 2                # k = 1 + 2 = 3
            k = a - b                # k = a − b = 2 − (−3) = 5
            k = a * (a + 1)          # k = a · (a + 1) = 2 · (2 + 1) = 6
            k = a * (-a)             # k = a · (−a) = 2 · (−2) = −4
            k = b^2 + a^2            # k = b^2 + a^2 = (−3)^2 + 2^2 = 13
            k = (a + 1)^(a / 2)      # k = (a + 1)^(a / 2) = (2 + 1)^(2 / 2) = 3
            k = abs(b)^2             # k = |b|^2 = |−3|^2 = 9
            E = f^2 / f              # E = f^2 / f = (25 MPa)^2 / 25 MPa = 25 MPa
            k = sqrt(f[MPa])         # k = √(f [MPa]) = √(25) = 5
            k = floor(a) + ceil(a)   # k = ⌊a⌋ + ⌈a⌉ = ⌊2⌋ + ⌈2⌉ = 4
            k = clamp(a, 0, 1)       # k = min(max(a; 0); 1) = min(max(2; 0); 1) = 1
            k = sin(30[deg])         # k = sin(30°) = 0.5
            R = sum(P)               # R = Σ(P) = Σ(1 kN; 2 kN; 6 kN) = 9 kN
            R = least(P)             # R = min(P) = min(1 kN; 2 kN; 6 kN) = 1 kN
            R = greatest(P)          # R = max(P) = max(1 kN; 2 kN; 6 kN) = 6 kN
            R = mean(P)              # R = mean(P) = mean(1 kN; 2 kN; 6 kN) = 3 kN
            """)
    void aFormulaPrintsWithTheBracketsThatItNeeds(String text, String line) {
        assertThat(lines(work(sheet -> sheet.derive(formula(text))))).containsExactly(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a > 1             # a > 1: 2 > 1                        # true
            a < 1             # a ≥ 1: 2 ≥ 1                        # true
            1 < a < 3         # 1 < a < 3: 1 < 2 < 3                # true
            0 < a < 1         # 0 < a < 1: 0 < 2 < 1                # false
            a < 1 or a > 3    # a < 1 or a > 3: 2 < 1 or 2 > 3      # false
            a > 1 and a < 3   # a > 1 and a < 3: 2 > 1 and 2 < 3    # true
            """)
    void aBranchPrintsTheComparisonThatHoldsIfItCan(String text, String line, boolean holds) {
        Outcome outcome = work(sheet -> sheet.branch(condition(text)));
        assertThat(lines(outcome)).containsExactly(line);
        assertThat(outcome.steps().get(0).holds()).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a <= 8         # a / 8 = 2 / 8 = 0.250 ≤ 1
            a / 2 <= 1     # a / 2 = 2 / 2 = 1.000 ≤ 1
            a <= 1.9999    # a / 1.9999 = 2 / 1.9999 = 1.001 > 1
            a <= 0         # a / 0 = 2 / 0 = ∞ > 1
            """)
    void aLimitPrintsItsVerdict(String text, String line) {
        assertThat(lines(work(sheet -> sheet.verify(limit(text))))).containsExactly(line);
    }

    @Test
    void aCloseComparisonGetsTheDigitsThatDecideIt() {
        Outcome outcome = work(sheet -> sheet.set(Bench.K, 2.00003).require(condition("k > a")));
        assertThat(checkable(outcome)).isEqualTo("k > a : 2.00003 > 2");
    }

    @Test
    void aSmallUtilisationNeedsNoMoreDigits() {
        Outcome outcome = work(sheet -> sheet.set(Bench.K, 2.00003).verify(limit("k - a <= 1")));
        assertThat(checkable(outcome)).isEqualTo("k − a = 2 − 2 = 0.000 ≤ 1");
    }

    @Test
    void anEmpiricalFormulaIsRoundedInItsOwnUnitsAndNamesThatOfItsResult() {
        Outcome outcome = work(sheet -> sheet.set(S.quantity("R"), 1000.04).derive(formula("E[MPa] = R[N] - 1000")));
        assertThat(checkable(outcome)).isEqualTo("E = R [N] − 1000 = 1000.04 − 1000 = 0.04 MPa");
        assertThat(outcome.steps().get(0).remarks().get(0).in(Language.EN)).endsWith("in MPa");
    }

    @Test
    void theItemsOfASeriesGetMoreDigitsToo() {
        Outcome outcome = work(sheet -> sheet.set(S.quantity("R"), 0)
                .take(S.series("Q", Double.class), List.of(1000.4e3, -1000e3), CLAUSE)
                .derive(formula("R = sum(Q)")));
        assertThat(checkable(outcome)).isEqualTo("R = Σ(Q) = Σ(1000.4 kN; −1000 kN) = 0.4 kN");
    }

    @ParameterizedTest
    @CsvSource({
        "Nb_y_Rd, 'N_b,y,Rd', true",
        "alpha, α, true",
        "gamma_M0, γ_M0, true",
        "psi2_a, 'ψ_2,a', true",
        "fy, f_y, true",
        "cover_side, cover_side, false",
        "x:λ̄_y, λ̄_y, true",
        "x:slope, slope, false"
    })
    void aNameGivesItsPrintedForm(String declaration, String printed, boolean italic) {
        Symbol symbol = Symbols.none().with("", declaration).symbol(declaration.split(":")[0]);
        assertThat(symbol.printed().plain()).isEqualTo(printed);
        assertThat(symbol.printed().italic()).isEqualTo(italic);
    }

    @Test
    void flagsAndClausesReadInBothLanguages() {
        Style ukrainian = Style.of(Language.UK);
        assertThat(S.flag("braced").print(true, ukrainian).plain()).isEqualTo("так");
        assertThat(S.flag("braced").print(false, ukrainian).plain()).isEqualTo("ні");
        assertThat(CLAUSE.standard().table("3").in(Language.EN)).isEqualTo("EN 0 Table 3");
        assertThat(CLAUSE.standard().annex("B").in(Language.UK)).isEqualTo("EN 0 додаток B");
        assertThat(CLAUSE.standard().whole().in(Language.EN)).isEqualTo("EN 0");
        assertThat(condition("a <= 1.5").in(Language.UK)).isEqualTo("a ≤ 1,5");
        assertThat(Status.NOT_COVERED.in(Language.EN)).isEqualTo("not covered");
        assertThat(Status.NOT_COVERED.id()).isEqualTo("not-covered");
        assertThat(Note.Kind.UNCHECKED.in(Language.EN)).isEqualTo("Not checked");
    }

    private static String checkable(Outcome outcome) {
        Step last = outcome.steps().get(outcome.steps().size() - 1);
        return new Typeset.Row(last.printToBeChecked(Style.of(Language.EN))).plain();
    }
}
