package org.rigel.code.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/** Lists every combination under one expression that {@link Actions#largest} could find for some effect. */
final class Enumeration {
    private final Actions actions;
    private final Factoring factoring;
    private final Predicate<Combined> taker;

    /** For each group, the ways in which it can act. Variable parts stand here as accompanying ones. */
    private final List<List<Option>> choices = new ArrayList<>();

    private final List<Part.Factored> chosen = new ArrayList<>();

    /** Terms, and then further choices that come with them. */
    private record Option(List<Part.Factored> terms, List<List<Option>> further) {}

    Enumeration(Actions actions, Factoring factoring, Predicate<Combined> taker) {
        this.actions = actions;
        this.factoring = factoring;
        this.taker = taker;
    }

    /** False if the taker has had enough. */
    boolean run() {
        actions.permanent.forEach(
                sources -> choices.add(sources.stream().map(this::permanent).toList()));
        if (factoring.state() == LimitState.ACCIDENTAL) {
            choices.add(actions.accidental.stream()
                    .flatMap(part ->
                            factored(part, factoring.accidental(), Math.min(factoring.accidental(), 1)).stream())
                    .toList());
        }
        actions.variable.forEach(alternatives -> choices.add(variable(alternatives)));
        return choose(choices);
    }

    private Option permanent(Part source) {
        return new Option(
                List.of(),
                source.portions(factoring).stream()
                        .map(portion -> factored(portion, factoring.sup(), factoring.inf()))
                        .toList());
    }

    private static List<Option> factored(Part part, double unfavourable, double favourable) {
        return Stream.of(unfavourable, favourable)
                .distinct()
                .map(gamma -> acting(part.times(gamma)))
                .toList();
    }

    private List<Option> variable(List<Part> alternatives) {
        Stream<Option> acting = alternatives.stream()
                .filter(part -> part.times(factoring.leading()).factor() > 0)
                .map(part -> acting(part.times(factoring.accompanying())));
        return Stream.concat(acting, Stream.of(new Option(List.of(), List.of())))
                .toList();
    }

    private static Option acting(Part.Factored term) {
        return new Option(List.of(term), List.of());
    }

    private boolean choose(List<List<Option>> open) {
        if (open.isEmpty()) {
            return lead();
        }
        for (Option option : open.get(0)) {
            int before = chosen.size();
            chosen.addAll(option.terms());
            List<List<Option>> rest = new ArrayList<>(option.further());
            rest.addAll(open.subList(1, open.size()));
            if (!hasRoofLoadInWeather() && !choose(rest)) {
                return false;
            }
            chosen.subList(before, chosen.size()).clear();
        }
        return true;
    }

    private boolean hasRoofLoadInWeather() {
        return chosen.stream().anyMatch(term -> term.part().psi().isOfRoof())
                && chosen.stream().anyMatch(term -> term.part().isWeather());
    }

    private boolean lead() {
        List<Action> leaders = Actions.VARIABLE.stream()
                .filter(action -> chosen.stream().anyMatch(term -> term.part().action() == action))
                .toList();
        if (leaders.isEmpty() || !factoring.hasLeader()) {
            return taker.test(new Combined(factoring, Optional.empty(), List.copyOf(chosen)));
        }
        return leaders.stream().allMatch(leader -> taker.test(ledBy(leader)));
    }

    private Combined ledBy(Action leader) {
        return new Combined(
                factoring,
                Optional.of(leader),
                chosen.stream()
                        .map(term ->
                                term.part().action() == leader ? term.part().times(factoring.leading()) : term)
                        .toList());
    }
}
