package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.model.Freedom;
import org.rigel.model.Inputs;
import org.rigel.model.RigelPackage;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** Reads the values of one node, bar or load in the base units, and reports what is wrong with them. */
final class PartReader {
    private final Inputs part;
    private final String owner;
    private final List<Problem> problems;
    private final Map<String, Object> values = new HashMap<>();

    /** @param owner the name of the node, member or frame that the user knows the part by */
    PartReader(Inputs part, String owner, List<Problem> problems) {
        this.part = part;
        this.owner = owner;
        this.problems = problems;
        for (Column column : FrameParts.columns(part.eClass())) {
            Optional<Object> stored = column.get(part).or(column::fallback);
            if (stored.isPresent()) {
                read(column, stored.get());
            } else if (column.isRequired()) {
                report(column.name(), "part.missing", column.name(), FrameParts.label(part.eClass(), column.name()));
            }
        }
        if (part.eIsSet(RigelPackage.Literals.INPUTS__UNREAD)) {
            for (UnreadCell cell : part.getUnread()) {
                String column = String.valueOf(cell.getColumn());
                report(column, "part.unread", column, String.valueOf(cell.getText()));
            }
        }
    }

    private void read(Column column, Object stored) {
        Optional<Text> objection = column.objection(stored);
        if (objection.isPresent()) {
            Text shown = language -> column.format(stored, language);
            report(column.name(), "part.cell", column.name(), shown, objection.get());
        } else {
            values.put(column.name(), column.toSheet(stored));
        }
    }

    boolean has(String column) {
        return values.containsKey(column);
    }

    double number(String column, double otherwise) {
        return values.get(column) instanceof Double number ? number : otherwise;
    }

    boolean is(String column, Object value) {
        return value.equals(values.get(column));
    }

    /** From the three columns whose names have x, y and z in place of the #. */
    Vector vector(String pattern, Vector otherwise) {
        return new Vector(
                number(pattern.replace('#', 'x'), otherwise.x()),
                number(pattern.replace('#', 'y'), otherwise.y()),
                number(pattern.replace('#', 'z'), otherwise.z()));
    }

    Vector vector(String pattern) {
        return vector(pattern, Vector.ZERO);
    }

    /**
     * @param listed the column of the freedoms that have the stiffness {@code ifListed}; the others have the opposite
     * @param springs the start of the names of the springs' columns
     */
    Fixity fixity(String listed, double ifListed, String springs) {
        List<?> freedoms = values.get(listed) instanceof List<?> found ? found : List.of();
        return Fixity.of(index -> {
            Freedom freedom = Freedom.VALUES.get(index);
            String spring = springs + freedom.getLiteral();
            if (!freedoms.contains(freedom)) {
                return number(spring, ifListed == 0 ? Fixity.RIGID : 0);
            }
            if (has(spring)) {
                report(spring, "part.spring-and-word", spring, freedom.getLiteral(), listed);
            }
            return ifListed;
        });
    }

    void report(String column, String key, Object... arguments) {
        Text message = MESSAGES.text("part", FrameParts.title(part.eClass()), MESSAGES.text(key, arguments));
        problems.add(
                new Problem(Problem.Severity.ERROR, owner, Projects.location(part), column, Problem.NO_ROW, message));
    }
}
