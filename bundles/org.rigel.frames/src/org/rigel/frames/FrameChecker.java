package org.rigel.frames;

import static org.rigel.frames.Wordings.note;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.FrameMember;
import org.rigel.engine.Problem;

/** Analyses a frame and checks its members, on any thread. Whatever goes wrong comes back as a result that is no pass. */
public final class FrameChecker {
    private static final Note NOT_ANALYSED = note("reason.frame");
    private static final Note NO_COMBINATION = note("reason.no-combination");

    private FrameChecker() {}

    public static FrameResult check(FrameInput input) {
        return input.settings().stored()
                ? stored(input, Checker::check)
                : guarded(
                        input,
                        () -> result(
                                new FrameAnalysis(FrameModel.of(input)), input.problems(), OptionalDouble.empty()));
    }

    /**
     * Chooses the sizes that are open, analysing again until they settle, and checks the frame with them.
     *
     * @param anew whether to choose again also where a member has a size from a catalogue
     */
    public static FrameResult design(FrameInput input, boolean anew) {
        return design(input, anew, () -> true);
    }

    /** @param goOn is asked after each round; where it says no, the sizes are checked as they stand, with a warning */
    public static FrameResult design(FrameInput input, boolean anew, BooleanSupplier goOn) {
        return input.settings().stored()
                ? stored(input, Checker::design)
                : guarded(input, () -> new FrameDesign(input, anew).run(goOn));
    }

    @FunctionalInterface
    private interface Work {
        FrameResult run() throws FrameException;
    }

    private static FrameResult guarded(FrameInput input, Work work) {
        List<Problem> problems;
        try {
            return work.run();
        } catch (FrameException e) {
            problems = Stream.concat(input.problems().stream(), e.problems().stream())
                    .distinct()
                    .toList();
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            problems = List.of(input.problem(Problem.Severity.ERROR, "frame.fault", e.toString()));
        }
        List<ElementResult> members = input.members().stream()
                .map(member -> Checker.check(member.input().refused(NOT_ANALYSED)))
                .toList();
        return new FrameResult(
                input, Optional.empty(), List.of(), members, List.of(), problems, OptionalDouble.empty());
    }

    private static FrameResult stored(FrameInput input, Function<ElementInput, ElementResult> work) {
        List<ElementResult> members = input.members().parallelStream()
                .map(member -> work.apply(LoadedMember.unchecked(member).orElse(member.input())))
                .toList();
        return new FrameResult(
                input, Optional.empty(), List.of(), members, List.of(), input.problems(), OptionalDouble.empty());
    }

    static FrameResult result(FrameAnalysis analysis, List<Problem> problems, OptionalDouble massBefore)
            throws FrameException {
        FrameModel model = analysis.model();
        FrameInput input = model.input();
        List<Situation> situations = analysis.solveForChecks(input.loadings());
        boolean loaded = input.loadings().stream()
                .anyMatch(loading -> loading.isUltimate() && !loading.terms().isEmpty());
        List<Note> notes = loaded ? notes(analysis, situations) : List.of();
        Runs runs = analysis.runs();
        List<ElementResult> members = IntStream.range(0, input.members().size())
                .parallel()
                .mapToObj(bar -> LoadedMember.unchecked(input.members().get(bar))
                        .orElseGet(() -> loaded
                                ? new LoadedMember(model, bar, runs, situations, notes).input()
                                : model.sized(bar).refused(NO_COMBINATION)))
                .map(Checker::check)
                .toList();
        return new FrameResult(input, Optional.of(analysis), situations, members, notes, problems, massBefore);
    }

    private static List<Note> notes(FrameAnalysis analysis, List<Situation> situations) {
        FrameInput input = analysis.model().input();
        List<Note> notes = new ArrayList<>(input.notes());
        analysis.method().ifPresent(method -> {
            notes.add(order(input, method, situations));
            double lean = Imperfections.lean(analysis.model(), method);
            if (lean > 0) {
                notes.add(
                        input.settings().imperfections()
                                ? note(
                                        "info.imperfections",
                                        Math.round(1 / lean),
                                        input.settings().columns(),
                                        method.leanNeededBelow(),
                                        method.imperfectionClause())
                                : note("unchecked.imperfections"));
                notes.add(note("unchecked.drift"));
            }
            if (situations.stream().anyMatch(situation -> situation.lean().endsWith(Bows.MARK))) {
                notes.add(note("info.bows", Bows.MARK, method.bowMattersAbove(), method.imperfectionClause()));
                notes.add(note("unconfirmed.bows"));
            }
        });
        return List.copyOf(notes);
    }

    private static Note order(FrameInput input, FrameMember.Method method, List<Situation> situations) {
        Optional<Situation> softest = situations.stream()
                .filter(situation -> situation.alphaCr().isPresent())
                .min(Comparator.comparingDouble(situation -> situation.alphaCr().getAsDouble()));
        if (input.settings().secondOrder()) {
            return note("info.second-order-asked");
        }
        if (softest.isEmpty()) {
            return note("info.no-buckling");
        }
        double alpha = softest.get().alphaCr().getAsDouble();
        return note(
                alpha < method.firstOrderFrom() ? "info.second-order" : "info.first-order",
                alpha,
                softest.get().loading().name(),
                method.firstOrderFrom(),
                method.secondOrderClause());
    }
}
