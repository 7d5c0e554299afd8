package org.rigel.testkit;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Halt;
import org.rigel.calc.Status;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;

/** Draws an element's sketch and diagrams without the engine, which would hide what they throw. */
final class Pictures {
    private Pictures() {}

    static void audit(Trial trial, Findings findings) {
        Values values = trial.result().worked(0);
        for (Language language : Language.values()) {
            for (double width : new double[] {Sketch.NARROW, Sketch.WIDE}) {
                String example = language.tag() + ", " + width + " mm wide: " + trial.sample;
                for (String fault : faults(trial, values, language, width)) {
                    // Faults that differ only in their figures have one cause.
                    String kind = fault.replaceAll(" at Point.*", "").replaceAll("\\d+([.,]\\d+)?(?=.*')", "#");
                    findings.add(trial.sample.type() + ": " + kind, example);
                }
            }
        }
    }

    private static List<String> faults(Trial trial, Values values, Language language, double width) {
        Calculation calculation = trial.sample.elementType().calculation();
        List<String> faults = new ArrayList<>();
        Sketch sketch = new Sketch(language.decimalSign());
        attempt(trial, faults, () -> calculation.sketch(values, sketch, language));
        if (!sketch.isEmpty()) {
            attempt(trial, faults, () -> faults.addAll(sketch.scene(width).overlaps()));
        } else if (trial.status() == Status.PASS) {
            faults.add("a sound element has no sketch");
        }
        if (trial.status() != Status.INVALID) {
            attempt(
                    trial,
                    faults,
                    () -> calculation
                            .diagrams(values, language, width)
                            .forEach(diagram -> faults.addAll(diagram.overlaps())));
        }
        return faults;
    }

    /** A missing value may end the picture of an element that does not pass, whose checks may have ended early. */
    private static void attempt(Trial trial, List<String> faults, Runnable drawing) {
        try {
            drawing.run();
        } catch (RuntimeException e) {
            if (!(e instanceof Halt) || trial.status() == Status.PASS) {
                faults.add("its picture ends with " + Invariants.describe(e));
            }
        }
    }
}
