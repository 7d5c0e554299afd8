package org.rigel.exchange.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rigel.calc.text.Spelling;
import org.rigel.exchange.grid.Mapping;

/** Adds up the forces of load cases, station by station, as the user's combinations say. */
final class LoadSums {
    private static final Pattern TERM = Pattern.compile("\\G([-+]|^)(?:(\\d+(?:[.,]\\d+)?)[*·×])?([^-+*·×]+)");

    private final ForceTables tables;
    private final Map<String, Map<String, Double>> combinations = new LinkedHashMap<>();
    private final Set<String> loadCases = new LinkedHashSet<>();
    private boolean hasCombined;

    LoadSums(Mapping mapping, ForceTables tables) {
        this.tables = tables;
        for (Mapping.Rule rule : mapping.rules()) {
            if (rule.kind() == Mapping.Kind.COMBINATION) {
                read(rule);
            }
        }
    }

    private void read(Mapping.Rule rule) {
        String sum = Spelling.folded(rule.to()).replace('−', '-');
        Map<String, Double> factors = new LinkedHashMap<>();
        int end = 0;
        for (Matcher term = TERM.matcher(sum); term.find(); end = term.end()) {
            double factor =
                    term.group(2) == null ? 1 : Double.parseDouble(term.group(2).replace(',', '.'));
            factors.merge(term.group(3), term.group(1).equals("-") ? -factor : factor, Double::sum);
        }
        if (factors.isEmpty() || end < sum.length() || combinations.put(rule.from(), factors) != null) {
            tables.spoil("combination.unreadable", rule.from(), rule.to());
        }
    }

    /** The stations of one finite element, with combinations in place of load cases where there are any. */
    List<Station> of(List<Station> stations) {
        List<Station> sums = new ArrayList<>();
        Map<String, Map<String, Station>> byNumber = new LinkedHashMap<>();
        for (Station station : stations) {
            hasCombined |= station.isCombined();
            if (!station.isCombined()) {
                loadCases.add(Spelling.folded(station.loading()));
            }
            if (station.isCombined() || combinations.isEmpty()) {
                sums.add(station);
            } else {
                // Two rows for the same thing leave it open which to add.
                byNumber.computeIfAbsent(station.number(), unused -> new HashMap<>())
                        .merge(
                                Spelling.folded(station.loading()),
                                station,
                                (first, second) ->
                                        Arrays.equals(first.forces(), second.forces()) ? first : spoiled(second));
            }
        }
        byNumber.values()
                .forEach(cases -> combinations.forEach((name, factors) -> sums.add(sum(name, factors, cases))));
        return sums;
    }

    private static Station spoiled(Station station) {
        station.forces()[0] = Double.NaN;
        return station;
    }

    private static Station sum(String name, Map<String, Double> factors, Map<String, Station> cases) {
        double[] forces = new double[Force.ALL.size()];
        factors.forEach((loadCase, factor) -> {
            Station term = cases.get(loadCase);
            Arrays.setAll(forces, i -> forces[i] + (term == null ? Double.NaN : factor * term.forces()[i]));
        });
        Station any = Collections.min(cases.values(), Comparator.comparingInt(Station::line));
        return new Station(any.element(), any.number(), name, true, forces, any.source(), any.line());
    }

    void finish() {
        Set<String> named = combinations.values().stream()
                .flatMap(factors -> factors.keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> absent =
                named.stream().filter(name -> !loadCases.contains(name)).toList();
        List<String> unused =
                loadCases.stream().filter(name -> !named.contains(name)).toList();
        if (!absent.isEmpty() && !loadCases.isEmpty()) {
            tables.spoil("combination.absent", Wordings.few(absent), Wordings.few(loadCases));
        } else if (!combinations.isEmpty() && !unused.isEmpty()) {
            tables.assume("assumed.unused", Wordings.few(unused));
        } else if (!unused.isEmpty()) {
            tables.assume(hasCombined ? "assumed.also-alone" : "assumed.alone", Wordings.few(unused));
        }
    }
}
