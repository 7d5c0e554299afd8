package org.rigel.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.analysis.Analysis;
import org.rigel.analysis.Buckling;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Mechanism;
import org.rigel.analysis.Solution;
import org.rigel.engine.FrameMember;

/** A frame whose stiffness is factorised. Any thread may solve with it. */
public final class FrameAnalysis {
    private final FrameModel model;
    private final Analysis analysis;
    private @Nullable Runs runs;

    @FunctionalInterface
    private interface Task {
        List<Situation> run(FrameInput.Loading loading) throws FrameException, Mechanism;
    }

    public FrameAnalysis(FrameModel model) throws FrameException {
        this.model = model;
        try {
            analysis = new Analysis(model.structure());
        } catch (Mechanism mechanism) {
            throw FrameException.of(model.input(), mechanism);
        }
    }

    public FrameModel model() {
        return model;
    }

    /** Each loading as it stands, with no imperfections. */
    public List<Situation> solve(List<FrameInput.Loading> loadings, boolean secondOrder, boolean buckling)
            throws FrameException {
        return each(loadings, loading -> {
            Solution first = analysis.firstOrder(model.loads(loading));
            Optional<Buckling> critical = secondOrder || buckling ? analysis.buckling(first) : Optional.empty();
            return List.of(situation(loading, "", first, critical, secondOrder));
        });
    }

    /** The combinations as the checks take them: α_cr chooses the order of each ultimate one, and it may lean. */
    public List<Situation> solveForChecks(List<FrameInput.Loading> loadings) throws FrameException {
        FrameInput.Settings settings = model.input().settings();
        Optional<FrameMember.Method> method = method();
        return each(
                loadings.stream().filter(loading -> loading.state().isPresent()).toList(), loading -> {
                    Loads loads = model.loads(loading);
                    Solution upright = analysis.firstOrder(loads);
                    if (!loading.isUltimate() || method.isEmpty()) {
                        return List.of(new Situation(loading, "", upright, Optional.empty(), true));
                    }
                    Optional<Buckling> critical = analysis.buckling(upright);
                    boolean secondOrder = settings.secondOrder()
                            || factor(critical) < method.get().firstOrderFrom();
                    if (!settings.imperfections()) {
                        return List.of(situation(loading, "", upright, critical, secondOrder));
                    }
                    return imperfect(loading, upright, critical, secondOrder);
                });
    }

    /** Each lean, and each again with bows where they matter. */
    private List<Situation> imperfect(
            FrameInput.Loading loading, Solution upright, Optional<Buckling> critical, boolean secondOrder)
            throws Mechanism {
        FrameMember.Method method = method().orElseThrow();
        Optional<Bows> bows = Optional.empty();
        if (factor(critical) < method.firstOrderFrom()) {
            bows = Bows.of(model, runs(), method, upright)
                    .filter(found -> factor(analysis.swayBuckling(upright)) < method.firstOrderFrom());
        }
        Map<String, Loads> leanings = new Imperfections(model, method, upright.loads()).leanings();
        List<Situation> situations = new ArrayList<>();
        if (leanings.isEmpty()) {
            situations.add(situation(loading, "", upright, critical, secondOrder));
            if (bows.isPresent()) {
                situations.add(
                        situation(loading, Bows.MARK, with(upright, bows.get().feeding(upright)), critical, true));
            }
        }
        for (Map.Entry<String, Loads> lean : leanings.entrySet()) {
            Solution leaning = with(upright, lean.getValue());
            situations.add(situation(loading, lean.getKey(), leaning, critical, secondOrder));
            if (bows.isPresent()) {
                Loads bowing = bows.get().feeding(analysis.firstOrder(lean.getValue()));
                situations.add(
                        situation(loading, lean.getKey() + " " + Bows.MARK, with(leaning, bowing), critical, true));
            }
        }
        return situations;
    }

    private Solution with(Solution solution, Loads more) throws Mechanism {
        return analysis.firstOrder(new Loads(model.structure().joints().size())
                .add(solution.loads(), 1)
                .add(more, 1));
    }

    synchronized Runs runs() {
        Runs found = runs;
        if (found == null) {
            found = new Runs(model.structure());
            runs = found;
        }
        return found;
    }

    /** That of the code of its members. */
    public Optional<FrameMember.Method> method() {
        return model.input().members().stream()
                .flatMap(member -> member.rules().stream())
                .findFirst()
                .map(FrameMember::method);
    }

    private static double factor(Optional<Buckling> critical) {
        return critical.map(Buckling::factor).orElse(Double.POSITIVE_INFINITY);
    }

    private Situation situation(
            FrameInput.Loading loading, String lean, Solution first, Optional<Buckling> critical, boolean secondOrder)
            throws Mechanism {
        Optional<Solution> wanted = secondOrder ? analysis.secondOrder(first, factor(critical)) : Optional.of(first);
        return new Situation(loading, lean, wanted.orElse(first), critical, wanted.isPresent());
    }

    private List<Situation> each(List<FrameInput.Loading> loadings, Task task) throws FrameException {
        Map<Integer, FrameException> failures = new ConcurrentSkipListMap<>();
        List<List<Situation>> solved = IntStream.range(0, loadings.size())
                .parallel()
                .mapToObj(index -> {
                    try {
                        return task.run(loadings.get(index));
                    } catch (FrameException e) {
                        failures.put(index, e);
                    } catch (Mechanism mechanism) {
                        failures.put(index, FrameException.of(model.input(), mechanism));
                    }
                    return List.<Situation>of();
                })
                .toList();
        if (!failures.isEmpty()) {
            throw failures.values().iterator().next();
        }
        return solved.stream().flatMap(List::stream).toList();
    }
}
