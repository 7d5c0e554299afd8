package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rigel.calc.Halt;
import org.rigel.calc.text.Text;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.Problem;

/** Sizes groups of members. New sizes attract other forces, so it analyses again until none changes. */
final class FrameDesign {
    /** After so many rounds sizes may only grow, which ends any swinging between two. */
    private static final int FREE_ROUNDS = 6;

    private static final int MOST_ROUNDS = 40;

    /** Members that get one size. */
    private static final class Group {
        final List<Integer> bars = new ArrayList<>();
        final List<Choice> sizes;
        int size;
        int least;

        Group(List<Choice> sizes) {
            this.sizes = sizes;
            size = sizes.size() / 2;
        }
    }

    private final FrameInput input;
    private final Map<Integer, Group> groups = new HashMap<>();

    FrameDesign(FrameInput input, boolean anew) throws FrameException {
        this.input = input;
        for (int bar = 0; bar < input.members().size(); bar++) {
            FrameInput.Member member = input.members().get(bar);
            List<Choice> sizes = LoadedMember.unchecked(member).isPresent() ? List.of() : sizesOf(member, anew);
            if (!sizes.isEmpty()) {
                groups.computeIfAbsent(member.sizeGroup(), unused -> new Group(sizes))
                        .bars
                        .add(bar);
            }
        }
    }

    private static List<Choice> sizesOf(FrameInput.Member member, boolean anew) throws FrameException {
        ElementInput own = member.input();
        try {
            return own.problems().isEmpty() ? member.rules().orElseThrow().sizes(own.values(0), anew) : List.of();
        } catch (Halt.Invalid invalid) {
            Text message = MESSAGES.text("design.cell", invalid.symbol().name(), invalid.remedy());
            throw new FrameException(List.of(new Problem(
                    Problem.Severity.ERROR,
                    own.name(),
                    own.location(),
                    invalid.symbol().name(),
                    Problem.NO_ROW,
                    message)));
        }
    }

    FrameResult run(BooleanSupplier goOn) throws FrameException {
        FrameAnalysis analysis = analyse();
        if (groups.isEmpty()) {
            return FrameChecker.result(analysis, input.problems(), OptionalDouble.empty());
        }
        OptionalDouble before =
                OptionalDouble.of(massAsModelled().orElse(analysis.model().mass()));
        List<Problem> problems = new ArrayList<>(input.problems());
        for (int round = 1; resize(analysis, round > FREE_ROUNDS); round++) {
            analysis = analyse();
            if (round == MOST_ROUNDS || !goOn.getAsBoolean()) {
                problems.add(input.problem(Problem.Severity.WARNING, "design.unsettled", round));
                break;
            }
        }
        return FrameChecker.result(analysis, problems, before);
    }

    private OptionalDouble massAsModelled() {
        try {
            return OptionalDouble.of(FrameModel.of(input).mass());
        } catch (FrameException namesAFamily) {
            return OptionalDouble.empty();
        }
    }

    private FrameAnalysis analyse() throws FrameException {
        Map<Integer, Choice> sizes = new HashMap<>();
        groups.forEach((number, group) -> sizes.put(number, group.sizes.get(group.size)));
        return new FrameAnalysis(new FrameModel(input, sizes));
    }

    /** Whether any size changed. */
    private boolean resize(FrameAnalysis analysis, boolean growOnly) throws FrameException {
        List<Situation> situations = analysis.solveForChecks(input.loadings());
        Runs runs = analysis.runs();
        List<Situation> asIfStable = situations.stream()
                .map(each -> new Situation(each.loading(), each.lean(), each.solution(), each.buckling(), true))
                .toList();
        Map<Group, Integer> wanted = groups.values().parallelStream()
                .collect(Collectors.toMap(group -> group, group -> {
                    List<LoadedMember> members = new ArrayList<>();
                    group.bars.forEach(
                            bar -> members.add(new LoadedMember(analysis.model(), bar, runs, asIfStable, List.of())));
                    return lightest(group, members, growOnly ? group.size : group.least);
                }));
        // Members that all pass under first-order forces may still make a frame that sways over.
        if (situations.stream().anyMatch(each -> !each.stable())
                && wanted.entrySet().stream().allMatch(each -> each.getValue() <= each.getKey().size)) {
            groups.values().forEach(group -> group.least = Math.min(group.size + 1, group.sizes.size() - 1));
            wanted.replaceAll((group, size) -> group.least);
        }
        boolean changed = wanted.entrySet().stream().anyMatch(each -> each.getValue() != each.getKey().size);
        wanted.forEach((group, size) -> group.size = size);
        return changed;
    }

    /** The heaviest where none passes. The member that failed last is tried first. */
    private static int lightest(Group group, List<LoadedMember> members, int from) {
        for (int size = from; size < group.sizes.size() - 1; size++) {
            Choice candidate = group.sizes.get(size);
            OptionalInt failing = IntStream.range(0, members.size())
                    .filter(i -> !members.get(i).wouldPass(candidate))
                    .findFirst();
            if (failing.isEmpty()) {
                return size;
            }
            Collections.swap(members, 0, failing.getAsInt());
        }
        return group.sizes.size() - 1;
    }
}
