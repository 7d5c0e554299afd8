package org.rigel.testkit;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.cases.CaseSet;

/**
 * The tests that every code passes. A code's bundle lists {@code org.rigel.testkit} in {@code additional.bundles},
 * keeps its reference cases in {@code cases/<code id>}, and has one test class:
 *
 * <pre>
 * class SteelTest extends CodeTest {
 *     SteelTest() {
 *         super("steel");
 *     }
 * }
 * </pre>
 *
 * <p>The system properties {@code rigel.seed} and {@code rigel.variations} (for each type) widen the random tests. A
 * finding shows its element in the form that {@link Trial} takes. {@code rigel.rewrite=true} writes the code's page in
 * {@code docs/codes} anew.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class CodeTest {
    private final Code code;
    private final Corpus corpus;

    protected CodeTest(String codeId) {
        code = Codes.installed().all().stream()
                .filter(installed -> installed.id().equals(codeId))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No plugin.xml declares the code " + codeId));
        corpus = new Corpus(code);
    }

    /** Patterns of the findings that are no fault in this code. Say why beside each. */
    protected List<String> excused() {
        return List.of();
    }

    /** The count of random elements of each type. A tenth as many are designed. */
    protected int variations() {
        return 150;
    }

    @TestFactory
    protected Stream<DynamicTest> referenceCasesAgree() {
        List<CaseSet> sets = CaseSet.of(code);
        if (sets.isEmpty()) {
            throw new AssertionError("There is no *.expected.csv in cases/" + code.id());
        }
        return sets.stream()
                .map(set -> DynamicTest.dynamicTest(set.name(), () -> {
                    Findings findings = new Findings(List.of());
                    ReferenceCases.compare(set, findings);
                    findings.assertNone();
                }));
    }

    @Test
    protected void everyTypeAndClassLoads() {
        audit(findings -> BundleAudit.loading(code, findings));
    }

    @Test
    protected void bothLanguagesHaveTheSameMessages() {
        audit(BundleAudit::messages);
    }

    @Test
    protected void everyNoteIsUsed() {
        audit(findings -> BundleAudit.notes(soundAndVaried(), findings));
    }

    @Test
    protected void everythingHasItsLabel() {
        audit(findings -> {
            code.types().forEach(type -> Labels.ofDeclaration(type, findings));
            soundAndVaried().forEach(trial -> Labels.ofCalculation(trial, findings));
        });
    }

    @Test
    protected void aReportedNameHasOneMeaning() {
        audit(findings -> code.types().forEach(type -> Labels.meanings(type, findings)));
    }

    @Test
    protected void examplesAreSound() {
        audit(findings -> BundleAudit.examples(code, findings));
    }

    @Test
    protected void eachPrintedLineGivesItsPrintedResult() {
        audit(findings -> corpus.trials().forEach(trial -> PrintedLines.audit(trial, findings)));
    }

    @Test
    protected void aTableAndItsModelAgree() {
        audit(findings -> corpus.tables().forEach(table -> Invariants.savedAsModel(table, findings)));
    }

    @Test
    protected void soundInputNeverFaults() {
        audit(findings -> soundAndVaried().forEach(trial -> Invariants.sound(trial, findings)));
    }

    @Test
    protected void eachForceMayBeZero() {
        audit(findings -> corpus.trials().forEach(trial -> Invariants.zeroForces(trial, findings)));
    }

    @Test
    protected void unitsAndTheOrderOfRowsChangeNothing() {
        audit(findings -> corpus.trials().forEach(trial -> Invariants.restated(trial, findings)));
    }

    @Test
    protected void aDesignPassesItsOwnCheck() {
        audit(findings -> soundAndVaried().forEach(trial -> Invariants.applied(trial, findings)));
    }

    @Test
    protected void everyTypeHasALegibleSketch() {
        audit(findings -> soundAndVaried().forEach(trial -> Pictures.audit(trial, findings)));
    }

    @Test
    protected void theReferencePageIsCurrent() {
        audit(findings -> ReferencePage.audit(code, findings));
    }

    private List<Trial> soundAndVaried() {
        return Stream.concat(
                        corpus.trials().stream(),
                        corpus.varied(Integer.getInteger("rigel.variations", variations())).stream())
                .toList();
    }

    private void audit(Consumer<Findings> audit) {
        Findings findings = new Findings(excused());
        audit.accept(findings);
        findings.assertNone();
    }
}
