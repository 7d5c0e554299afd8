package org.rigel.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.model.Action;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;

class LoadReaderTest {
    private static final List<String> CATEGORIES = List.of("B1", "H");

    private static LoadCase loadCase(String name, Action action, String category, String exclusive, String together) {
        LoadCase loadCase = RigelFactory.eINSTANCE.createLoadCase();
        loadCase.setName(name);
        loadCase.setAction(action);
        loadCase.setCategory(category);
        loadCase.setExclusive(exclusive);
        loadCase.setTogether(together);
        return loadCase;
    }

    private static List<String> faults(LoadCase... cases) {
        return assertThrows(CombinationException.class, () -> LoadReader.read(List.of(cases), CATEGORIES))
                .problems()
                .stream()
                .map(problem -> problem.element() + " " + problem.column())
                .toList();
    }

    @Test
    void wordsIgnoreCaseAndSpaces() throws CombinationException {
        assertThat(LoadReader.read(List.of(loadCase("Q", Action.IMPOSED, "b1", " Spans", "")), CATEGORIES))
                .containsExactly(new CombinationRule.Load("Q", Action.IMPOSED, "B1", "spans", ""));
    }

    @Test
    void aCaseIsNeverTakenAsPermanentByDefault() {
        LoadCase unset = loadCase("L", Action.WIND, "", "", "");
        unset.unsetAction();
        assertThat(faults(unset, loadCase("Q", Action.IMPOSED, "Z", "", ""))).containsExactly("L action", "Q category");
    }

    @Test
    void groupsMustNotMixWhatIsFactoredApart() {
        assertThat(faults(loadCase("G", Action.PERMANENT, "", "x", "y"), loadCase("W", Action.WIND, "", "x", "y")))
                .containsExactly("W together", "W exclusive");
    }

    @Test
    void withNoRuleInstalledTheUserIsTold() {
        assertThat(assertThrows(
                        CombinationException.class,
                        () -> Combinations.of(RigelFactory.eINSTANCE.createProject(), List.of())))
                .hasMessageContaining("No installed code combines loads");
    }

    @Test
    void everyFeatureAndWordHasBothWordings() {
        List<Text> texts = new ArrayList<>();
        Stream.of(RigelPackage.Literals.LOAD_CASE, RigelPackage.Literals.COMBINATION, RigelPackage.Literals.TERM)
                .forEach(type ->
                        type.getEStructuralFeatures().forEach(feature -> texts.add(Combinations.label(feature))));
        Action.VALUES.forEach(action -> texts.add(Combinations.meaning(action)));
        LimitState.VALUES.forEach(state -> texts.add(Combinations.meaning(state)));
        assertThat(texts).allMatch(text -> !text.in(Language.UK).equals(text.in(Language.EN)));
    }
}
