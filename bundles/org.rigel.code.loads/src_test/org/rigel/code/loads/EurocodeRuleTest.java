package org.rigel.code.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.code.loads.model.ConsequenceClass;
import org.rigel.code.loads.model.LoadBasis;
import org.rigel.code.loads.model.LoadsFactory;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Action;
import org.rigel.model.Annex;
import org.rigel.model.Combination;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.file.ModelFile;

class EurocodeRuleTest {
    private final Project project = RigelFactory.eINSTANCE.createProject();
    private final List<LoadCase> cases = new ArrayList<>();

    private LoadCase add(String name, Action action) {
        LoadCase loadCase = RigelFactory.eINSTANCE.createLoadCase();
        loadCase.setName(name);
        loadCase.setAction(action);
        loadCase.setCategory("B");
        project.getLoadings().add(loadCase);
        cases.add(loadCase);
        return loadCase;
    }

    private LoadBasis basis() {
        LoadBasis basis = LoadsFactory.eINSTANCE.createLoadBasis();
        project.getElements().add(basis);
        return basis;
    }

    private Combinations rule() throws CombinationException {
        return Combinations.of(project, cases);
    }

    private List<String> written(LimitState state) throws CombinationException {
        return rule().all(state).stream()
                .map(combination -> combination.getTerms().stream()
                        .map(term -> Numbers.exact(term.getFactor(), Language.EN)
                                + term.getLoadCase().getName())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private double largest(LimitState state, double... effects) throws CombinationException {
        List<Double> factors = rule().governing(state, effects).factors();
        return IntStream.range(0, effects.length)
                .mapToDouble(i -> factors.get(i) * effects[i])
                .sum();
    }

    @Test
    void listsTheCombinationsOfTheTextbook() throws CombinationException {
        basis().setAnnex(Annex.EN);
        add("G", Action.PERMANENT);
        add("Q", Action.IMPOSED);
        add("W", Action.WIND);
        assertThat(written(LimitState.ULTIMATE))
                .containsExactly(
                        "1.35G 1.5Q 0.9W",
                        "1.35G 1.05Q 1.5W",
                        "1.35G 1.5Q",
                        "1.35G 1.5W",
                        "1.35G",
                        "1G 1.5Q 0.9W",
                        "1G 1.05Q 1.5W",
                        "1G 1.5Q",
                        "1G 1.5W",
                        "1G");
        assertThat(written(LimitState.FREQUENT)).containsExactly("1G 0.5Q", "1G 0.3Q 0.2W", "1G 0.2W", "1G");
        assertThat(written(LimitState.QUASI_PERMANENT)).containsExactly("1G 0.3Q", "1G");
        assertThat(written(LimitState.ACCIDENTAL)).isEmpty();
    }

    @Test
    void withNoBasisTheDefaultsHoldAndAreNamed() throws CombinationException {
        add("G", Action.PERMANENT);
        add("ULS2", Action.SNOW);
        assertThat(written(LimitState.ULTIMATE)).contains("1.485G 0.99ULS2", "1.26225G 1.65ULS2");
        assertThat(rule().all(LimitState.ULTIMATE))
                .extracting(Combination::getName)
                .startsWith("ULS1", "ULS3");
        assertThat(rule().all(LimitState.ULTIMATE))
                .extracting(Combination::getExpression)
                .startsWith("6.10a")
                .endsWith("6.10b");
        assertThat(rule().notes(LimitState.FREQUENT))
                .extracting(Note::key)
                .containsExactly("warning.default-basis", "unconfirmed.snow-psi");
    }

    @Test
    void alternativesNeverMeetAndNorDoRoofLoadAndWeather() throws CombinationException {
        add("H", Action.IMPOSED).setCategory("H");
        add("L", Action.WIND);
        add("R", Action.WIND);
        assertThat(written(LimitState.CHARACTERISTIC)).containsExactly("1H", "1L", "1R");
    }

    @Test
    void windsOfTwoGroupsActAtOnce() throws CombinationException {
        add("L", Action.WIND);
        add("R", Action.WIND);
        add("I", Action.WIND).setExclusive("inside");
        assertThat(largest(LimitState.CHARACTERISTIC, 5, 7, 2)).isEqualTo(9);
    }

    @Test
    void oneSourceTakesOneFactorExceptForEquilibrium() throws CombinationException {
        basis().setAnnex(Annex.EN);
        add("a", Action.PERMANENT).setTogether("weight");
        add("b", Action.PERMANENT).setTogether("weight");
        assertThat(written(LimitState.ULTIMATE)).containsExactly("1.35a 1.35b", "1a 1b");
        assertThat(largest(LimitState.EQUILIBRIUM, 100, -110)).isCloseTo(110 - 99, within(1e-9));
    }

    @Test
    void tooManyCombinationsAreRefusedButTheWorstIsStillFound() throws CombinationException {
        IntStream.range(0, 40).forEach(span -> add("Q" + span, Action.IMPOSED));
        assertThat(assertThrows(CombinationException.class, () -> rule().all(LimitState.ULTIMATE)))
                .hasMessageContaining("more than 5000");
        double[] effects = IntStream.range(0, 40)
                .mapToDouble(span -> span % 2 == 0 ? 1 : -1)
                .toArray();
        assertThat(largest(LimitState.ULTIMATE, effects)).isCloseTo(20 * 1.65, within(1e-9));
    }

    @Test
    void aWrongOrASecondBasisIsRefused() {
        basis().setK_FI(0.5);
        assertThat(assertThrows(CombinationException.class, this::rule)).hasMessageContaining("K_FI");
        basis();
        assertThat(assertThrows(CombinationException.class, this::rule)).hasMessageContaining("more than one");
    }

    @Test
    void combinationsAndTheirCasesSurviveSaving() throws Exception {
        add("Q", Action.IMPOSED).setExclusive("spans");
        project.getLoadings().addAll(rule().all(LimitState.ULTIMATE));
        byte[] saved = ModelFile.content(project);
        assertThat(new String(saved, StandardCharsets.UTF_8))
                .contains(
                        "action=\"imposed\" category=\"B\" exclusive=\"spans\"",
                        "limitState=\"ultimate\" expression=\"6.10b\"");
        assertThat(ModelFile.content(OpenedFile.read(saved, "saved.rigel").project()))
                .isEqualTo(saved);
    }

    @Test
    void theWorstOfTheListIsWhatTheSearchFinds() throws CombinationException {
        Random random = new Random(1990);
        for (int round = 0; round < 60; round++) {
            randomise(random);
            double[] effects = random.doubles(cases.size(), -100, 100).toArray();
            for (LimitState state : LimitState.VALUES) {
                double listed = rule().all(state).stream()
                        .mapToDouble(combination -> combination.getTerms().stream()
                                .mapToDouble(term -> term.getFactor() * effects[cases.indexOf(term.getLoadCase())])
                                .sum())
                        .max()
                        .orElseThrow();
                // With K_FI below 1 the list also reduces a favourable accident, which is on the safe side.
                double slack = state == LimitState.ACCIDENTAL ? 0.05 * Math.max(0, -effects[1]) : 0;
                double found = largest(state, effects);
                assertThat(listed).as("%s in round %d", state, round).isBetween(found - 1e-7, found + slack + 1e-7);
            }
        }
    }

    private void randomise(Random random) {
        cases.clear();
        project.getElements().clear();
        LoadBasis basis = basis();
        basis.setAnnex(Annex.get(random.nextInt(2)));
        basis.setCc(ConsequenceClass.get(random.nextInt(3)));
        add("G", Action.PERMANENT).setTogether("weight");
        add("A", Action.ACCIDENTAL);
        for (int i = 0; i < 5; i++) {
            LoadCase loadCase = add("L" + i, Action.get(random.nextInt(5)));
            loadCase.setCategory(List.of("A", "E", "H").get(random.nextInt(3)));
            boolean permanent = loadCase.getAction() == Action.PERMANENT;
            if (random.nextInt(3) == 0) {
                loadCase.setExclusive(permanent ? "settlement" : "either");
            } else if (permanent && random.nextBoolean()) {
                loadCase.setTogether("weight");
            }
        }
    }
}
