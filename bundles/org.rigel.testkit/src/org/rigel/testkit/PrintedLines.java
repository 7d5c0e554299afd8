package org.rigel.testkit;

import java.util.List;
import java.util.OptionalDouble;
import org.rigel.calc.Step;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.calc.unit.UnitSystem;

/** Works each printed line again from its printed numbers and units, as a checking engineer would. */
final class PrintedLines {
    /** With every digit, rounding cannot hide a lost bracket, nor be taken for one. */
    private static final Style EXACT = new Style(Language.EN, UnitSystem.SI, 15);

    private static final double TOLERANCE = 1e-6;

    /** A thousandth for the operands, and half a last digit for the result. */
    private static final double ROUNDING = 1.51e-3;

    private PrintedLines() {}

    static void audit(Trial trial, Findings findings) {
        trial.allSteps().forEach(step -> {
            audit(step, step.print(EXACT), TOLERANCE, trial, findings);
            for (UnitSystem units : UnitSystem.values()) {
                audit(step, step.printToBeChecked(Style.of(Language.EN, units)), ROUNDING, trial, findings);
            }
        });
    }

    private static void audit(Step step, List<Typeset> pieces, double tolerance, Trial trial, Findings findings) {
        boolean isCondition = step.kind() == Step.Kind.BRANCH || step.kind() == Step.Kind.RULE;
        if (pieces.size() == (isCondition ? 2 : 3)) {
            OptionalDouble worked = Calculator.evaluate(afterSign(pieces.get(1)));
            if (worked.isPresent() && !agrees(step, worked.getAsDouble(), pieces, tolerance)) {
                findings.add(
                        pieces.get(0).plain() + " does not give its printed result",
                        worked.getAsDouble() + " from " + new Typeset.Row(pieces).plain() + "\n    " + trial.sample);
            }
        }
    }

    private static List<Typeset> afterSign(Typeset piece) {
        List<Typeset> items = ((Typeset.Row) piece).items();
        return items.subList(1, items.size());
    }

    private static boolean agrees(Step step, double worked, List<Typeset> pieces, double tolerance) {
        if (!(step.result() instanceof Double result)) {
            return step.holds() == (worked == 1);
        }
        // A limit with no effect or no resistance has a utilisation that is no quotient.
        if (step.kind() == Step.Kind.LIMIT && (result == 0 || result.isInfinite())) {
            return true;
        }
        Typeset.Figure figure = (Typeset.Figure) afterSign(pieces.get(2)).get(0);
        double printed = Calculator.figure(figure);
        double floor =
                step.kind() == Step.Kind.LIMIT ? 1 : Unit.of(figure.unit()).toBase(1e-3);
        return Math.abs(unitOfResult(step).toBase(worked) - printed) <= tolerance * Math.max(Math.abs(printed), floor);
    }

    /** The remark on an empirical formula ends with the unit of its result. */
    private static Unit unitOfResult(Step step) {
        String remark = Text.of(step.remarks()).in(Language.EN);
        return Unit.of(remark.substring(remark.lastIndexOf(' ') + 1));
    }
}
