package org.rigel.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Finding;
import org.rigel.workspace.OpenModel;

/** What the user is looking at in an open model. */
public final class Focus {
    /** The ways in which elements are edited. */
    public enum Tab {
        INPUTS,
        CASES,
        TABLE,
        FRAME,
        NODES,
        MEMBERS,
        LOADS,
        FORCES
    }

    private final OpenModel model;
    private List<Object> selection;
    private String check = "";
    private int row;
    private boolean oneCase;
    private Tab tab = Tab.INPUTS;
    private Optional<String> soughtColumn = Optional.empty();

    Focus(OpenModel model) {
        this.model = model;
        selection = List.of(Projects.elements(model.project()).stream()
                .<Object>map(first -> first)
                .findFirst()
                .orElse(model.project()));
        FrameFocus.frame(this).ifPresent(frame -> {
            selection = List.of(frame);
            tab = Tab.FRAME;
        });
    }

    public OpenModel model() {
        return model;
    }

    /** Parts of the model, and shelves. It is never empty. */
    public List<Object> selection() {
        Predicate<Object> held = part -> !(part instanceof EObject object) || model.holds(object);
        if (!selection.stream().allMatch(held)) {
            select(selection.stream().filter(held).toList());
        }
        return selection;
    }

    /** The selected parts that can be copied and deleted. */
    public List<EObject> parts() {
        return selection().stream()
                .filter(part -> part instanceof EObject && !(part instanceof Project))
                .map(EObject.class::cast)
                .toList();
    }

    /** The one selected element. */
    public Optional<Element> element() {
        return selection().size() == 1 && selection.get(0) instanceof Element element
                ? Optional.of(element)
                : Optional.empty();
    }

    /** The selected elements, and those of the selected groups. */
    public List<Element> elements() {
        return selection().stream()
                .flatMap(part -> part instanceof Container group
                        ? Projects.elements(group).stream()
                        : Stream.of(part).filter(Element.class::isInstance).map(Element.class::cast))
                .distinct()
                .toList();
    }

    public Optional<ElementResult> result() {
        return element().flatMap(model::result);
    }

    /** The id of the selected check; empty for the one that governs. */
    public String check() {
        return check;
    }

    /** The index of the load case that the form shows. */
    public int row() {
        return Math.max(
                0,
                Math.min(
                        row,
                        element().map(element -> model.caseCount(element) - 1).orElse(0)));
    }

    /** Whether the calculation is that of this load case, and not of the one that governs. */
    public boolean isOneCase() {
        return oneCase;
    }

    public Tab tab() {
        return tab;
    }

    public void select(List<?> parts) {
        List<Object> chosen = parts.isEmpty() ? List.of(model.project()) : List.copyOf(parts);
        if (!chosen.equals(selection)) {
            selection = chosen;
            check = "";
            oneCase = false;
            row = result().flatMap(ElementResult::governing)
                    .map(CheckResult::row)
                    .orElse(0);
            Session.changed();
        }
    }

    public void show(Element element, String checkId, int caseRow, boolean thatCaseOnly) {
        select(List.of(element));
        check = checkId;
        oneCase = thatCaseOnly;
        showCase(caseRow == Problem.NO_ROW ? row : caseRow);
    }

    public void showCase(int caseRow) {
        row = caseRow;
        Session.changed();
    }

    public void showTab(Tab shown) {
        tab = shown;
        Session.changed();
    }

    /** Shows what a marker speaks of, and opens its field. */
    public void reveal(Finding finding) {
        if (FrameFocus.reveal(this, finding)) {
            return;
        }
        find(finding.element()).ifPresent(element -> {
            show(element, finding.check(), finding.row(), false);
            soughtColumn = Optional.of(finding.column()).filter(column -> !column.isEmpty());
            showTab(Tab.INPUTS);
        });
    }

    public Optional<Element> find(String id) {
        return Projects.elements(model.project()).stream()
                .filter(element -> id.equals(element.getId()))
                .findFirst();
    }

    /** The column whose field the form is asked to open, once. */
    Optional<String> takeSoughtColumn() {
        Optional<String> sought = soughtColumn;
        soughtColumn = Optional.empty();
        return sought;
    }

    /** One step of undo, named by a message. */
    public void edit(String label, Runnable change) {
        model.edit(Wordings.MESSAGES.text(label), change);
    }
}
