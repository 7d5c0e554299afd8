package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.note;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.engine.Combinations;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.FrameMember;
import org.rigel.model.CaseRow;
import org.rigel.model.Combination;
import org.rigel.model.Element;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Loading;
import org.rigel.model.RigelFactory;
import org.rigel.model.Term;
import org.rigel.model.project.Projects;

/** Turns stored results into the load cases of the members. */
final class StoredForces {
    private static final Note STORED = note("unchecked.stored");
    private static final Note NOT_ULTIMATE = note("unchecked.not-ultimate");
    private static final Note PARTIAL = note("unchecked.partial");

    private record Loaded(Loading of, FrameMember.Actions actions) {}

    /** The load cases and combinations that only the results name, or that stand for several. */
    final Map<List<Object>, Loading> added = new LinkedHashMap<>();

    private final StoredRows rows;
    private final Cases cases;
    private final Loadings loadings;
    private final ElementType type;
    private final FrameMember rules;
    private final Map<Note, Set<String>> noted = new LinkedHashMap<>();

    StoredForces(StoredRows rows, Cases cases, Loadings loadings, ElementType type) {
        this.rows = rows;
        this.cases = cases;
        this.loadings = loadings;
        this.type = type;
        rules = type.calculation().frameMember().orElseThrow();
    }

    void load(Course course, FrameMember.Place place) {
        Map<StoredRows.Under, List<Run>> stored = rows.of(course);
        if (stored.isEmpty() && course.refusal.isEmpty()) {
            course.refusal = Optional.of(note("reason.no-forces"));
        }
        if (course.refusal.isPresent()) {
            return;
        }
        Values inputs = ElementInput.of(course.pieces.get(0).element()).values(0);
        course.notes.addAll(rules.assumptions(inputs, place));
        tell(course, STORED);
        Set<List<Object>> written = new HashSet<>();
        List<Loaded> all = loaded(course, stored);
        boolean unfactored = course.notes.contains(NOT_ULTIMATE);
        for (Loaded loaded : all) {
            for (FrameMember.Row row : rules.ultimate(inputs, place, loaded.actions())) {
                if (written.add(List.of(loaded.of(), row.given().values()))) {
                    course.pieces.forEach(piece -> write(piece.element(), loaded.of(), row, unfactored));
                }
            }
        }
    }

    private void tell(Course course, Note note) {
        if (noted.computeIfAbsent(note, unused -> new LinkedHashSet<>()).add(course.name)) {
            course.notes.add(note);
        }
    }

    /** Lists what the notes of the members say once more, since a model file does not keep them. */
    void report(Findings findings) {
        noted.forEach((note, members) -> findings.warn("stored.assumed", note, Findings.some(members)));
    }

    /** Every stored combination, the ultimate ones that stored cases add up to, and the cases that are in neither. */
    private List<Loaded> loaded(Course course, Map<StoredRows.Under, List<Run>> stored) {
        List<Loaded> all = new ArrayList<>();
        Set<String> named = new HashSet<>();
        stored.forEach((under, runs) -> {
            if (under.combination()) {
                named.add(under.name());
                Loadings.Family family = loadings.byName.get(under.name());
                add(
                        course,
                        combination(under.name()),
                        runs,
                        family != null && family.linear() || !under.key().isEmpty(),
                        all);
            }
        });
        Set<Loading> combined = new HashSet<>();
        for (Loadings.Family family : loadings.byName.values()) {
            if (Combinations.isUltimate(family.state())) {
                if (named.contains(family.name()) || superpose(course, family, stored, all)) {
                    family.sums().forEach(sum -> sum.getTerms().forEach(term -> combined.add(term.getLoadCase())));
                } else {
                    tell(course, note("unchecked.combination", family.name()));
                }
            }
        }
        if (all.stream()
                .noneMatch(
                        each -> each.of() instanceof Combination own && Combinations.isUltimate(own.getLimitState()))) {
            tell(course, NOT_ULTIMATE);
        }
        stored.forEach((under, runs) -> {
            if (!under.combination() && !combined.contains(loadCase(under.name()))) {
                add(course, loadCase(under.name()), runs, true, all);
            }
            if (under.key().isEmpty() && !runs.get(0).covers(course.length())) {
                tell(course, PARTIAL);
            }
        });
        return all;
    }

    private static void add(Course course, Loading of, List<Run> runs, boolean linear, List<Loaded> all) {
        runs.forEach(run -> all.add(new Loaded(of, run.actions(course.length(), linear && runs.size() == 1))));
    }

    private static boolean superpose(
            Course course, Loadings.Family family, Map<StoredRows.Under, List<Run>> stored, List<Loaded> all) {
        boolean complete = !family.sums().isEmpty();
        for (Combination sum : family.sums()) {
            List<Term> terms = sum.getTerms().stream()
                    .filter(term -> term.getFactor() != 0)
                    .toList();
            List<Run> runs = terms.stream()
                    .map(term -> stored.getOrDefault(
                            new StoredRows.Under(false, term.getLoadCase().getName(), ""), List.of()))
                    .filter(own -> !own.isEmpty())
                    .map(own -> new Run(
                            own.stream().flatMap(run -> run.stations().stream()).toList()))
                    .toList();
            if (runs.isEmpty() || runs.size() < terms.size()) {
                complete = false;
            } else {
                all.add(new Loaded(
                        sum, Run.sum(runs, terms.stream().map(Term::getFactor).toList(), course.length())));
            }
        }
        return complete;
    }

    private Loading loadCase(String name) {
        LoadCase known = cases.byName.get(name);
        return known != null
                ? known
                : added.computeIfAbsent(List.of(false, name), unused -> {
                    LoadCase made = RigelFactory.eINSTANCE.createLoadCase();
                    made.setName(name);
                    return made;
                });
    }

    private Loading combination(String name) {
        Loadings.Family family = loadings.byName.get(name);
        return family != null && family.sums().size() == 1
                ? family.sums().get(0)
                : added.computeIfAbsent(
                        List.of(true, name),
                        unused -> Loadings.combination(
                                name, family == null ? LimitState.ULTIMATE : family.state(), Map.of()));
    }

    /** What is assumed goes on the element, where the user can change it once for all its cases. */
    private void write(Element element, Loading of, FrameMember.Row forces, boolean unfactored) {
        CaseRow row = Projects.newCase(element);
        row.setOf(of);
        row.setUnfactored(unfactored ? Boolean.TRUE : null);
        row.setSource(element.getSource());
        row.setLine(element.getLine());
        Lacking.set(type, row, forces.given());
        Lacking.set(type, element, forces.assumed());
        ((InternalEList<CaseRow>) element.getCases()).addUnique(row);
    }
}
