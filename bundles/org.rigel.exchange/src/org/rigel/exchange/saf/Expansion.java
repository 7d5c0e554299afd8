package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.text.Numbers;
import org.rigel.engine.Codes;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.engine.ElementType;
import org.rigel.model.Action;
import org.rigel.model.Annex;
import org.rigel.model.Combination;
import org.rigel.model.Element;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;

/** The linear combinations that one of the workbook stands for. Each is a map of factors. */
final class Expansion {
    private Expansion() {}

    /** Permanent cases always act and the others may, as far as their groups allow. */
    static List<Map<LoadCase, Double>> envelope(Map<LoadCase, Double> terms) {
        Map<Object, Map<Object, Map<LoadCase, Double>>> choices = new LinkedHashMap<>();
        terms.forEach((loadCase, factor) -> {
            Object source = loadCase.getTogether() == null ? loadCase : loadCase.getTogether();
            choices.computeIfAbsent(
                            loadCase.getExclusive() == null ? source : loadCase.getExclusive(),
                            unused -> new LinkedHashMap<>())
                    .computeIfAbsent(source, unused -> new LinkedHashMap<>())
                    .put(loadCase, factor);
        });
        List<Map<LoadCase, Double>> all = List.of(Map.of());
        for (Map<Object, Map<LoadCase, Double>> choice : choices.values()) {
            boolean always = choice.values().stream()
                    .flatMap(source -> source.keySet().stream())
                    .allMatch(own -> own.getAction() == Action.PERMANENT);
            List<Map<LoadCase, Double>> longer = new ArrayList<>(always ? List.of() : all);
            for (Map<LoadCase, Double> source : choice.values()) {
                for (Map<LoadCase, Double> earlier : all) {
                    Map<LoadCase, Double> both = new LinkedHashMap<>(earlier);
                    both.putAll(source);
                    longer.add(both);
                }
            }
            if (longer.size() > Combinations.MOST) {
                throw new Rejection("combination.too-many", Combinations.MOST);
            }
            all = longer;
        }
        return all.stream().filter(factors -> !factors.isEmpty()).toList();
    }

    /** By the installed rule, each factor times the multiplier of its case. */
    static List<Map<LoadCase, Double>> byCode(Map<LoadCase, Double> multipliers, LimitState state, boolean eurocode) {
        if (multipliers.isEmpty()) {
            return List.of();
        }
        try {
            List<Map<LoadCase, Double>> all = new ArrayList<>();
            for (Combination combination : Combinations.of(basis(eurocode), List.copyOf(multipliers.keySet()))
                    .all(state)) {
                Map<LoadCase, Double> factors = new LinkedHashMap<>();
                combination
                        .getTerms()
                        .forEach(term -> factors.put(
                                term.getLoadCase(),
                                Numbers.withoutNoise(
                                        term.getFactor() * multipliers.getOrDefault(term.getLoadCase(), 1.0))));
                all.add(factors);
            }
            return all;
        } catch (CombinationException e) {
            throw new Rejection("combination.rule", e.problems().get(0).message());
        }
    }

    /** A project whose rule has the recommended values of the Eurocodes, or else its defaults. */
    private static Project basis(boolean eurocode) throws CombinationException {
        Project project = RigelFactory.eINSTANCE.createProject();
        Optional<ElementType> type =
                Codes.installed().type(Combinations.rule(project).basisType());
        if (eurocode && type.isPresent()) {
            Element basis = type.get().newElement();
            basis.eClass().getEAllAttributes().stream()
                    .filter(attribute -> attribute.getEType() == RigelPackage.Literals.ANNEX)
                    .forEach(annex -> basis.eSet(annex, Annex.EN));
            project.getElements().add(basis);
        }
        return project;
    }
}
