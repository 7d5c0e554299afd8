package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.EXPRESSION;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.code.loads.model.Expression;
import org.rigel.engine.CombinationRule;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/** Loads sorted into groups of alternatives, and the search for their worst combination. */
final class Actions {
    /** In the order in which they win a tie as the leading action. */
    static final List<Action> VARIABLE = List.of(Action.IMPOSED, Action.SNOW, Action.WIND, Action.TEMPERATURE);

    private static final double TIE = 1e-9;

    private static final Note ONE_IMPOSED = note("unconfirmed.one-imposed");
    private static final Note ROOF_ALONE = note("departure.roof-alone");
    private static final Note SPLIT = note("unconfirmed.split-source");
    private static final Note EQU_FACTORS = note("unconfirmed.equ-factors");
    private static final Note EQU_ILLEGIBLE = note("departure.equ-factors");
    private static final Note BOTH_EXPRESSIONS = note("departure.search");
    private static final Note SINGLE_UNDER_UA = note("info.single-expression");

    /** One of each group always acts. */
    final List<List<Part>> permanent;

    /** At most one of each group acts. */
    final List<List<Part>> variable;

    /** One acts in an accident. */
    final List<Part> accidental;

    Actions(List<CombinationRule.Load> loads, Values basis) {
        Map<Object, List<Integer>> sources = new LinkedHashMap<>();
        for (int i = 0; i < loads.size(); i++) {
            String together = loads.get(i).together();
            sources.computeIfAbsent(together.isEmpty() ? i : together, unused -> new ArrayList<>())
                    .add(i);
        }
        Map<Object, List<Part>> groups = new LinkedHashMap<>();
        for (List<Integer> source : sources.values()) {
            CombinationRule.Load load = loads.get(source.get(0));
            Part part = new Part(load.action(), Psi.of(basis, load.action(), load.category()), source);
            groups.computeIfAbsent(groupOf(load, part), unused -> new ArrayList<>())
                    .add(part);
        }
        accidental = groups.getOrDefault(Action.ACCIDENTAL, List.of());
        permanent = groups.values().stream()
                .filter(group -> group.get(0).action() == Action.PERMANENT)
                .toList();
        variable = groups.values().stream()
                .filter(group -> VARIABLE.contains(group.get(0).action()))
                .toList();
    }

    private static Object groupOf(CombinationRule.Load load, Part part) {
        if (load.action() != Action.ACCIDENTAL && !load.exclusive().isEmpty()) {
            return load.exclusive();
        }
        return load.action() == Action.PERMANENT || load.action() == Action.IMPOSED ? part : load.action();
    }

    Stream<Part> variableParts() {
        return variable.stream().flatMap(List::stream);
    }

    /** The combination with the largest effect; the first expression on a tie. */
    Combined largest(List<Factoring> expressions, double[] effects) {
        return firstLargest(
                expressions.stream()
                        .map(factoring -> largest(factoring, effects))
                        .toList(),
                effects);
    }

    private Combined largest(Factoring factoring, double[] effects) {
        List<Part.Factored> terms = new ArrayList<>();
        for (List<Part> sources : permanent) {
            terms.addAll(firstLargest(
                            sources.stream()
                                    .map(source -> permanent(factoring, source, effects))
                                    .toList(),
                            effects)
                    .terms());
        }
        if (factoring.state() == LimitState.ACCIDENTAL) {
            accidental.stream()
                    .max(Comparator.comparingDouble(part -> part.effect(effects)))
                    .ifPresent(part -> terms.add(part.times(part.effect(effects) > 0 ? factoring.accidental() : 1)));
        }
        Combined varying = variable(factoring, effects);
        terms.addAll(varying.terms());
        return new Combined(factoring, varying.leader(), terms);
    }

    private static Combined permanent(Factoring factoring, Part source, double[] effects) {
        List<Part.Factored> terms = source.portions(factoring).stream()
                .map(portion -> portion.times(portion.effect(effects) > 0 ? factoring.sup() : factoring.inf()))
                .toList();
        return new Combined(factoring, Optional.empty(), terms);
    }

    /** Tries each action as the leading one, both without the load on roofs, and with it but without snow and wind. */
    private Combined variable(Factoring factoring, double[] effects) {
        List<Combined> tries = new ArrayList<>();
        for (Action leader : VARIABLE) {
            for (boolean onRoof : new boolean[] {false, true}) {
                List<Part.Factored> terms = unfavourable(factoring, leader, onRoof, effects);
                if (terms.stream().anyMatch(term -> term.part().action() == leader)) {
                    tries.add(new Combined(
                            factoring, factoring.hasLeader() ? Optional.of(leader) : Optional.empty(), terms));
                }
            }
        }
        tries.add(new Combined(factoring, Optional.empty(), List.of()));
        return firstLargest(tries, effects);
    }

    private List<Part.Factored> unfavourable(Factoring factoring, Action leader, boolean onRoof, double[] effects) {
        List<Part.Factored> terms = new ArrayList<>();
        for (List<Part> alternatives : variable) {
            alternatives.stream()
                    .filter(part -> part.effect(effects) > 0
                            && !(onRoof ? part.isWeather() : part.psi().isOfRoof()))
                    .map(part -> part.times(part.action() == leader ? factoring.leading() : factoring.accompanying()))
                    .max(Comparator.comparingDouble(term -> term.effect(effects)))
                    .ifPresent(terms::add);
        }
        return terms;
    }

    private static Combined firstLargest(List<Combined> candidates, double[] effects) {
        Combined best = candidates.get(0);
        for (Combined candidate : candidates) {
            double largest = best.value(effects);
            if (candidate.value(effects) > largest + TIE * Math.abs(largest)) {
                best = candidate;
            }
        }
        return best;
    }

    /** What bears on these loads under one limit state, K_FI apart. */
    Set<Note> notes(LimitState state, Values basis) {
        Set<Note> notes = new LinkedHashSet<>();
        for (Factoring factoring : Factoring.of(state, basis)) {
            variableParts()
                    .forEach(part -> part.psi()
                            .caveat(basis, factoring.accompanying().psi())
                            .ifPresent(notes::add));
        }
        if (variableParts().filter(part -> part.action() == Action.IMPOSED).count() > 1) {
            notes.add(ONE_IMPOSED);
        }
        if (variableParts().anyMatch(part -> part.psi().isOfRoof())
                && variableParts().anyMatch(Part::isWeather)) {
            notes.add(ROOF_ALONE);
        }
        if (state == LimitState.ULTIMATE && isUkrainian(basis)) {
            notes.add(basis.is(EXPRESSION, Expression.SINGLE) ? SINGLE_UNDER_UA : BOTH_EXPRESSIONS);
        }
        if (state == LimitState.EQUILIBRIUM) {
            notes.addAll(isUkrainian(basis) ? List.of(SPLIT, EQU_FACTORS, EQU_ILLEGIBLE) : List.of(SPLIT));
        }
        return notes;
    }
}
