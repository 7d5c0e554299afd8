package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.note;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rigel.calc.Note;

/** The rows of the sheet of results, member by member. */
final class StoredRows {
    private static final List<String> FORCES = List.of("N", "Vy", "Vz", "Mx", "My", "Mz");

    /** @param key tells the sums under one combination apart; may be empty */
    record Under(boolean combination, String name, String key) {}

    /** The line has x, N, Vy, Vz, Mx, My and Mz. */
    private record Station(double index, double[] line) {}

    private final Map<String, Map<Under, List<Station>>> byMember = new HashMap<>();
    private final Set<String> blank = new TreeSet<>();

    StoredRows(SafBook book, Members members, Conventions conventions) {
        book.each(SafSheet.RESULTS, row -> {
            if (!row.is("Result on", "On rib")) {
                Course course = members.of(row, "Member");
                try {
                    row.wordOrFirst("Result on", "On beam", "On rib");
                    read(row, course, conventions);
                } catch (Rejection e) {
                    course.refusal = Optional.of(note("reason.bad-forces"));
                    throw e;
                }
            }
        });
        if (book.findings.spoilt) {
            members.byName.values().forEach(course -> course.refusal = Optional.of(note("reason.bad-forces")));
        }
        if (!blank.isEmpty()) {
            book.findings.warn("stored.blank", String.join(", ", blank));
        }
    }

    private void read(SafRow row, Course course, Conventions conventions) {
        boolean combination = row.has("Result for")
                ? row.word("Result for", "Load case", "Load combination").equals("Load combination")
                : row.has("Load combination");
        Under under = new Under(
                combination,
                row.required(combination ? "Load combination" : "Load case"),
                combination ? row.text("Combination key") : "");
        double[] line = new double[1 + FORCES.size()];
        line[0] = course.within("Section at", row.number("Section at", Measure.LENGTH));
        for (int i = 0; i < FORCES.size(); i++) {
            line[i + 1] = row.number(FORCES.get(i), i < 3 ? Measure.FORCE : Measure.MOMENT, 0);
            if (!row.has(FORCES.get(i))) {
                blank.add(FORCES.get(i));
                Note note = note("unchecked.blank", FORCES.get(i));
                if (!course.notes.contains(note)) {
                    course.notes.add(note);
                }
            }
        }
        byMember.computeIfAbsent(course.name, unused -> new LinkedHashMap<>())
                .computeIfAbsent(under, unused -> new ArrayList<>())
                .add(new Station(
                        row.number("Index", Measure.PLAIN, 0), Conventions.turned(line, conventions.local()::toLocal)));
    }

    /** The runs of a member under each load case and combination. */
    Map<Under, List<Run>> of(Course course) {
        Map<Under, List<Run>> runs = new LinkedHashMap<>();
        byMember.getOrDefault(course.name, Map.of())
                .forEach((under, stations) -> runs.put(under, runs(stations, course.length())));
        return runs;
    }

    /** Several only where the rows, by their indices, go along the whole member time after time. */
    private static List<Run> runs(List<Station> stations, double length) {
        stations.sort(Comparator.comparingDouble(Station::index));
        List<Run> runs = new ArrayList<>();
        double reached = Double.POSITIVE_INFINITY;
        for (Station station : stations) {
            if (station.line()[0] < reached - Course.SAME_PLACE) {
                runs.add(new Run(new ArrayList<>()));
            }
            runs.get(runs.size() - 1).stations().add(station.line());
            reached = station.line()[0];
        }
        if (runs.stream().allMatch(run -> run.covers(length))
                && stations.stream().mapToDouble(Station::index).distinct().count() == stations.size()) {
            return runs;
        }
        return List.of(new Run(stations.stream()
                .map(Station::line)
                .sorted(Comparator.comparingDouble(line -> line[0]))
                .toList()));
    }
}
