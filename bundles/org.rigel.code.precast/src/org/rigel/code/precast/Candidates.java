package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Status;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Search;

/** The steps of a design search. A column that the user filled in is never varied. */
final class Candidates {
    private static final double[] MESH_SPACINGS = {200, 150, 125, 100};

    private final Search search;

    Candidates(Search search) {
        this.search = search;
    }

    boolean anyOpen(Quantity... columns) {
        return Stream.of(columns).anyMatch(search::isOpen);
    }

    /** The choice with this value in a column, if that is open. */
    Choice with(Choice choice, Quantity column, double value) {
        return search.isOpen(column) ? choice.with(column, value) : choice;
    }

    /** The choice with each value in turn. */
    Stream<Choice> each(Choice choice, Quantity column, double... values) {
        return search.isOpen(column)
                ? Arrays.stream(values).mapToObj(value -> choice.with(column, value))
                : Stream.of(choice);
    }

    /** The choice with each mesh, from the lightest; of two that weigh the same, the wider comes first. */
    Stream<Choice> meshes(Choice choice, Quantity bar, double[] diameters) {
        return each(choice, bar, diameters)
                .flatMap(withBar -> each(withBar, S_MESH, MESH_SPACINGS))
                .sorted(Comparator.<Choice>comparingDouble(mesh -> Math.pow(value(mesh, bar), 2) / value(mesh, S_MESH))
                        .thenComparingDouble(mesh -> -value(mesh, S_MESH)));
    }

    /** The value of a column under a choice; 0 where it has none. */
    double value(Choice choice, Quantity column) {
        return choice.values().get(column) instanceof Double chosen
                ? chosen
                : search.inputs().get(column, 0);
    }

    /** What the checks derive under a choice, in each load case; nothing where they do not get that far. */
    DoubleStream derived(Choice choice, Quantity quantity) {
        ElementResult result = search.result(choice);
        return IntStream.range(0, result.input().caseCount())
                .mapToObj(result::worked)
                .filter(values -> values.has(quantity))
                .mapToDouble(values -> values.get(quantity));
    }

    /** Whether a candidate passes these checks, which the later choices cannot change. */
    Predicate<Choice> passing(String... checks) {
        List<String> ids = List.of(checks);
        return candidate -> search.result(candidate).checks().stream()
                        .filter(check -> check.status() == Status.PASS && ids.contains(check.id()))
                        .count()
                == ids.size();
    }

    /** The first of these that passes every check. */
    Design first(Stream<Choice> candidates, Member member) {
        return candidates
                .filter(search::passes)
                .findFirst()
                .map(Design::of)
                .orElseGet(() -> Design.impossible(PRACTICE, note("reason.no-" + member.id())));
    }
}
