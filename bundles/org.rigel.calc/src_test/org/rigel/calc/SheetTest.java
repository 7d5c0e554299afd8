package org.rigel.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.rigel.calc.Bench.A;
import static org.rigel.calc.Bench.CLAUSE;
import static org.rigel.calc.Bench.CURVE;
import static org.rigel.calc.Bench.K;
import static org.rigel.calc.Bench.REASON;
import static org.rigel.calc.Bench.REMARK;
import static org.rigel.calc.Bench.S;
import static org.rigel.calc.Bench.check;
import static org.rigel.calc.Bench.condition;
import static org.rigel.calc.Bench.formula;
import static org.rigel.calc.Bench.limit;
import static org.rigel.calc.Bench.lines;
import static org.rigel.calc.Bench.run;
import static org.rigel.calc.Bench.work;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

class SheetTest {
    @Test
    void aGivenValueIsKeptAndSaidToBe() {
        Outcome outcome = work(sheet -> sheet.deriveUnlessGiven(formula("a = 7"))
                .deriveUnlessGiven(formula("k = a"))
                .deriveUnseen(formula("R = 3[kN]"))
                .set(CURVE, "b")
                .rank(0));
        assertThat(lines(outcome)).containsExactly("a = 2", "k = a = 2");
        assertThat(outcome.steps()).extracting(Step::kind).containsExactly(Step.Kind.GIVEN, Step.Kind.FORMULA);
        assertThat(outcome.values()).containsExactly(entry("k", 2.0), entry("force", 3e3), entry("curve", "b"));
    }

    @Test
    void aTakenValueShowsWhatSelectsIt() {
        Outcome outcome = work(sheet -> sheet.take(K, 0.34, CLAUSE, A, Text.verbatim("rolled"))
                .take(CURVE, "b", CLAUSE)
                .rank(0));
        Step step = outcome.steps().get(0);
        assertThat(lines(outcome)).containsExactly("k = 0.34", "curve = b");
        assertThat(step.symbol()).contains(K);
        assertThat(step.result()).isEqualTo(0.34);
        assertThat(step.holds()).isTrue();
        assertThat(step.operands()).containsExactly(entry(A, 2.0));
        assertThat(step.remarks()).containsExactly(Text.verbatim("rolled"));
        assertThat(outcome.values()).containsExactly(entry("k", 0.34), entry("curve", "b"));
        assertThatThrownBy(() -> work(sheet -> sheet.take(K, Double.NaN, CLAUSE)))
                .isInstanceOf(Halt.NoNumber.class);
    }

    @Test
    void theLargestUtilisationCounts() {
        Outcome outcome = work(sheet -> sheet.verify(S.limit(CLAUSE, "6.1", "a <= 4"))
                .verify(limit("a <= 2"))
                .verify(limit("a <= 8")));
        assertThat(outcome.utilisation()).hasValue(1);
        assertThat(outcome.status()).isEqualTo(Status.PASS);
        assertThat(outcome.notes()).isEmpty();
        assertThat(work(sheet -> sheet.verify(limit("a <= 1.99999"))).status()).isEqualTo(Status.FAIL);
        assertThat(work(sheet -> sheet.verify(limit("a <= 0"))).notes())
                .extracting(Note::key)
                .containsExactly("reason.no-resistance");
    }

    @Test
    void aBrokenRuleFailsAndShowsItsNumbers() {
        Outcome outcome = work(sheet ->
                sheet.require(condition("a > 1")).require(condition("a > 3")).verify(limit("a <= 8")));
        assertThat(outcome.status()).isEqualTo(Status.FAIL);
        assertThat(outcome.steps()).extracting(Step::holds).containsExactly(true, false, true);
        assertThat(outcome.notes())
                .extracting(note -> note.in(Language.EN))
                .containsExactly("This does not hold: a > 3: 2 > 3.");
    }

    @Test
    void whatIsNotCoveredHasNoUtilisationAndOutranksAFailure() {
        Outcome outcome =
                work(sheet -> sheet.notCovered(REASON).verify(limit("a <= 1")).fail(REASON));
        assertThat(outcome.status()).isEqualTo(Status.NOT_COVERED);
        assertThat(outcome.utilisation()).isEmpty();
        assertThat(outcome.notes()).containsExactly(REASON);
    }

    @Test
    void theWorseCaseGovernsByStatusThenUtilisationThenRank() {
        List<Outcome> ascending = List.of(
                work(sheet -> sheet.rank(1)),
                work(sheet -> sheet.rank(2)),
                work(sheet -> sheet.verify(limit("0 <= a"))),
                work(sheet -> sheet.verify(limit("1 <= a"))),
                work(sheet -> sheet.fail(REASON)),
                work(sheet -> sheet.verify(limit("3 <= a"))),
                Outcome.of("test", CLAUSE, Status.NOT_COVERED, REASON));
        for (int i = 0; i < ascending.size(); i++) {
            for (int j = 0; j < ascending.size(); j++) {
                assertThat(ascending.get(i).governs(ascending.get(j))).isEqualTo(i > j);
            }
        }
    }

    @Test
    void aStatementBringsItsNotesUnlessItIsOnlyTested() {
        Condition noted = condition("a > 1").noting(REMARK);
        List<Consumer<Sheet>> uses = List.of(
                sheet -> sheet.derive(formula("k = a").noting(REMARK)),
                sheet -> sheet.verify(limit("a <= 4").noting(REMARK)),
                sheet -> sheet.branch(noted),
                sheet -> sheet.requireScope(noted).rank(0));
        for (Consumer<Sheet> use : uses) {
            assertThat(work(use).notes()).containsExactly(REMARK);
            assertThat(run(false, check(use)).notes()).containsExactly(REMARK);
        }
        Outcome tested = work(sheet -> {
            assertThat(sheet.holds(noted)).isTrue();
            assertThat(sheet.holds(condition("a < 1"))).isFalse();
        });
        assertThat(tested.notes()).isEmpty();
        assertThat(tested.steps()).isEmpty();
    }

    @Test
    void aBranchSaysWhichWayItWent() {
        work(sheet -> assertThat(List.of(sheet.branch(condition("a > 1")), sheet.branch(condition("a < 1"))))
                .containsExactly(true, false));
    }

    @Test
    void aBatchRunKeepsOnlyVerdictsAndReasons() {
        Working working = run(
                false,
                check(sheet -> sheet.derive(formula("k = a")).note(REMARK).fail(REASON)));
        Outcome outcome = working.outcomes().get(0);
        assertThat(outcome.steps()).isEmpty();
        assertThat(outcome.values()).isEmpty();
        assertThat(outcome.notes()).containsExactly(REASON);
        assertThat(working.notes()).containsExactly(REMARK);
    }

    @ParameterizedTest
    @CsvSource({"true, false, 1, 0", "false, false, 0, 0", "true, true, 0, 1"})
    void whatIsDoneIsWithdrawn(boolean needed, boolean done, int noted, int withdrawn) {
        Working working = run(
                true, check(sheet -> sheet.noteUnlessDone(needed, done, REMARK).rank(0)));
        assertThat(working.notes()).hasSize(noted);
        assertThat(working.withdrawn()).hasSize(withdrawn);
    }

    @Test
    void checksRunInOrderUntilOneStops() {
        Check skipped = S.check("skipped", CLAUSE).when(sheet -> false).by(sheet -> sheet.fail(REASON));
        Check omitted = check(sheet -> sheet.derive(formula("k = 1")).omit());
        Check failed = check(sheet -> sheet.fail(REASON).omit());
        Check last = check(Sheet::stop);
        Working working = Working.run(
                Bench.slots(),
                sheet -> sheet.derive(formula("k = 0")),
                List.of(skipped, omitted, failed, last, failed),
                true);
        assertThat(working.outcomes()).extracting(Outcome::check).containsExactly(failed, last);
        assertThat(lines(working.outcomes().get(0))).containsExactly("k = 0", "k = 1");
        assertThat(working.outcomes().get(1).steps()).isEmpty();
    }

    @Test
    void whatIsOutOfScopeHasThatOneOutcome() {
        Working working = run(
                true,
                check(sheet -> sheet.note(REMARK).withdraw(REMARK).fail(REASON)),
                check(sheet -> sheet.requireScope(condition("a < 1"))));
        assertThat(working.outcomes()).singleElement().satisfies(scope -> {
            assertThat(scope.check().id()).isEqualTo("scope");
            assertThat(scope.check().clause()).isEqualTo(CLAUSE);
            assertThat(scope.status()).isEqualTo(Status.NOT_COVERED);
            assertThat(scope.notes().get(0).in(Language.EN)).contains("a < 1: 2 < 1");
        });
        assertThat(working.notes()).isEmpty();
        assertThat(working.withdrawn()).isEmpty();
    }

    @Test
    void aRepeatedCheckIsTheSameInAllItsParts() {
        Outcome first = work(
                sheet -> sheet.derive(formula("k = a")).verify(limit("k <= 8")).fail(REASON));
        Outcome second = work(sheet -> sheet.repeat(first).rank(0));
        assertThat(second.status()).isEqualTo(Status.FAIL);
        assertThat(second.utilisation()).hasValue(0.25);
        assertThat(second.notes()).containsExactly(REASON);
        assertThat(second.steps()).isEqualTo(first.steps());
        assertThat(second.values()).containsExactly(entry("k", 2.0));
    }

    @Test
    void wrongInputNamesItsSymbolAndTheRemedy() {
        Text fault = Text.verbatim("Too large.");
        assertThat(work(sheet -> sheet.requireInput(A, condition("a > 1"))
                                .requireInput(A, condition("a > 1"), fault)
                                .requireInputs(A)
                                .rank(0))
                        .status())
                .isEqualTo(Status.PASS);
        assertInvalid(sheet -> sheet.requireInput(A, condition("a < 1")), "Change the input");
        assertInvalid(sheet -> sheet.requireInput(A, condition("a < 1"), fault), "Too large. Change the input");
        assertThatThrownBy(() -> work(sheet -> sheet.requireInputs(A, K))).isInstanceOf(Halt.Missing.class);
    }

    private static void assertInvalid(Consumer<Sheet> use, String start) {
        assertThatThrownBy(() -> work(use)).isInstanceOfSatisfying(Halt.Invalid.class, halt -> {
            assertThat(halt.symbol()).isSameAs(A);
            assertThat(halt.remedy().in(Language.EN)).startsWith(start).contains("2 < 1");
        });
    }

    @Test
    void aNoteRepeatsAnotherThatDiffersOnlyInItsFigures() {
        Unit force = Unit.of("kN");
        assertThat(REMARK.repeats(REMARK)).isTrue();
        assertThat(REMARK.with(1.0, force.amount(1), "x").repeats(REMARK.with(2.0, force.amount(2), "x")))
                .isTrue();
        assertThat(REMARK.with(Text.verbatim("x")).repeats(REMARK.with("x"))).isTrue();
        assertThat(REMARK.with("x").repeats(REMARK.with("y"))).isFalse();
        assertThat(REMARK.with("x").repeats(REMARK.with("x", "y"))).isFalse();
        assertThat(REMARK.with("x").repeats(REASON)).isFalse();
        assertThat(Note.of(Wordings.MESSAGES, "reason.rule").kind()).isEqualTo(Note.Kind.REASON);
        assertThatThrownBy(() -> Note.of(Wordings.MESSAGES, "reason.none")).hasMessageContaining("reason.none");
    }
}
