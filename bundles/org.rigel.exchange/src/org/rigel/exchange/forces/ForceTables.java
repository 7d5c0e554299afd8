package org.rigel.exchange.forces;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;
import org.rigel.model.Project;

/** The member forces of any count of sheets, and what was assumed in reading them. */
public final class ForceTables {
    /** The columns of an element table that they fill. */
    public static final List<String> COLUMNS =
            Force.ALL.stream().map(Force::name).toList();

    private final Mapping mapping;
    private final List<Problem> problems;
    private final Map<String, List<Station>> byElement = new LinkedHashMap<>();
    private final Map<List<String>, Station> singleModes = new LinkedHashMap<>();
    private final Set<Text> assumptions = new LinkedHashSet<>();
    private final Set<Text> warned = new HashSet<>();
    private String source = "";
    private boolean hasLostRows;

    public ForceTables(Mapping mapping, List<Problem> problems) {
        this.mapping = mapping;
        this.problems = problems;
    }

    /** Whether this is a sheet of forces. */
    public static boolean isOne(Grid grid, Mapping mapping) {
        return FlatTable.find(grid, mapping).isPresent() || TransposedTable.isOne(grid, mapping);
    }

    /** Reads a sheet that {@link #isOne}. */
    public Reading add(Grid grid) {
        source = source.isEmpty() ? grid.source() : source;
        ForceCells cells = new ForceCells(grid, mapping, this);
        return FlatTable.find(grid, mapping)
                .map(table -> table.read(cells, this))
                .orElseGet(() -> new TransposedTable(cells, mapping, this).read());
    }

    /** The numbers of the finite elements that have forces. */
    public List<String> elements() {
        return List.copyOf(byElement.keySet());
    }

    /** The units, signs and meanings that the user must confirm. They are complete after {@link #joinTo}. */
    public List<Text> assumptions() {
        return List.copyOf(assumptions);
    }

    /** Gives forces to the members of a project, each of which lists its finite elements or is named as one. */
    public void joinTo(Project project) {
        List<String> reversed = Force.ALL.stream()
                .filter(force -> force.isReversed(mapping))
                .map(Force::name)
                .toList();
        assume(reversed.isEmpty() ? "assumed.signs" : "assumed.reversed", Wordings.few(reversed));
        assume("assumed.envelope");
        judgeRules();
        judgeModes();
        LoadSums sums = new LoadSums(mapping, this);
        byElement.replaceAll((element, stations) -> sums.of(stations));
        sums.finish();
        Set<String> unused = new Members(project, byElement, hasLostRows, problems).fill();
        if (!unused.isEmpty()) {
            tell(Problem.Severity.WARNING, source, "elements.unused", Wordings.few(unused));
        }
    }

    private void judgeRules() {
        for (Mapping.Rule rule : mapping.rules()) {
            if (rule.kind() == Mapping.Kind.SIGN
                            && (Force.named(rule.from()).isEmpty() || !rule.to().matches("[-−+]?1|[-−+]"))
                    || rule.kind() == Mapping.Kind.UNIT && !rule.from().matches("(?i)force|moment")) {
                spoil("rule", rule.from(), rule.to());
            }
        }
    }

    /** A mode is no load case, but without their total the dynamic load would be missing. */
    private void judgeModes() {
        singleModes.values().forEach(mode -> {
            assume("assumed.modes");
            List<Station> stations = byElement.computeIfAbsent(mode.element(), unused -> new ArrayList<>());
            if (stations.stream().noneMatch(station -> station.loading().equals(mode.loading()))) {
                tell(
                        Problem.Severity.ERROR,
                        mode.source() + ":" + mode.line(),
                        "modes",
                        mode.element(),
                        mode.loading());
                mode.forces()[0] = Double.NaN;
                stations.add(mode);
            }
        });
    }

    void add(Station station, boolean isSingleMode) {
        if (isSingleMode) {
            singleModes.putIfAbsent(List.of(station.element(), station.loading()), station);
        } else {
            byElement
                    .computeIfAbsent(station.element(), unused -> new ArrayList<>())
                    .add(station);
        }
    }

    /** A row that may be of any finite element, so that no member can be trusted. */
    void lose(Grid grid, Line line, String label) {
        hasLostRows = true;
        error(grid, line, "row.lost", label);
    }

    /** An error that bears on every member. */
    void spoil(String key, Object... arguments) {
        hasLostRows = true;
        tell(Problem.Severity.ERROR, source, key, arguments);
    }

    void assume(String key, Object... arguments) {
        assumptions.add(Wordings.MESSAGES.text(key, arguments));
    }

    void assumeUnit(Force force, Unit unit) {
        Unit own = force.reader().unit();
        double factor = own.fromBase(unit.toBase(1));
        Text exact = language -> Numbers.exact(Numbers.withoutNoise(factor), language);
        Text text = Wordings.MESSAGES.text(
                (force.isMoment() ? "assumed.moments" : "assumed.forces") + (factor == 1 ? ".plain" : ""),
                unit,
                exact,
                own);
        if (assumptions.stream().noneMatch(other -> other.in(Language.EN).equals(text.in(Language.EN)))) {
            assumptions.add(text);
        }
    }

    void error(Grid grid, Line line, String key, Object... arguments) {
        tell(Problem.Severity.ERROR, grid.source() + ":" + line.number, key, arguments);
    }

    void warn(Grid grid, Line line, String key, Object... arguments) {
        if (warned.add(Wordings.MESSAGES.text(key, arguments))) {
            tell(Problem.Severity.WARNING, grid.source() + ":" + line.number, key, arguments);
        }
    }

    private void tell(Problem.Severity severity, String location, String key, Object... arguments) {
        problems.add(Problem.at(severity, location, Wordings.MESSAGES.text(key, arguments)));
    }
}
