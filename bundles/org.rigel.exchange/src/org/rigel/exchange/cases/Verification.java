package org.rigel.exchange.cases;

import java.util.List;
import org.rigel.calc.Status;
import org.rigel.engine.Code;

/** All the reference cases of one code, worked. */
public record Verification(Code code, List<Comparison> sets) {
    public static Verification of(Code code) {
        return new Verification(
                code, CaseSet.of(code).stream().map(CaseSet::compare).toList());
    }

    public List<Figure> figures() {
        return sets.stream().flatMap(set -> set.figures().stream()).toList();
    }

    public long printed() {
        return figures().stream().filter(Figure::isPrinted).count();
    }

    public long computed() {
        return figures().size() - printed();
    }

    public int differences() {
        return sets.stream().mapToInt(set -> set.differences().size()).sum();
    }

    /** A code that brings no cases is not verified. */
    public Status status() {
        if (sets.isEmpty()) {
            return Status.NOT_COVERED;
        }
        return sets.stream().allMatch(Comparison::agrees) ? Status.PASS : Status.FAIL;
    }
}
