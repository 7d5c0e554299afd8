package org.rigel.ui.dialog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.rigel.calc.Status;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.engine.Takeoff;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;
import org.rigel.ui.frame.FrameDesignDialog;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.advice.Advisor;
import org.rigel.workspace.advice.Proposal;
import org.rigel.workspace.edit.Field;

/** Shows quick fixes, or the design of some elements, with the verdict before and after. Nothing changes until one is applied. */
public final class ProposalDialog extends Dialogue {
    private final Listing<Proposal> list;
    private final Button apply;
    private final Button withParts;
    private final boolean oneOfThem;

    private ProposalDialog(String title, String lead, List<Proposal> proposals, boolean oneOfThem) {
        super(title, 1);
        this.oneOfThem = oneOfThem;
        Map<ElementResult, String> masses = new HashMap<>();
        Function<ElementResult, String> mass = result -> masses.computeIfAbsent(result, ProposalDialog::mass);
        Controls.across(Controls.label(body, lead));
        list = Controls.filling(new Listing<>(body, SWT.BORDER));
        list.wrap();
        List<ListColumn<Proposal>> columns = new ArrayList<>(List.of(
                ListColumn.of(
                        Wordings.say("column.element"),
                        100,
                        1,
                        row -> Cell.of(Projects.name(row.element()))
                                .with(Icon.of(row.after().status()))),
                ListColumn.of(Wordings.say("proposal.change"), 220, 4, row -> Cell.of(describe(row))),
                ListColumn.of(Wordings.say("proposal.before"), 140, 0, row -> Cell.of(row.before())),
                ListColumn.of(Wordings.say("proposal.after"), 140, 0, row -> Cell.of(row.after()))));
        columns.add(ListColumn.of(
                Wordings.say("proposal.mass"),
                130,
                1,
                row -> Cell.of(
                        row.changes().isEmpty()
                                ? mass.apply(row.before())
                                : arrow(mass.apply(row.before()), mass.apply(row.after())))));
        list.setColumns(columns);
        list.setRows(proposals);
        withParts = Controls.across(Controls.button(body, SWT.CHECK, Wordings.say("proposal.parts"), () -> {}));
        Controls.include(
                withParts,
                !oneOfThem
                        && proposals.stream()
                                .limit(50)
                                .anyMatch(proposal -> !proposal.after().parts().isEmpty()));
        withParts.setSelection(withParts.getVisible());
        apply = addButtons(Wordings.say("apply"));
        apply.setEnabled(withParts.getVisible()
                || proposals.stream().anyMatch(proposal -> !proposal.changes().isEmpty()));
        if (oneOfThem) {
            list.select(proposals.subList(0, 1));
            list.onOpen(row -> accept());
        }
    }

    public static void fix(OpenModel model, Element element) {
        if (FrameDesignDialog.designFramesOf(model, List.of(element)).isEmpty()) {
            return;
        }
        String title = Wordings.say("edit.fix");
        Work.run(title, work -> new Advisor(model, element).fixes(work)).ifPresent(fixes -> {
            if (fixes.isEmpty()) {
                Ask.tell(title, Wordings.say("fix.none", Projects.name(element)));
            } else {
                new ProposalDialog(title, Wordings.say("fix.lead"), fixes, true).applyTo(model, "edit.fix");
            }
        });
    }

    public static void design(OpenModel model, List<Element> selected) {
        List<Element> elements = FrameDesignDialog.designFramesOf(model, selected);
        if (elements.isEmpty() && !selected.isEmpty()) {
            return;
        }
        String title = Wordings.say("edit.design");
        Work.run(title, work -> work.map(elements, element -> new Advisor(model, element).redesign()))
                .ifPresent(designs -> new ProposalDialog(title, Wordings.say("design.lead"), designs, false)
                        .applyTo(model, "edit.design"));
    }

    private void applyTo(OpenModel model, String label) {
        list.setFocus();
        ask(880, oneOfThem ? 300 : 440, () -> {
                    List<Proposal> chosen = oneOfThem
                            ? list.selection()
                            : list.rows().stream()
                                    .filter(row -> row.after().status() == Status.PASS)
                                    .toList();
                    boolean addsParts = withParts.getSelection();
                    return Optional.<Runnable>of(() -> {
                        Proposal.apply(chosen, model.project());
                        Library library = new Library(model.project());
                        chosen.stream()
                                .filter(row -> addsParts)
                                .forEach(row -> library.addParts(row.element(), row.after()));
                    });
                })
                .ifPresent(change -> model.edit(Wordings.MESSAGES.text(label), change));
    }

    private static String describe(Proposal proposal) {
        if (proposal.changes().isEmpty()) {
            return proposal.after().status() == Status.PASS ? Wordings.say("design.same") : Wordings.say("design.none");
        }
        ElementType type = proposal.after().input().type().orElseThrow();
        return proposal.changes().stream()
                .map(change -> {
                    Field field = new Field(proposal.element(), null, change.column());
                    String value = change.value()
                            .map(stored -> field.format(stored, Settings.style()) + " "
                                    + Wordings.shown(field.unit(Settings.style())))
                            .orElse("");
                    return type.label(change.column().symbol())
                                    .map(Wordings::shown)
                                    .orElse(change.column().name()) + ": " + arrow(change.earlier(), value.strip());
                })
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private static String arrow(String before, String after) {
        return before.equals(after)
                ? before
                : (before.isEmpty() ? "—" : before) + " → " + (after.isEmpty() ? "—" : after);
    }

    /** That of its quantities, or else the last mass, or mass for each length, that its checks report. A whole of parts has none. */
    private static String mass(ElementResult result) {
        boolean hasParts = !result.parts().isEmpty();
        double whole = result.takeoff().stream().mapToDouble(Takeoff::mass).sum();
        if (whole > 0) {
            return Wordings.shown(Unit.of("kg").amount(whole));
        }
        return result.explain().stream()
                .filter(check -> !hasParts)
                .flatMap(check -> check.values().stream())
                .filter(value -> Stream.of(Dimension.MASS, Dimension.MASS.times(Dimension.LENGTH, -1))
                        .anyMatch(value.symbol().unit().dimension()::matches))
                .reduce((earlier, later) -> later)
                .map(value ->
                        value.symbol().print(value.value(), Settings.style()).plain())
                .orElse("");
    }
}
