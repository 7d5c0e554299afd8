package org.rigel.ui.frame;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Problem;
import org.rigel.frames.FrameResult;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.advice.FrameProposal;
import org.rigel.workspace.edit.FrameContents;
import org.rigel.workspace.edit.Parts;

/** Shows the old and the new sizes of a frame, with the verdicts and the masses. Nothing changes until they are applied. */
public final class FrameDesignDialog extends Dialogue {
    private static final Unit KILOGRAM = Unit.of("kg");

    private final FrameProposal proposal;

    private FrameDesignDialog(String title, FrameProposal proposal) {
        super(title, 1);
        this.proposal = proposal;
        List<FrameProposal.SizeGroup> groups = proposal.groups();
        boolean changes = proposal.changes();
        Controls.across(Controls.label(body, lead(changes)));
        Listing<FrameProposal.SizeGroup> list = Controls.filling(new Listing<>(body, SWT.BORDER));
        list.wrap();
        list.setColumns(List.of(
                ListColumn.of(Wordings.say("frame.column.group"), 130, 2, group -> Cell.of(name(group))),
                ListColumn.of(
                        Wordings.say("tab.members"),
                        76,
                        0,
                        group -> Cell.of(String.valueOf(group.members().size()))),
                ListColumn.of(
                        Wordings.say("proposal.change"),
                        190,
                        2,
                        group -> Cell.of(
                                group.earlier().equals(group.later())
                                        ? group.later()
                                        : group.earlier() + " → " + group.later())),
                ListColumn.of(
                        Wordings.say("proposal.before"),
                        140,
                        0,
                        group -> Cell.of(FrameProposal.worst(proposal.before(), group.members()))),
                ListColumn.of(
                        Wordings.say("proposal.after"),
                        140,
                        0,
                        group -> Cell.of(FrameProposal.worst(proposal.after(), group.members()))),
                ListColumn.of(Wordings.say("proposal.mass"), 160, 1, group -> Cell.of(masses(group.members())))));
        list.setRows(groups);
        Button apply = addButtons(Wordings.say("apply"));
        apply.setEnabled(changes);
        apply.setFocus();
    }

    /** Designs the frames of those elements that are members, each as a whole, and returns the others. */
    public static List<Element> designFramesOf(OpenModel model, List<Element> elements) {
        elements.stream()
                .flatMap(element -> Projects.frameOf(element).stream())
                .distinct()
                .toList()
                .forEach(frame -> design(model, frame));
        return elements.stream()
                .filter(element -> !FrameContents.isMember(element))
                .toList();
    }

    static void design(OpenModel model, Frame frame) {
        String title = Wordings.say("frame.design", Parts.title(frame, Settings.language()));
        Work.run(title, work -> FrameProposal.of(model, frame, work)).ifPresent(proposal -> {
            List<Problem> errors = proposal.after().result().problems().stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .toList();
            if (!errors.isEmpty()) {
                Ask.tell(title, Wordings.say("frame.design.broken") + "\n\n" + describe(errors));
            } else if (new FrameDesignDialog(title, proposal)
                    .ask(880, 380, () -> Optional.of(proposal))
                    .isPresent()) {
                model.edit(Wordings.MESSAGES.text("edit.design"), proposal::apply);
            }
        });
    }

    private static String describe(List<Problem> problems) {
        return problems.stream().limit(5).map(FrameFocus::describe).collect(Collectors.joining("\n"));
    }

    private String lead(boolean changes) {
        FrameResult after = proposal.after().result();
        long failing = after.members().stream()
                .filter(member -> member.status() != Status.PASS)
                .count();
        return Stream.of(
                        Wordings.say("frame.design.lead"),
                        after.analysis().isEmpty()
                                ? ""
                                : Wordings.say(
                                                "frame.mass",
                                                masses(proposal.after().members())) + ".",
                        failing == 0
                                ? Wordings.say(changes ? "frame.design.passes" : "frame.design.same")
                                : Wordings.say("frame.design.fails", failing),
                        unchecked(after),
                        describe(after.problems()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Lighter sizes sway more, and no check sees that. */
    private static String unchecked(FrameResult frame) {
        return frame.notes().stream()
                .filter(note -> note.kind() == Note.Kind.UNCHECKED)
                .map(note -> Wordings.shown(Text.join(": ", List.of(note.kind(), note))))
                .collect(Collectors.joining("\n"));
    }

    private static String name(FrameProposal.SizeGroup group) {
        return group.name().isEmpty() ? Edits.names(group.members()) : group.name();
    }

    private String masses(List<Element> members) {
        return Stream.of(proposal.before(), proposal.after())
                .map(checked -> FrameProposal.mass(checked, members))
                .map(mass -> mass.isEmpty() ? "—" : Wordings.shown(KILOGRAM.amount(mass.getAsDouble())))
                .distinct()
                .collect(Collectors.joining(" → "));
    }
}
