package org.rigel.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rigel.calc.Note;
import org.rigel.calc.text.Text;
import org.rigel.model.Action;
import org.rigel.model.Combination;
import org.rigel.model.Element;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.Term;
import org.rigel.model.project.Projects;

/**
 * The combinations of some load cases, by the {@link CombinationRule} of an installed code. The rule's settings are the
 * project's element of its basis type; a project with none gets the defaults, and a warning.
 *
 * <pre>{@code
 * Combinations rule = Combinations.of(project, loadedCases);
 * for (Combination combination : rule.all(LimitState.ULTIMATE)) { ... }
 * List<Double> worst = rule.governing(LimitState.CHARACTERISTIC, deflections).factors();
 * }</pre>
 *
 * @noreference It is no part of the API.
 */
public final class Combinations {
    /** The most combinations of one limit state that {@link #all} lists. */
    public static final int MOST = 5000;

    private static final Note DEFAULT_BASIS = Note.of(Wordings.MESSAGES, "warning.default-basis");

    private final List<LoadCase> cases;
    private final Set<String> takenNames;
    private final ElementResult basis;
    private final boolean byDefault;
    private final CombinationRule.Combiner combiner;

    private Combinations(Project project, List<LoadCase> cases, CombinationRule rule) throws CombinationException {
        this.cases = List.copyOf(cases);
        takenNames = project.getLoadings().stream().map(Projects::name).collect(Collectors.toSet());
        ElementType type = Codes.installed()
                .type(rule.basisType())
                .orElseThrow(() -> new CombinationException(
                        "combining.broken", Codes.installed().absence(rule.basisType())));
        List<Element> given = bases(project, rule);
        if (given.size() > 1
                || given.stream().anyMatch(element -> element.getCases().size() > 1)) {
            throw new CombinationException(
                    "combining.several-bases",
                    type.title(),
                    given.stream().map(Projects::name).toList());
        }
        byDefault = given.isEmpty();
        basis = Checker.check(byDefault ? ElementInput.of(type, "", Choice.NONE) : ElementInput.of(given.get(0)));
        if (!basis.problems().isEmpty()) {
            throw new CombinationException(basis.problems());
        }
        combiner = rule.combiner(LoadReader.read(cases, rule.categories().keySet()), basis.worked(0));
    }

    /**
     * Call it on the thread that edits the model. Pass every case that carries a load: one with no kind of action is an
     * error, and is never left out.
     */
    public static Combinations of(Project project, List<LoadCase> cases) throws CombinationException {
        return new Combinations(project, cases, rule(project));
    }

    /** The rule for which the project has a basis, or else the first that is installed. */
    public static CombinationRule rule(Project project) throws CombinationException {
        List<CombinationRule> rules = new ArrayList<>();
        for (Code code : Codes.installed().all()) {
            try {
                code.combinationRule().ifPresent(rules::add);
            } catch (CoreException | RuntimeException | LinkageError e) {
                throw new CombinationException("combining.broken", code.bundle() + ": " + e.getMessage());
            }
        }
        if (rules.isEmpty()) {
            throw new CombinationException("combining.no-rule");
        }
        return rules.stream()
                .filter(rule -> !bases(project, rule).isEmpty())
                .findFirst()
                .orElse(rules.get(0));
    }

    private static List<Element> bases(Project project, CombinationRule rule) {
        return Projects.elements(project).stream()
                .filter(element -> Projects.typeId(element).equals(rule.basisType()))
                .toList();
    }

    /**
     * Every distinct combination that can govern, under a name that the project does not use. They are in no model:
     * add them to its loadings only for the user to edit, since they do not follow later changes.
     */
    public List<Combination> all(LimitState state) throws CombinationException {
        Map<List<Double>, CombinationRule.Factors> distinct = new LinkedHashMap<>();
        combiner.forEach(state, found -> {
            if (found.factors().stream().anyMatch(factor -> factor != 0)) {
                distinct.putIfAbsent(found.factors(), found);
            }
            return distinct.size() <= MOST;
        });
        if (distinct.size() > MOST) {
            throw new CombinationException("combining.too-many", MOST, meaning(state));
        }
        Iterator<String> names = Stream.iterate(1, number -> number + 1)
                .map(number -> prefix(state) + number)
                .filter(name -> !takenNames.contains(name))
                .iterator();
        return distinct.values().stream()
                .map(found -> combination(names.next(), state, found))
                .toList();
    }

    private static String prefix(LimitState state) {
        return switch (state) {
            case ULTIMATE -> "ULS";
            case GEOTECHNICAL -> "GEO";
            case EQUILIBRIUM -> "EQU";
            case ACCIDENTAL -> "ACC";
            case CHARACTERISTIC -> "SLS";
            case FREQUENT -> "FREQ";
            case QUASI_PERMANENT -> "QP";
        };
    }

    private Combination combination(String name, LimitState state, CombinationRule.Factors found) {
        Combination combination = RigelFactory.eINSTANCE.createCombination();
        combination.setName(name);
        combination.setLimitState(state);
        combination.setExpression(found.expression());
        for (int i = 0; i < cases.size(); i++) {
            if (found.factors().get(i) != 0) {
                Term term = RigelFactory.eINSTANCE.createTerm();
                term.setFactor(found.factors().get(i));
                term.setLoadCase(cases.get(i));
                combination.getTerms().add(term);
            }
        }
        return combination;
    }

    /**
     * The combination that makes one effect largest, given its value under each case; for the smallest, reverse their
     * signs. It takes any count of cases, on any thread, but holds for first-order results only.
     */
    public CombinationRule.Factors governing(LimitState state, double... effects) {
        if (effects.length != cases.size() || !Arrays.stream(effects).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Not one finite effect for each case: " + Arrays.toString(effects));
        }
        return combiner.governing(state, effects);
    }

    /** The settings with the working of their factors, for a report. */
    public ElementResult basis() {
        return basis;
    }

    /** What must stand beside any result of these combinations. */
    public List<Note> notes(LimitState state) {
        List<Note> notes = new ArrayList<>(combiner.notes(state));
        if (byDefault) {
            notes.add(0, DEFAULT_BASIS.with(basis.input().type().orElseThrow().title()));
        }
        return List.copyOf(notes);
    }

    /** False for the states of serviceability. A combination with no limit state reads as ultimate. */
    public static boolean isUltimate(LimitState state) {
        return state.compareTo(LimitState.CHARACTERISTIC) < 0;
    }

    /** The label of a feature of a load case, a combination or a term. */
    public static Text label(EStructuralFeature feature) {
        return Wordings.MESSAGES.first("loading." + feature.getName()).orElse(Text.verbatim(feature.getName()));
    }

    /** More on such a feature, where its label is not enough. */
    public static Optional<Text> help(EStructuralFeature feature) {
        return Wordings.MESSAGES.first("loading.help." + feature.getName());
    }

    public static Text meaning(Action action) {
        return Wordings.MESSAGES.text("action." + action);
    }

    public static Text meaning(LimitState state) {
        return Wordings.MESSAGES.text("limit-state." + state);
    }
}
