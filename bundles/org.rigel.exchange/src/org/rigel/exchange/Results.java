package org.rigel.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Status;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Library;
import org.rigel.engine.Problem;
import org.rigel.frames.FrameChecker;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.frames.NamedSizes;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;

/**
 * The verdicts on some elements.
 *
 * @param problems those of their files, then those of the frames and the elements
 * @param frames their members are among the elements too
 * @param merged whether the pieces into which a workbook's member was divided share one verdict
 */
public record Results(List<ElementResult> elements, List<Problem> problems, List<FrameResult> frames, boolean merged) {
    /** Fewer elements are done before other threads have warmed up. */
    private static final int PARALLEL_FROM = 200;

    public Results(List<ElementResult> elements, List<Problem> problems) {
        this(elements, problems, List.of(), false);
    }

    public static Results check(OpenedFile file) {
        return of(file, Checker::check, FrameChecker::check, PARALLEL_FROM);
    }

    /** Chooses what the inputs leave open. The project stays as it is: see {@link #applyTo}. */
    public static Results design(OpenedFile file) {
        return design(file, false);
    }

    /** @param anew whether the members of frames get new sizes even where they have one */
    public static Results design(OpenedFile file, boolean anew) {
        return of(file, Checker::design, frame -> FrameChecker.design(frame, anew), 2);
    }

    private static Results of(
            OpenedFile file,
            Function<ElementInput, ElementResult> work,
            Function<FrameInput, FrameResult> frameWork,
            int parallelFrom) {
        List<FrameResult> frames = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(file.problems());
        Map<Element, ElementResult> members = new HashMap<>();
        for (Frame frame : Projects.frames(file.project())) {
            FrameResult result = frameWork.apply(FrameInput.of(frame));
            Iterator<ElementResult> verdicts = result.members().iterator();
            FrameInput.membersOf(frame).forEach(member -> members.put(member, verdicts.next()));
            frames.add(result);
            problems.addAll(result.problems());
        }
        List<Element> elements = Projects.elements(file.project());
        List<Element> single = elements.stream()
                .filter(element -> !members.containsKey(element))
                .toList();
        // Nothing edits the model meanwhile, and each element is read by one thread.
        Stream<Element> each = single.size() < parallelFrom ? single.stream() : single.parallelStream();
        Iterator<ElementResult> others =
                each.map(ElementInput::of).map(work).toList().iterator();
        Results all = of(
                file.origin()
                        .elements(elements.stream()
                                .map(element -> members.containsKey(element)
                                        ? Objects.requireNonNull(members.get(element))
                                        : others.next())
                                .toList()),
                problems);
        return new Results(all.elements, all.problems, frames, all.elements.size() < elements.size());
    }

    /** Where the reader of a file has said why it left a cell or a row unread, the engine's word on it is left out. */
    public static Results of(List<ElementResult> elements, List<Problem> ofFiles) {
        Set<List<String>> told = new HashSet<>();
        for (Problem problem : ofFiles) {
            if (problem.severity() == Problem.Severity.ERROR) {
                told.add(List.of(problem.element(), problem.location(), problem.column()));
            }
        }
        List<Problem> problems = new ArrayList<>(ofFiles);
        for (ElementResult element : elements) {
            for (Problem problem : element.problems()) {
                if (!told.contains(List.of(problem.element(), problem.location(), problem.column()))
                        && !told.contains(List.of(problem.element(), problem.location(), ""))) {
                    problems.add(problem);
                }
            }
        }
        return new Results(elements, problems);
    }

    /** Some elements, with the frames of those that are members. */
    public static Results ofFrames(List<ElementResult> elements, List<FrameResult> frames) {
        List<Problem> ofFrames =
                frames.stream().flatMap(frame -> frame.problems().stream()).toList();
        return new Results(elements, of(elements, ofFrames).problems, frames, false);
    }

    public static Results join(List<Results> parts) {
        return new Results(
                parts.stream().flatMap(part -> part.elements.stream()).toList(),
                parts.stream().flatMap(part -> part.problems.stream()).toList(),
                parts.stream().flatMap(part -> part.frames.stream()).toList(),
                parts.stream().anyMatch(Results::merged));
    }

    /** The worst of the elements; invalid also where a file has an error. */
    public Status status() {
        return errorCount() > 0
                ? Status.INVALID
                : elements.stream().map(ElementResult::status).reduce(Status.PASS, Status::worst);
    }

    public long errorCount() {
        return problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .count();
    }

    /** How many elements have each status, as {@code pass 12; fail 1}. */
    public Text tally() {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        elements.forEach(element -> counts.merge(element.status(), 1, Integer::sum));
        return Text.join(
                "; ",
                counts.entrySet().stream()
                        .map(count -> Text.join(" ", List.of(count.getKey(), count.getValue())))
                        .toList());
    }

    /** What a design chose for an element, as {@code section = IPE330; leg = 6 mm}; empty after a mere check. */
    public static Text chosen(ElementResult result) {
        return language -> result.input().choice().values().entrySet().stream()
                .map(choice -> choice.getKey().name() + " = "
                        + choice.getKey()
                                .print(choice.getValue(), Style.of(language))
                                .plain())
                .collect(Collectors.joining("; "));
    }

    /** Writes what a design chose into the project that it came from. */
    public void applyTo(Project project) {
        List<Element> designed = Projects.elements(project);
        // Where the members of a workbook were divided, only its frame has a result for each piece.
        List<ElementResult> results =
                elements.size() == designed.size() ? elements : frames.get(0).members();
        Map<Element, ElementInput> inputs = new HashMap<>();
        designed.forEach(
                element -> inputs.put(element, results.get(inputs.size()).input()));
        Set<Element> sized = NamedSizes.apply(project, inputs);
        Library library = new Library(project);
        for (int i = 0; i < designed.size(); i++) {
            ElementResult result = results.get(i);
            // An invalid or uncovered element holds a mere trial, unless a frame was analysed with it.
            boolean chosen = result.status() == Status.PASS || result.status() == Status.FAIL || !frames.isEmpty();
            if (chosen && !sized.contains(designed.get(i))) {
                library.apply(designed.get(i), result.input());
            }
            library.addParts(designed.get(i), result);
        }
        library.dropOrphans();
    }
}
