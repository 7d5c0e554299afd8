package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.LENGTH;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.RIB_PITCH;
import static org.rigel.code.composite.CompositeSymbols.SPACING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Search;

/** Finds the spacing, and the count in a row, with which a beam passes on the fewest connectors. */
final class LayoutSearch {
    private static final double CLOSEST = 50;
    private static final double WIDEST = 800;
    private static final double STEP = 10;
    private static final double SLACK = 1e-9;
    private static final Note NO_LAYOUT = note("reason.no-layout");
    private static final Note NO_SPACING = note("reason.no-spacing");

    private record Layout(int inRow, double spacing, long total, Choice choice) {}

    private record Attempt(Layout layout, ElementResult result) {
        List<CheckResult> failures() {
            return result.checks().stream()
                    .filter(check -> check.status() == Status.FAIL)
                    .toList();
        }
    }

    private LayoutSearch() {}

    static Design design(Search search) {
        if (!search.isOpen(SPACING)) {
            return Design.NOTHING_OPEN;
        }
        List<Layout> layouts = layouts(search);
        if (layouts.isEmpty()) {
            return Design.notCovered(DRAFT.clause("6.5.3"), NO_SPACING);
        }
        return search.first(layouts.stream().map(Layout::choice))
                .map(Design::of)
                .orElseGet(() -> obstacle(search, layouts));
    }

    /** In the order of preference. */
    private static List<Layout> layouts(Search search) {
        Values inputs = search.inputs();
        double half = search.cases().mapToDouble(row -> row.get(LENGTH)).min().orElseThrow() / 2;
        double step = Connectors.isAcrossRibs(inputs) ? inputs.get(RIB_PITCH) : STEP;
        boolean open = search.isOpen(N_R);
        List<Integer> counts = open && Connectors.mayStandInRows(inputs) ? List.of(1, 2) : List.of(inputs.count(N_R));
        List<Layout> layouts = new ArrayList<>();
        for (int i = (int) Math.max(1, Math.ceil(CLOSEST / step - SLACK));
                i <= Math.min(WIDEST, half) / step + SLACK;
                i++) {
            double spacing = i * step;
            Choice spaced = Choice.NONE.with(SPACING, spacing);
            long rows = (long) Math.floor(half / spacing + SLACK);
            counts.forEach(count ->
                    layouts.add(new Layout(count, spacing, 2 * rows * count, open ? spaced.with(N_R, count) : spaced)));
        }
        layouts.sort(Comparator.comparingLong(Layout::total)
                .thenComparingInt(Layout::inRow)
                .thenComparingDouble(layout -> -layout.spacing()));
        return layouts;
    }

    /** Names what fails in the layout that comes nearest; where none merely fails, the fullest one tells why. */
    private static Design obstacle(Search search, List<Layout> layouts) {
        List<Attempt> attempts = layouts.stream()
                .map(layout -> new Attempt(layout, search.result(layout.choice())))
                .toList();
        Optional<Attempt> nearest = attempts.stream()
                .filter(attempt -> attempt.result().status() == Status.FAIL)
                .min(Comparator.comparingInt(
                                (Attempt attempt) -> attempt.failures().size())
                        .thenComparingDouble(
                                attempt -> attempt.result().utilisation().orElse(0)));
        if (nearest.isEmpty()) {
            Attempt fullest = attempts.stream()
                    .filter(attempt -> attempt.result().status() == Status.NOT_COVERED)
                    .reduce((first, second) -> second)
                    .orElse(attempts.get(0));
            return Design.of(fullest.layout().choice());
        }
        Layout layout = nearest.get().layout();
        List<Text> failures =
                nearest.get().failures().stream().map(LayoutSearch::named).toList();
        return Design.impossible(
                DRAFT.clause("4.3, 4.4"),
                NO_LAYOUT.with(layout.inRow(), SPACING.unit().amount(layout.spacing()), failures));
    }

    private static Text named(CheckResult check) {
        OptionalDouble utilisation = check.utilisation();
        return utilisation.isPresent()
                ? MESSAGES.text("obstacle.ratio", check.title(), check.id(), utilisation.getAsDouble())
                : MESSAGES.text("obstacle.rule", check.title(), check.id());
    }
}
