package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.text.Numbers;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Material;
import org.rigel.model.Node;
import org.rigel.model.Project;
import org.rigel.model.Section;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.frame.NodeShelf;
import org.rigel.ui.widget.Branches;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Parts;

/** The parts of a model, each element with its status. */
public final class ModelTree extends Listing<Object> {
    private final Focus focus;
    private final Project project;
    private final org.eclipse.swt.widgets.Text search;
    private List<Object> shownState = List.of();
    private List<Object> shownSelection = List.of();
    private Predicate<String> filter = text -> true;

    ModelTree(Composite parent, Focus focus) {
        super(parent, SWT.MULTI);
        this.focus = focus;
        project = focus.model().project();
        search = Controls.search(Controls.strip(parent, 1), Session::changed);
        search.getParent().moveAbove(this);
        Controls.filling(this);
        wrap();
        setColumns(List.of(ListColumn.of("", 60, 1, this::name), ListColumn.of("", 48, 0, this::figure)));
        setBranches(
                new Branches<>(
                        row -> row instanceof Group
                                || row instanceof NodeShelf
                                || row instanceof Shelf shelf
                                        && shelf != Shelf.LOADINGS
                                        && !shelf.entries(project).isEmpty(),
                        this::children,
                        row -> row instanceof Group || !search.getText().isEmpty()),
                true);
        onSelect(() -> {
            focus.select(selection());
            shownSelection = focus.selection();
        });
        onDrop(target -> Edits.move(focus, target));
        Controls.contextMenu(this, ModelCommands::fillContextMenu);
        Session.follow(this, this::refresh);
    }

    static String title(Object row) {
        if (row instanceof Shelf shelf) {
            return shelf.title();
        }
        if (row instanceof NodeShelf) {
            return Wordings.say("tab.nodes");
        }
        if (row instanceof Project model) {
            return Optional.ofNullable(model.getTitle())
                    .filter(title -> !title.isBlank())
                    .orElse(Wordings.say("tree.model"));
        }
        String title = Parts.title((EObject) row, Settings.language());
        return title.isEmpty() ? Wordings.say("unnamed") : title;
    }

    public void find() {
        search.setFocus();
        search.selectAll();
    }

    @Override
    public void copy() {
        Edits.copy(focus);
    }

    @Override
    public void paste() {
        Edits.paste(focus);
    }

    @Override
    public void delete() {
        Edits.delete(focus);
    }

    private void refresh() {
        List<Object> state = List.of(focus.model().edits(), search.getText());
        if (!state.equals(shownState)) {
            shownState = state;
            filter = Wordings.matching(search.getText());
            List<Object> roots = new ArrayList<>(List.of(project, Shelf.MATERIALS, Shelf.SECTIONS, Shelf.LOADINGS));
            roots.addAll(children(project));
            setRows(roots);
        }
        if (shownSelection != focus.selection()) {
            shownSelection = focus.selection();
            unfold(shownSelection.get(0));
            select(shownSelection);
        }
        redraw();
    }

    private void unfold(Object row) {
        if (row instanceof Material || row instanceof Section) {
            setOpen(row instanceof Material ? Shelf.MATERIALS : Shelf.SECTIONS, true);
        } else if (row instanceof EObject part && part.eContainer() instanceof Group group) {
            unfold(group);
            setOpen(group, true);
            if (row instanceof Node && group instanceof Frame frame) {
                setOpen(new NodeShelf(frame), true);
            }
        }
    }

    private List<Object> children(Object row) {
        List<Object> children = new ArrayList<>(row instanceof Shelf shelf ? shelf.entries(project) : List.of());
        if (row instanceof Container container) {
            children.addAll(container.getGroups());
            children.addAll(container.getElements());
        }
        if (row instanceof Frame frame) {
            children.add(new NodeShelf(frame));
        } else if (row instanceof NodeShelf shelf) {
            children.addAll(shelf.frame().getNodes());
        }
        if (!search.getText().isBlank() && !(row instanceof Group && filter.test(title(row)))) {
            children.removeIf(child -> !filter.test(title(child))
                    && !((child instanceof Group || child instanceof NodeShelf)
                            && !children(child).isEmpty()));
        }
        return children;
    }

    private Cell name(Object row) {
        Cell cell = Cell.of(title(row));
        if (row instanceof Element element) {
            return cell.with(Verdicts.icon(focus.model(), element));
        }
        if (row instanceof Node || row instanceof NodeShelf) {
            return cell.with(row instanceof Node node ? FrameFocus.icon(focus.model(), node) : Icon.FOLDER)
                    .across(Palette.PAPER);
        }
        if (row instanceof Group group) {
            return cell.with(
                            FrameFocus.isBroken(focus.model(), group)
                                    ? Icon.INVALID
                                    : Verdicts.icon(focus.model(), group))
                    .bold()
                    .across(Palette.PAPER);
        }
        Icon icon = row instanceof Shelf shelf
                ? shelf.icon
                : row instanceof Project ? Icon.MODEL : row instanceof Section ? Icon.SECTION : Icon.MATERIAL;
        return (row instanceof Project ? cell.bold() : cell).with(icon).across(Palette.PAPER);
    }

    private Cell figure(Object row) {
        double value = row instanceof Element element
                ? focus.model()
                        .result(element)
                        .map(result -> result.utilisation().orElse(-1))
                        .orElse(-1.0)
                : -1;
        return Cell.of(value < 0 ? "" : Numbers.utilisation(value, Settings.language()))
                .toRight()
                .in(value > 1 ? Palette.BAD : Palette.MUTED);
    }
}
