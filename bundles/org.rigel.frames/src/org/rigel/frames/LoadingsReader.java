package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;
import static org.rigel.frames.Wordings.note;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.Note;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.engine.Problem;
import org.rigel.model.Action;
import org.rigel.model.Combination;
import org.rigel.model.Frame;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Loading;
import org.rigel.model.Project;
import org.rigel.model.Term;
import org.rigel.model.project.Projects;

/** Finds the load cases and combinations of a frame. */
final class LoadingsReader {
    private static final List<LimitState> GENERATED =
            List.of(LimitState.ULTIMATE, LimitState.ACCIDENTAL, LimitState.CHARACTERISTIC);

    final List<Note> notes = new ArrayList<>();
    private final Frame frame;
    private final Map<LoadCase, CaseLoads> loaded;
    private final int jointCount;
    private final List<Problem> problems;
    private final Set<LoadCase> inUltimate = new HashSet<>();

    LoadingsReader(Frame frame, Map<LoadCase, CaseLoads> loaded, int jointCount, List<Problem> problems) {
        this.frame = frame;
        this.loaded = loaded;
        this.jointCount = jointCount;
        this.problems = problems;
    }

    List<FrameInput.Loading> read() {
        if (!(EcoreUtil.getRootContainer(frame) instanceof Project project)) {
            return List.of();
        }
        List<LoadCase> cases = new ArrayList<>();
        List<Combination> combinations = new ArrayList<>();
        for (Loading loading : project.getLoadings()) {
            if (loading instanceof Combination combination) {
                combinations.add(combination);
            } else if (loading instanceof LoadCase loadCase) {
                cases.add(loadCase);
            }
        }
        List<LoadCase> acting = cases.stream().filter(loaded::containsKey).toList();
        if (Boolean.TRUE.equals(frame.getGenerate()) && !acting.isEmpty()) {
            generate(project, acting, combinations);
        }
        // The cases of other frames and of tables would be mere zeros here. A project of one frame shows them all.
        boolean alone = Projects.elements(project).stream()
                .allMatch(element ->
                        Projects.frameOf(element).filter(frame::equals).isPresent());
        List<FrameInput.Loading> loadings = new ArrayList<>();
        for (LoadCase loadCase : alone ? cases : acting) {
            CaseLoads loads = loaded.getOrDefault(loadCase, new CaseLoads(Projects.name(loadCase), jointCount));
            loadings.add(new FrameInput.Loading(loads.name, Optional.empty(), List.of(new FrameInput.Term(1, loads))));
        }
        combinations.stream()
                .map(this::read)
                .filter(found -> alone || !found.terms().isEmpty())
                .forEach(loadings::add);
        acting.stream()
                .filter(loadCase -> !inUltimate.isEmpty() && !inUltimate.contains(loadCase))
                .forEach(loadCase -> notes.add(note("warning.uncombined", Projects.name(loadCase))));
        return loadings;
    }

    private void generate(Project project, List<LoadCase> cases, List<Combination> combinations) {
        try {
            Combinations rule = Combinations.of(project, cases);
            for (LimitState state : GENERATED) {
                if (state != LimitState.ACCIDENTAL
                        || cases.stream().anyMatch(any -> any.getAction() == Action.ACCIDENTAL)) {
                    combinations.addAll(rule.all(state));
                    rule.notes(state).stream()
                            .filter(note -> notes.stream().noneMatch(note::repeats))
                            .forEach(notes::add);
                }
            }
        } catch (CombinationException e) {
            problems.addAll(e.problems());
        }
    }

    private FrameInput.Loading read(Combination combination) {
        String name = Projects.name(combination);
        List<FrameInput.Term> terms = new ArrayList<>();
        for (Term term : combination.getTerms()) {
            LoadCase loadCase = term.getLoadCase();
            Double factor = term.getFactor();
            if (loadCase == null || loadCase.eContainer() == null || factor == null) {
                problems.add(new Problem(
                        Problem.Severity.ERROR, name, "", "terms", Problem.NO_ROW, MESSAGES.text("combination.term")));
            } else if (factor != 0 && loaded.containsKey(loadCase)) {
                terms.add(new FrameInput.Term(factor, Objects.requireNonNull(loaded.get(loadCase))));
                if (Combinations.isUltimate(combination.getLimitState())) {
                    inUltimate.add(loadCase);
                }
            }
        }
        return new FrameInput.Loading(name, Optional.of(combination.getLimitState()), terms);
    }
}
