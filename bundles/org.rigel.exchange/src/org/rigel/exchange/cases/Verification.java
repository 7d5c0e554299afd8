package org.rigel.exchange.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rigel.calc.Status;
import org.rigel.engine.CheckResult;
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

    /** For the key of each note that the cases meet in a check, those checks; in the order in which they are met. */
    public Map<String, List<CheckResult>> checksByNote() {
        Map<String, List<CheckResult>> checks = new LinkedHashMap<>();
        sets.stream()
                .flatMap(set -> set.results().elements().stream())
                .flatMap(element -> element.explain().stream())
                .forEach(check -> check.notes()
                        .forEach(note -> checks.computeIfAbsent(note.key(), key -> new ArrayList<>())
                                .add(check)));
        return checks;
    }

    /** A code that brings no cases is not verified. */
    public Status status() {
        if (sets.isEmpty()) {
            return Status.NOT_COVERED;
        }
        return sets.stream().allMatch(Comparison::agrees) ? Status.PASS : Status.FAIL;
    }
}
