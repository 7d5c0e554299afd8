package org.rigel.ui.frame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.engine.CheckResult;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.frames.Situation;
import org.rigel.ui.widget.Wordings;

/** The loads for which results are shown. It holds only a name, so that it outlasts a new analysis. */
public record Subject(Kind kind, String name) {
    /** Of more combinations, a list offers only those that govern a check. */
    private static final int MOST = 200;

    /** The first four are found anew in each result. */
    public enum Kind {
        ULTIMATE,
        SERVICE,
        SOFTEST,
        DEFLECTED,
        CASE,
        COMBINATION,
        SITUATION
    }

    static List<Subject> envelopes(FrameResult result) {
        return Stream.of(new Subject(Kind.ULTIMATE, ""), new Subject(Kind.SERVICE, ""))
                .filter(subject -> !subject.situations(result).isEmpty())
                .toList();
    }

    static List<Subject> loadings(FrameInput input) {
        return input.loadings().stream()
                .limit(MOST)
                .map(loading -> new Subject(loading.state().isEmpty() ? Kind.CASE : Kind.COMBINATION, loading.name()))
                .toList();
    }

    static List<Subject> single(FrameResult result) {
        Stream<Subject> cases = loadings(result.input()).stream()
                .filter(subject ->
                        subject.kind == Kind.CASE && result.analysis().isPresent());
        return Stream.concat(cases, checked(result, situation -> true)).toList();
    }

    static List<Subject> deflection(FrameResult result) {
        Stream<Subject> worst = result.situations().stream()
                .filter(situation -> !situation.loading().isUltimate())
                .limit(1)
                .map(situation -> new Subject(Kind.DEFLECTED, ""));
        return Stream.concat(worst, single(result).stream()).toList();
    }

    static List<Subject> buckling(FrameResult result) {
        Stream<Subject> softest = result.softest().stream().map(situation -> new Subject(Kind.SOFTEST, ""));
        return Stream.concat(
                        softest,
                        checked(result, situation -> situation.loading().isUltimate()))
                .toList();
    }

    private static Stream<Subject> checked(FrameResult result, Predicate<Situation> wanted) {
        boolean few = result.situations().size() <= MOST;
        Set<String> governing = result.members().stream()
                .filter(member -> !few)
                .flatMap(member -> member.checks().stream())
                .map(CheckResult::caseName)
                .collect(Collectors.toSet());
        return result.situations().stream()
                .filter(situation -> wanted.test(situation) && (few || governing.contains(situation.name())))
                .map(situation -> new Subject(Kind.SITUATION, situation.name()));
    }

    String title() {
        return Wordings.say("frame.subject." + Wordings.idOf(kind), name);
    }

    boolean isEnvelope() {
        return kind == Kind.ULTIMATE || kind == Kind.SERVICE;
    }

    Optional<FrameInput.Loading> loading(FrameInput input) {
        return input.loadings().stream()
                .filter(loading ->
                        loading.name().equals(name) && loading.state().isEmpty() == (kind == Kind.CASE))
                .findFirst();
    }

    /** A load case is solved here, so ask for one off the UI thread. None where there is no answer. */
    List<Situation> situations(FrameResult result) {
        Stream<Situation> all = result.situations().stream();
        return switch (kind) {
            case ULTIMATE, SERVICE ->
                all.filter(each -> each.loading().isUltimate() == (kind == Kind.ULTIMATE))
                        .toList();
            case SOFTEST -> result.softest().stream().toList();
            case DEFLECTED -> result.mostDeflected().stream().toList();
            case SITUATION ->
                all.filter(each -> each.name().equals(name)).limit(1).toList();
            case CASE, COMBINATION -> solved(result);
        };
    }

    private List<Situation> solved(FrameResult result) {
        try {
            return result.analysis().isEmpty()
                    ? List.of()
                    : result.analysis()
                            .get()
                            .solve(loading(result.input()).stream().toList(), false, false);
        } catch (FrameException mechanism) {
            return List.of();
        }
    }
}
