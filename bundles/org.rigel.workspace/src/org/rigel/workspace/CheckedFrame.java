package org.rigel.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.frames.FrameChecker;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameParts;
import org.rigel.frames.FrameResult;
import org.rigel.frames.picture.Pick;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Node;
import org.rigel.model.project.Projects;
import org.rigel.workspace.edit.FrameContents;
import org.rigel.workspace.edit.Parts;

/** The result of a frame, with the nodes and members of the model that its indices stand for. */
public final class CheckedFrame {
    private final Reading reading;
    private final FrameResult result;
    private final Map<EObject, Pick> picks = new HashMap<>();
    private final Map<String, List<Problem>> problems;

    /** All that an analysis takes from the model. */
    public record Reading(Frame frame, List<Node> nodes, List<Element> members, FrameInput input) {
        /** Call it while no edit runs. */
        public static Reading of(Frame frame) {
            return new Reading(frame, List.copyOf(frame.getNodes()), FrameInput.membersOf(frame), FrameInput.of(frame));
        }

        public CheckedFrame checked() {
            return new CheckedFrame(this, FrameChecker.check(input));
        }

        /** With sizes chosen anew. The model stays as it is. */
        public CheckedFrame designed(BooleanSupplier goOn) {
            return new CheckedFrame(this, FrameChecker.design(input, true, goOn));
        }
    }

    private CheckedFrame(Reading reading, FrameResult result) {
        this.reading = reading;
        this.result = result;
        IntStream.range(0, reading.nodes.size()).forEach(i -> picks.put(reading.nodes.get(i), Pick.node(i)));
        IntStream.range(0, reading.members.size()).forEach(i -> picks.put(reading.members.get(i), Pick.member(i)));
        problems = result.problems().stream().collect(Collectors.groupingBy(Problem::element));
    }

    /** What a marker names a frame by, as it has no id. */
    public static String idOf(Frame frame) {
        return "frame:" + Projects.frames(Parts.projectOf(frame)).indexOf(frame);
    }

    public Frame frame() {
        return reading.frame;
    }

    public FrameResult result() {
        return result;
    }

    public List<Element> members() {
        return reading.members;
    }

    public Optional<ElementResult> result(Element member) {
        return pick(member).map(pick -> result.members().get(pick.index()));
    }

    public Optional<Pick> pick(Object part) {
        return Optional.ofNullable(picks.get(part));
    }

    public Identified part(Pick pick) {
        return pick.isNode() ? reading.nodes.get(pick.index()) : reading.members.get(pick.index());
    }

    /** Those of the frame's settings, a node, a bar or a load. The model must be as it was read. */
    public List<Problem> problemsOf(Inputs part) {
        return problems.getOrDefault(Parts.title(FrameContents.ownerOf(part), Language.EN), List.of()).stream()
                .filter(problem -> problem.location().equals(Projects.location(part)))
                .filter(problem -> FrameParts.kindOf(problem)
                        .map(kind -> kind == part.eClass())
                        .orElse(part instanceof Node || part instanceof Frame))
                .toList();
    }

    /** Where the frame cannot be analysed, its members do not each say so again. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        Set<Problem> left = new LinkedHashSet<>(result.problems());
        boolean stopped = left.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
        for (Element member : reading.members) {
            ElementResult own = result(member).orElseThrow();
            if (!stopped || own.status() == Status.INVALID) {
                findings.addAll(Finding.of(member.getId(), own));
                own.problems().forEach(left::remove);
            }
        }
        for (Inputs part : left.isEmpty() ? List.<Inputs>of() : FrameContents.all(frame())) {
            problemsOf(part).stream()
                    .filter(left::remove)
                    .forEach(problem -> findings.add(finding(problem, FrameContents.ownerOf(part), part.eClass())));
        }
        for (Problem problem : left) {
            EObject owner = reading.members.stream()
                    .filter(member -> Projects.name(member).equals(problem.element()))
                    .<EObject>map(member -> member)
                    .findFirst()
                    .orElse(frame());
            findings.add(finding(problem, owner, frame().eClass()));
        }
        return findings;
    }

    private Finding finding(Problem problem, EObject owner, EClass kind) {
        return new Finding(
                problem.severity() == Problem.Severity.ERROR ? Status.INVALID : Status.NOT_COVERED,
                owner instanceof Identified identified ? identified.getId() : idOf(frame()),
                problem.element(),
                Finding.OF_FRAME + kind.getName(),
                problem.column(),
                Problem.NO_ROW,
                problem.message().in(Settings.language()));
    }
}
