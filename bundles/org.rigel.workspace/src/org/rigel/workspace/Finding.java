package org.rigel.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.rigel.calc.Status;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.model.file.ModelFileException;

/**
 * What one marker says.
 *
 * @param element the element's id; empty where the whole file is at fault
 * @param place the element's name, or the line of a damaged file
 * @param check the id of the check that does not pass; empty for wrong input
 * @param column the column to mend; empty where there is none
 * @param row the index of the load case, or {@link Problem#NO_ROW}
 */
public record Finding(
        Status status, String element, String place, String check, String column, int row, String message) {
    public static final String MARKER = "org.rigel.workspace.problem";
    /** Starts the check of a finding on a frame's own input; the class of the faulty part follows. */
    public static final String OF_FRAME = "frame:";

    static List<Finding> of(String id, ElementResult result) {
        if (result.status() == Status.PASS) {
            return List.of();
        }
        String name = result.input().name();
        List<Finding> findings = new ArrayList<>();
        for (Problem problem : result.problems()) {
            findings.add(new Finding(
                    Status.INVALID, id, name, "", problem.column(), problem.row(), shown(problem.message())));
        }
        for (CheckResult check : result.checks()) {
            if (check.status() != Status.PASS) {
                findings.add(new Finding(check.status(), id, name, check.id(), "", check.row(), describe(check)));
            }
        }
        return findings;
    }

    /** Why a file cannot be opened. */
    public static Finding ofFile(Exception cause) {
        if (cause instanceof ModelFileException damage) {
            String line = shown(Wordings.MESSAGES.text("line", damage.line()));
            return new Finding(Status.INVALID, "", line, "", "", Problem.NO_ROW, shown(damage));
        }
        return new Finding(Status.INVALID, "", "", "", "", Problem.NO_ROW, shown(Models.explain(cause)));
    }

    /** Empty where the marker has gone. */
    public static Optional<Finding> of(IMarker marker) {
        try {
            Map<String, Object> values = marker.getAttributes();
            return Optional.of(new Finding(
                    Status.valueOf(String.valueOf(values.get("status"))),
                    String.valueOf(values.get("element")),
                    String.valueOf(values.get(IMarker.LOCATION)),
                    String.valueOf(values.get("check")),
                    String.valueOf(values.get("column")),
                    values.get("row") instanceof Integer row ? row : Problem.NO_ROW,
                    String.valueOf(values.get(IMarker.MESSAGE))));
        } catch (CoreException e) {
            return Optional.empty();
        }
    }

    Map<String, Object> attributes() {
        return Map.of(
                IMarker.SEVERITY,
                status == Status.NOT_COVERED ? IMarker.SEVERITY_WARNING : IMarker.SEVERITY_ERROR,
                IMarker.MESSAGE,
                fitted(message),
                IMarker.LOCATION,
                fitted(place),
                "status",
                status.name(),
                "element",
                fitted(element),
                "check",
                check,
                "column",
                fitted(column),
                "row",
                row);
    }

    /** The platform refuses a very long attribute. */
    private static String fitted(String text) {
        return text.length() > 2000 ? text.substring(0, 2000) + "…" : text;
    }

    private static String describe(CheckResult check) {
        Text where = check.caseName().isEmpty()
                ? check.clause()
                : Text.join(", ", List.of(check.clause(), check.caseName()));
        Text verdict = check.status();
        OptionalDouble utilisation = check.utilisation();
        if (utilisation.orElse(0) > 1) {
            verdict = Wordings.MESSAGES.text(
                    "overloaded", Numbers.utilisation(utilisation.getAsDouble(), Settings.language()));
        }
        return shown(Wordings.MESSAGES.text("finding", check.title(), verdict, where, Text.join(" ", check.reasons())))
                .strip();
    }

    private static String shown(Text text) {
        return text.in(Settings.language());
    }
}
