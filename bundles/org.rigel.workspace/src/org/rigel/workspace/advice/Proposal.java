package org.rigel.workspace.advice;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Library;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.model.Element;
import org.rigel.model.Inputs;
import org.rigel.model.Project;
import org.rigel.workspace.edit.Uses;

/**
 * Other values for some inputs of an element, with the verdict that they get.
 *
 * @param changes what differs, in the order of the form
 */
public record Proposal(Element element, ElementResult before, ElementResult after, List<Change> changes) {
    /**
     * One stored value; empty stands for an empty cell.
     *
     * @param row the index of the load case, or {@link Problem#NO_ROW} for the element as a whole
     */
    public record Change(Column column, int row, String earlier, Optional<Object> value) {}

    /** Writes the values into the elements, which must be as they were when the values were tried. */
    public static void apply(List<Proposal> proposals, Project project) {
        Map<Inputs, Map<Column, Optional<Object>>> byHolder = new LinkedHashMap<>();
        for (Proposal proposal : proposals) {
            proposal.changes.forEach(
                    change -> byHolder.computeIfAbsent(holder(proposal.element, change.row), unused -> new HashMap<>())
                            .put(change.column, change.value));
        }
        Set<EObject> entries = new HashSet<>();
        byHolder.keySet().forEach(holder -> entries.addAll(holder.eCrossReferences()));
        byHolder.forEach(new Library(project)::set);
        entries.forEach(Uses::dropIfUnused);
    }

    static Inputs holder(Element element, int row) {
        return row == Problem.NO_ROW ? element : element.getCases().get(row);
    }
}
