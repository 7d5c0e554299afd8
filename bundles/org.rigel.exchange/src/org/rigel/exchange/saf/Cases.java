package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rigel.model.Action;
import org.rigel.model.LoadCase;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.SelfWeight;

/** Reads the load cases with their groups. */
final class Cases {
    /** SAF's words for the use of a floor, with the categories of EN 1991-1-1. */
    static final Map<String, String> USES = Map.of(
            "Domestic",
            "A",
            "Offices",
            "B",
            "Congregation",
            "C",
            "Shopping",
            "D",
            "Storage",
            "E",
            "Vehicle < 30kN",
            "F",
            "Vehicle > 30kN",
            "G",
            "Roofs",
            "H");

    static final Map<String, Action> CLIMATE =
            Map.of("Snow", Action.SNOW, "Wind", Action.WIND, "Temperature", Action.TEMPERATURE);

    /** The category with the largest ψ factors. */
    private static final String WORST_USE = "E";

    final Map<String, LoadCase> byName = new LinkedHashMap<>();
    final List<SelfWeight> weights = new ArrayList<>();
    final Set<LoadCase> loaded = new HashSet<>();

    /** Imposed loads whose use the workbook does not say. */
    final Set<LoadCase> ofUnknownUse = new HashSet<>();

    private final Map<String, SafRow> groups = new HashMap<>();
    private final Supplied supplied;

    Cases(SafBook book, Supplied supplied) {
        this.supplied = supplied;
        book.eachForAnalysis(SafSheet.GROUPS, row -> groups.put(row.newName(groups), row));
        book.each(SafSheet.CASES, this::read);
    }

    /** That of a load. */
    LoadCase of(SafRow row) {
        LoadCase loadCase = row.reference("Load case", byName, SafSheet.CASES);
        loaded.add(loadCase);
        return loadCase;
    }

    private void read(SafRow row) {
        String name = row.newName(byName);
        LoadCase loadCase = RigelFactory.eINSTANCE.createLoadCase();
        loadCase.setName(name);
        byName.put(name, loadCase);
        if (row.is("Load type", "Self weight")) {
            SelfWeight weight = row.locate(RigelFactory.eINSTANCE.createSelfWeight());
            weight.setOf(loadCase);
            weights.add(weight);
            loaded.add(loadCase);
        } else if (row.is("Load type", "Dynamic")
                || row.is("Load type", "Seismic")
                || row.is("Load type", "Prestress")) {
            row.warn("case.static", row.text("Load type"));
        }
        Optional<SafRow> group = Optional.ofNullable(groups.get(row.text("Load group")));
        if (group.isEmpty() && row.has("Load group")) {
            row.warn("cell.reference", "Load group", row.text("Load group"), SafSheet.GROUPS.title);
        }
        classify(loadCase, row, group.orElse(row));
        group.ifPresent(found -> relate(loadCase, found));
        if (!loadCase.eIsSet(RigelPackage.Literals.LOAD_CASE__EXCLUSIVE)
                && CLIMATE.containsValue(loadCase.getAction())) {
            // The model would take two winds as alternatives, which SAF does only in an exclusive group.
            loadCase.setExclusive(Nodes.free(name, groups::containsKey));
        }
        if (supplied.isWholeFrame()) {
            loadCase.setExclusive(null);
            loadCase.setTogether(null);
        }
        supplied.apply(Input.Kind.LOADING, name, loadCase);
    }

    private void classify(LoadCase loadCase, SafRow row, SafRow group) {
        String type = row.has("Action type")
                ? row.word("Action type", "Permanent", "Variable", "Accidental")
                : group.is("Load group type", "Permanent") ? "Permanent" : "Variable";
        if (type.equals("Permanent")) {
            loadCase.setAction(Action.PERMANENT);
        } else if (type.equals("Accidental")
                || Stream.of("Accidental", "Seismic", "Fire").anyMatch(kind -> group.is("Load group type", kind))) {
            loadCase.setAction(Action.ACCIDENTAL);
        } else {
            loadCase.setAction(find(CLIMATE, group).or(() -> find(CLIMATE, row)).orElse(Action.IMPOSED));
        }
        if (loadCase.getAction() == Action.IMPOSED) {
            Optional<String> use = find(USES, group);
            loadCase.setCategory(use.orElse(WORST_USE));
            if (use.isEmpty()
                    && !supplied.of(Input.Kind.LOADING, loadCase.getName()).containsKey("category")) {
                ofUnknownUse.add(loadCase);
            }
        }
    }

    private static <T> Optional<T> find(Map<String, T> words, SafRow row) {
        String written = row.text("Load type").replace(" ", "");
        return words.entrySet().stream()
                .filter(word -> word.getKey().replace(" ", "").equalsIgnoreCase(written))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static void relate(LoadCase loadCase, SafRow group) {
        String relation = group.wordOrFirst("Relation", "Standard", "Exclusive", "Together");
        if (relation.equals("Together")) {
            loadCase.setTogether(group.text("Name"));
        }
        if (relation.equals("Exclusive")
                || relation.equals("Together") && CLIMATE.containsValue(loadCase.getAction())) {
            loadCase.setExclusive(group.text("Name"));
        }
    }
}
