package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Problem;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Node;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.Finding;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.edit.FrameContents;

/** The frame that the user is looking at. */
public final class FrameFocus {
    /** The tabs that show it. */
    public static final List<Focus.Tab> TABS =
            List.of(Focus.Tab.FRAME, Focus.Tab.NODES, Focus.Tab.MEMBERS, Focus.Tab.LOADS, Focus.Tab.FORCES);

    private FrameFocus() {}

    /** The frame that all of the selection is, or lies in. */
    public static Optional<Frame> frame(Focus focus) {
        Optional<Frame> first = frameOf(focus.selection().get(0)).filter(focus.model()::holds);
        return first.filter(frame ->
                focus.selection().stream().allMatch(part -> frameOf(part).equals(first)));
    }

    private static Optional<Frame> frameOf(Object part) {
        if (part instanceof NodeShelf shelf) {
            return Optional.of(shelf.frame());
        }
        return part instanceof EObject object && (!(part instanceof Element) || FrameContents.isMember(part))
                ? FrameContents.around(object)
                : Optional.empty();
    }

    /** The selected elements or, where only nodes are selected, the members of their frame. */
    public static List<Element> elements(Focus focus) {
        return frame(focus)
                .filter(frame -> focus.elements().isEmpty())
                .map(FrameInput::membersOf)
                .orElseGet(focus::elements);
    }

    /** Empty while it is being analysed. */
    public static Optional<CheckedFrame> checked(Focus focus) {
        return frame(focus).flatMap(focus.model()::frame);
    }

    /** Those of a selection within a frame; none for any other. Its own come first, so that they keep their places. */
    public static List<Focus.Tab> tabs(Focus focus) {
        List<Focus.Tab> tabs = new ArrayList<>();
        frame(focus).ifPresent(frame -> {
            tabs.addAll(TABS);
            Object first = focus.selection().get(0);
            if (focus.selection().size() == 1 && (first instanceof Element || first instanceof Group)) {
                tabs.add(Focus.Tab.INPUTS);
            }
            if (focus.element()
                    .filter(member -> Boolean.TRUE.equals(frame.getStored())
                            || !member.getCases().isEmpty())
                    .isPresent()) {
                tabs.add(Focus.Tab.CASES);
            }
            if (!focus.elements().isEmpty()) {
                tabs.add(Focus.Tab.TABLE);
            }
        });
        return tabs;
    }

    /** Shows the node, bar, load or frame that a marker speaks of. Whether it speaks of one. */
    public static boolean reveal(Focus focus, Finding finding) {
        if (!finding.check().startsWith(Finding.OF_FRAME)) {
            return false;
        }
        for (Frame frame : Projects.frames(focus.model().project())) {
            Stream.<Identified>concat(frame.getNodes().stream(), FrameInput.membersOf(frame).stream())
                    .filter(part -> finding.element().equals(part.getId()))
                    .forEach(part -> focus.select(List.of(part)));
            if (CheckedFrame.idOf(frame).equals(finding.element())) {
                focus.select(List.of(frame));
            }
        }
        focus.showTab(
                switch (finding.check().substring(Finding.OF_FRAME.length())) {
                    case "Frame" -> Focus.Tab.INPUTS;
                    case "Node" -> Focus.Tab.NODES;
                    case "Bar" -> Focus.Tab.MEMBERS;
                    default -> Focus.Tab.LOADS;
                });
        return true;
    }

    /** The line under the name of a frame or a node: its first problem, or else the verdicts, the mass and α_cr. */
    public static Piece summary(Focus focus, Piece tally, int room) {
        return checked(focus)
                .map(CheckedFrame::result)
                .map(result -> result.problems().stream()
                        .min(Comparator.comparing(Problem::severity))
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .map(problem -> Piece.line(describe(problem), Face.PLAIN, Palette.BAD, room))
                        .orElseGet(() -> Piece.row(
                                List.of(
                                        tally,
                                        Piece.line(
                                                facts(result), Face.PLAIN, Palette.MUTED, room - tally.width() - 16)),
                                16)))
                .orElse(tally);
    }

    static String describe(Problem problem) {
        return problem.element() + ": " + Wordings.shown(problem.message());
    }

    private static String facts(FrameResult result) {
        List<String> facts = new ArrayList<>();
        result.analysis()
                .ifPresent(analysis -> facts.add(Wordings.say(
                        "frame.mass", Unit.of("kg").amount(analysis.model().mass()))));
        result.softest()
                .ifPresent(softest ->
                        facts.add(Wordings.say("frame.alpha", softest.alphaCr().orElseThrow())));
        if (result.situations().stream().anyMatch(each -> each.solution().isSecondOrder())) {
            facts.add(Wordings.say("frame.second-order"));
        }
        return String.join("; ", facts);
    }

    /** Whether a group is a frame that an error keeps from being analysed. */
    public static boolean isBroken(OpenModel model, Group group) {
        return group instanceof Frame frame
                && model.frame(frame).stream()
                        .flatMap(checked -> checked.result().problems().stream())
                        .anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /** The icon of a node in the tree and the grids. */
    public static Icon icon(OpenModel model, Node node) {
        return FrameContents.around(node).flatMap(model::frame).stream()
                .flatMap(checked -> Stream.<Inputs>concat(Stream.of(node), node.getLoads().stream())
                        .flatMap(part -> checked.problemsOf(part).stream()))
                .map(Problem::severity)
                .min(Comparator.naturalOrder())
                .map(severity -> severity == Problem.Severity.ERROR ? Icon.INVALID : Icon.NOT_COVERED)
                .orElse(Icon.NODE);
    }
}
