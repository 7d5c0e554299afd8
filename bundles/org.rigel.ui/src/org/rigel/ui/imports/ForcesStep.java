package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.unit.Unit;
import org.rigel.exchange.forces.ForceTables;
import org.rigel.exchange.grid.Mapping;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.Parts;

/** The units and signs of a table of forces, and the combinations of its load cases. */
final class ForcesStep extends Step {
    /** A rule of the mapping, by what it is about. */
    private record Setting(Mapping.Kind kind, String from, List<Editable.Option> options) {}

    /** A combination as it is being typed: it is a rule only once it has a sum. */
    private static final class Sum {
        String name = "";
        String terms = "";
    }

    private final Grid<Setting> settings;
    private final Grid<Sum> combinations;
    private final List<Sum> sums = new ArrayList<>();

    ForcesStep(Composite parent, Choices choices, Runnable changed) {
        super(parent, "forces", choices, changed);
        Composite halves = Controls.filling(strip(this, 2));
        settings = grid(halves, changed);
        settings.setColumns(List.of(
                ListColumn.of(Words.say("forces.what"), 200, 1, setting -> Cell.of(label(setting))),
                editing(
                        "forces.taken",
                        190,
                        1,
                        setting -> new Offer(
                                label(setting),
                                choices.rule(setting.kind, setting.from),
                                setting.options.get(0).label(),
                                setting.kind == Mapping.Kind.SIGN
                                        && !choices.rule(setting.kind, setting.from)
                                                .matches("|[-−+]?1"),
                                setting::options,
                                to -> choices.setRule(setting.kind, setting.from, to)))));
        List<Editable.Option> signs = List.of(
                new Editable.Option(Words.say("sign.kept"), ""), new Editable.Option(Words.say("sign.reversed"), "-1"));
        settings.setRows(Stream.concat(
                        Stream.of(
                                units("force", "kN", "tf", "kgf", "N", "MN"),
                                units("moment", "kN*m", "tf*m", "kgf*m", "kN*cm", "N*m", "N*mm")),
                        ForceTables.COLUMNS.stream().map(force -> new Setting(Mapping.Kind.SIGN, force, signs)))
                .toList());
        combinations = grid(halves, this::edited);
        combinations.setColumns(List.of(
                editing("forces.combination", 120, 0, sum -> Editable.of(() -> sum.name, name -> sum.name = name)),
                editing(
                        "forces.sum",
                        200,
                        1,
                        sum -> new Offer(
                                "",
                                sum.terms,
                                Words.say("forces.sum.hint"),
                                false,
                                List::of,
                                terms -> sum.terms = terms))));
        combinations.growBy(this::add);
    }

    private static Setting units(String of, String... units) {
        return new Setting(
                Mapping.Kind.UNIT,
                of,
                Stream.concat(
                                Stream.of(new Editable.Option(Words.say("unit.stated"), "")),
                                Stream.of(units).map(unit -> new Editable.Option(Wordings.shown(Unit.of(unit)), unit)))
                        .toList());
    }

    private static String label(Setting setting) {
        return setting.kind == Mapping.Kind.UNIT
                ? Words.say("unit." + setting.from)
                : Words.say("sign." + setting.from);
    }

    @Override
    boolean isNeeded(Preview preview) {
        return preview.hasForces();
    }

    @Override
    void show(Preview preview) {
        if (!rules().equals(choices.rules(Mapping.Kind.COMBINATION))) {
            sums.clear();
            for (Mapping.Rule rule : choices.rules(Mapping.Kind.COMBINATION)) {
                Sum sum = add();
                sum.name = rule.from();
                sum.terms = rule.to();
            }
        }
        showSums();
        settings.redraw();
    }

    private Sum add() {
        Sum sum = new Sum();
        sums.add(sum);
        return sum;
    }

    private List<Mapping.Rule> rules() {
        return sums.stream()
                .filter(sum -> !sum.terms.isEmpty())
                .map(sum -> new Mapping.Rule(Mapping.Kind.COMBINATION, sum.name, sum.terms))
                .toList();
    }

    private void edited() {
        Set<String> taken = sums.stream().map(sum -> sum.name).collect(Collectors.toCollection(HashSet::new));
        sums.stream()
                .filter(sum -> sum.name.isEmpty() && !sum.terms.isEmpty())
                .forEach(sum -> sum.name = Parts.freeName("ULS1", taken));
        choices.mapping = new Mapping(Stream.concat(
                        choices.mapping.rules().stream().filter(rule -> rule.kind() != Mapping.Kind.COMBINATION),
                        rules().stream())
                .toList());
        showSums();
        changed.run();
    }

    /** There is always an empty row to type into. */
    private void showSums() {
        if (sums.isEmpty() || !sums.get(sums.size() - 1).terms.isEmpty()) {
            add();
        }
        combinations.setRows(List.copyOf(sums));
    }
}
