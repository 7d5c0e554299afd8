package org.rigel.workspace.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Library;
import org.rigel.frames.FrameParts;
import org.rigel.frames.NamedSizes;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Project;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.edit.Parts;

/** New sizes for the members of a frame, with the verdicts of a whole analysis before and after. */
public record FrameProposal(CheckedFrame before, CheckedFrame after) {
    private static final int USUAL_ROUNDS = 8;

    /**
     * Members that share a section before and after.
     *
     * @param name that of their section; empty where it has none
     */
    public record SizeGroup(String name, String earlier, String later, List<Element> members) {}

    /** It works on any thread. */
    public static FrameProposal of(OpenModel model, Frame frame, IProgressMonitor monitor) {
        CheckedFrame.Reading reading = model.read(() -> CheckedFrame.Reading.of(frame));
        monitor.beginTask("", USUAL_ROUNDS);
        CheckedFrame after = reading.designed(() -> {
            monitor.worked(1);
            return !monitor.isCanceled();
        });
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        return new FrameProposal(model.frame(frame).orElseGet(reading::checked), after);
    }

    public List<SizeGroup> groups() {
        Map<List<String>, List<Element>> groups = new LinkedHashMap<>();
        for (Element member : after.members()) {
            String name = member.eCrossReferences().stream()
                    .filter(Section.class::isInstance)
                    .map(section -> Projects.name((Section) section))
                    .collect(Collectors.joining());
            groups.computeIfAbsent(
                            List.of(name, size(before, member), size(after, member)), unused -> new ArrayList<>())
                    .add(member);
        }
        return groups.entrySet().stream()
                .map(group -> new SizeGroup(
                        group.getKey().get(0),
                        group.getKey().get(1),
                        group.getKey().get(2),
                        group.getValue()))
                .toList();
    }

    /** A size that stays may still lose the stiffness that was stated for it, and so change a verdict. */
    public boolean changes() {
        return groups().stream()
                .anyMatch(group -> !group.earlier.equals(group.later)
                        || worst(before, group.members).status()
                                != worst(after, group.members).status());
    }

    private static String size(CheckedFrame checked, Element member) {
        return FrameParts.designation(checked.result(member).orElseThrow().input());
    }

    /** The worst verdict among some members. */
    public static ElementResult worst(CheckedFrame checked, List<Element> members) {
        return members.stream()
                .map(member -> checked.result(member).orElseThrow())
                .max(Comparator.comparing(ElementResult::status)
                        .thenComparingDouble(result -> result.utilisation().orElse(0)))
                .orElseThrow();
    }

    /** In kg; empty where the frame was not analysed. */
    public static OptionalDouble mass(CheckedFrame checked, List<Element> members) {
        return checked.result().analysis().stream()
                .mapToDouble(analysis -> members.stream()
                        .mapToDouble(member -> analysis.model()
                                .mass(checked.pick(member).orElseThrow().index()))
                        .sum())
                .findFirst();
    }

    /** Writes the sizes into the model, which must be as it was when they were chosen. */
    public void apply() {
        Project project = Parts.projectOf(after.frame());
        Map<Element, ElementInput> designed = new LinkedHashMap<>();
        after.members()
                .forEach(member ->
                        designed.put(member, after.result(member).orElseThrow().input()));
        designed.keySet().removeAll(NamedSizes.apply(project, designed));
        Library library = new Library(project);
        designed.forEach(library::apply);
        library.dropOrphans();
    }
}
