package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rigel.calc.text.Numbers;
import org.rigel.model.Combination;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.RigelFactory;
import org.rigel.model.Term;

/** Reads the combinations. */
final class Loadings {
    private static final Map<String, LimitState> STANDARDS = Map.of(
            "enulsstrgeosetb", LimitState.ULTIMATE,
            "enulsstrgeosetc", LimitState.GEOTECHNICAL,
            "enaccidental1", LimitState.ACCIDENTAL,
            "enaccidental2", LimitState.ACCIDENTAL,
            "enslscharacteristic", LimitState.CHARACTERISTIC,
            "enslsfrequent", LimitState.FREQUENT,
            "enslsquasipermanent", LimitState.QUASI_PERMANENT);

    static final String ULTIMATE = "ULS (Ultimate Limit State)";
    static final String SERVICE = "SLS (Serviceability Limit State)";
    static final String ACCIDENTAL = "ALS (Accidental Limit State)";
    private static final String NATIONAL = "According national standard";
    private static final String UNDEFINED = "Not defined";

    /**
     * A combination of the workbook.
     *
     * @param linear whether it states one sum of its cases
     * @param sums the combinations of the model that it stands for; none where they cannot be worked out
     */
    record Family(String name, LimitState state, boolean linear, List<Combination> sums) {}

    final Map<String, Family> byName = new LinkedHashMap<>();

    private final Cases cases;
    private final Supplied supplied;
    private final boolean eurocode;
    private final boolean stored;

    Loadings(SafBook book, Cases cases, Supplied supplied, Conventions conventions) {
        this.cases = cases;
        this.supplied = supplied;
        eurocode = conventions.eurocode();
        stored = book.findings.stored;
        book.eachForAnalysis(SafSheet.COMBINATIONS, this::read);
    }

    private void read(SafRow row) {
        String name = row.newName(byName);
        String category = row.wordOrFirst("Category", UNDEFINED, ULTIMATE, SERVICE, ACCIDENTAL, NATIONAL);
        boolean national = category.equals(NATIONAL);
        String type = national ? "" : row.wordOrFirst("Type", "Linear", "Envelope", "Nonlinear");
        LimitState state = national
                ? standard(row)
                : category.equals(SERVICE)
                        ? LimitState.CHARACTERISTIC
                        : category.equals(ACCIDENTAL) ? LimitState.ACCIDENTAL : LimitState.ULTIMATE;
        Family family = new Family(name, state, !national && !type.equals("Envelope"), new ArrayList<>());
        byName.put(name, family);
        Map<LoadCase, Double> terms = terms(row, national);
        if (type.equals("Nonlinear") && !stored) {
            row.warn("combination.nonlinear");
        }
        List<Map<LoadCase, Double>> sums = List.of(terms);
        if (!family.linear()) {
            // A case with no loads would only repeat the sums.
            terms.keySet().removeIf(loadCase -> !stored && !cases.loaded.contains(loadCase));
            sums = national ? byCode(row, terms, state) : Expansion.envelope(terms);
        }
        if (sums.size() > 1 && !stored) {
            row.warn("combination.expanded", name, sums.size());
        }
        for (Map<LoadCase, Double> sum : sums.isEmpty() ? List.of(Map.<LoadCase, Double>of()) : sums) {
            Combination made =
                    combination(sums.size() > 1 ? name + "/" + (family.sums().size() + 1) : name, state, sum);
            supplied.apply(Input.Kind.LOADING, name, made);
            family.sums().add(made);
        }
    }

    private static LimitState standard(SafRow row) {
        String key = row.required("National standard").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        return Optional.ofNullable(STANDARDS.get(key)).orElseThrow(() -> row.refusal("National standard"));
    }

    private List<Map<LoadCase, Double>> byCode(SafRow row, Map<LoadCase, Double> multipliers, LimitState state) {
        row.warn(eurocode ? "combination.recommended" : "combination.default-basis", row.text("National standard"));
        for (LoadCase loadCase : multipliers.keySet()) {
            if (cases.ofUnknownUse.remove(loadCase)) {
                row.warn("case.use", loadCase.getName());
                supplied.questions.add(new Question(
                        new Input(Input.Kind.LOADING, loadCase.getName(), "category"),
                        MESSAGES.text("case.use", loadCase.getName()),
                        loadCase.getCategory(),
                        Cases.USES.values().stream().sorted().toList()));
            }
        }
        return Expansion.byCode(multipliers, state, eurocode);
    }

    private Map<LoadCase, Double> terms(SafRow row, boolean national) {
        Map<LoadCase, Double> terms = new LinkedHashMap<>();
        Set<String> numbers = new LinkedHashSet<>(row.numbersOf("Load case name"));
        numbers.addAll(row.numbersOf("Load factor"));
        for (String number : numbers) {
            if (row.has("Load case name " + number) || row.number("Load factor " + number, Measure.PLAIN, 0) != 0) {
                double factor = national ? 1 : row.number("Load factor " + number, Measure.PLAIN);
                terms.merge(
                        row.reference("Load case name " + number, cases.byName, SafSheet.CASES),
                        Numbers.withoutNoise(factor * row.number("Multiplier " + number, Measure.PLAIN, 1)),
                        Double::sum);
            }
        }
        return terms;
    }

    static Combination combination(String name, LimitState state, Map<LoadCase, Double> factors) {
        Combination combination = RigelFactory.eINSTANCE.createCombination();
        combination.setName(name);
        combination.setLimitState(state);
        factors.forEach((loadCase, factor) -> {
            Term term = RigelFactory.eINSTANCE.createTerm();
            term.setLoadCase(loadCase);
            term.setFactor(factor);
            combination.getTerms().add(term);
        });
        return combination;
    }
}
