package org.rigel.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
    private final Region rectangle = LayeredSection.rectangle(300, 500);
    private final StressDiagram concrete = StressDiagram.bilinear(20, 0.0005);
    private final StressDiagram steel = StressDiagram.elasticPlastic(200000, 400);

    @Test
    void anAreaIsScaledAndMoved() {
        AreaProperties area = new AreaProperties(10, 7, 50);
        assertThat(area.times(3)).isEqualTo(new AreaProperties(30, 7, 150));
        assertThat(area.secondMomentAbout(4)).isEqualTo(140);
    }

    @Test
    void aDiagramIsLinearBetweenItsLimits() {
        assertThat(concrete.stress(-0.00025)).isCloseTo(-10, within(1e-12));
        assertThat(concrete.stress(0.001)).isZero();
        assertThat(steel.stress(0.003)).isEqualTo(400);
        // Yielded over the outer quarters: 11/12 of the plastic moment.
        assertThat(steel.forces(rectangle, StrainPlane.through(0, -0.004, 500, 0.004), 250)
                        .moment())
                .isCloseTo(11.0 / 12 * 400 * 300 * 500 * 500 / 4, within(1.0));
    }

    @Test
    void aUniformStrainAtALimitIsCountedOnce() {
        assertThat(concrete.forces(rectangle, new StrainPlane(-0.0005, 0), 250).axial())
                .isCloseTo(-3e6, within(1e-3));
        assertThat(steel.forces(rectangle, new StrainPlane(0.002, 0), 250).axial())
                .isCloseTo(60e6, within(1e-3));
    }

    @Test
    void aPlanePassesThroughItsTwoPoints() {
        assertThat(StrainPlane.through(2, 1, 6, 9)).isEqualTo(new StrainPlane(-3, 2));
        assertThat(Sense.of(0)).isEqualTo(Sense.SAGGING);
    }

    @Test
    void aLeverMakesMomentsComparableWithForces() {
        Forces forces = new Forces(100, 1000);
        assertThat(forces.factorTo(new Forces(100, 0), 10)).isCloseTo(0.5, within(1e-12));
        assertThat(forces.balances(new Forces(100.00015, 1000), 10)).isTrue();
        assertThat(forces.balances(new Forces(100.00025, 1000), 10)).isFalse();
        assertThat(forces.balances(new Forces(100.00015, 1000.001), 10)).isFalse();
        assertThat(Forces.NONE.balances(Forces.NONE, 10)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "500, 100", "250, -100", "250, 0"})
    void aSectionNeedsBarsWithinItsDepth(double depth, double area) {
        assertThatIllegalArgumentException().isThrownBy(() -> section(new Bars(depth, area)));
    }

    @Test
    void aRowWithNoAreaIsDropped() {
        assertThat(section(new Bars(450, 1500), new Bars(50, 0)).rows()).hasSize(1);
    }

    @Test
    void withNoForcesNothingIsCracked() {
        CrackedSection section = CrackedSection.under(Forces.NONE, 250, rectangle, new AreaProperties(1000, 450, 0))
                .orElseThrow();
        assertThat(section.properties().area()).isEqualTo(151000);
    }

    @Test
    void aDiagramRunsBetweenItsLimitingLoadsInEqualSteps() {
        ReinforcedSection section = section(new Bars(450, 1500));
        InteractionDiagram diagram = new InteractionDiagram(section, 0.0035, 0.02);
        assertThat(diagram.boundary(Sense.SAGGING, 4))
                .extracting(forces -> Math.round(forces.axial() / 1e3))
                .containsExactly(600L, -450L, -1500L, -2550L, -3600L);
        assertThat(diagram.at(diagram.tensileLoad(), Sense.SAGGING)).isEmpty();
        assertThat(diagram.at(-diagram.squashLoad(), Sense.SAGGING)).isEmpty();
        assertThat(diagram.towards(Forces.NONE)).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> new InteractionDiagram(section, 0, 0.02));
        assertThatIllegalArgumentException().isThrownBy(() -> new InteractionDiagram(section, 0.0035, 0));
    }

    @Test
    void aForceAtTheCentreOfEqualRowsMeetsTheLimitingLoad() {
        var diagram = new InteractionDiagram(section(new Bars(50, 750), new Bars(450, 750)), 0.0035, 0.02);
        assertThat(diagram.utilisation(new Forces(300e3, 0))).hasValueCloseTo(0.5, within(1e-9));
        assertThat(diagram.utilisation(new Forces(-900e3, 0))).hasValueCloseTo(0.25, within(1e-9));
    }

    @Test
    void aRingIsCutAtItsMiddleLine() {
        // Half a radius below the top of the middle line, a third of the circle lies above.
        assertThat(new Ring(220, 20).above(60).area()).isCloseTo(2 * Math.PI * 100 * 20 / 3, within(1e-9));
    }

    private ReinforcedSection section(Bars... rows) {
        return new ReinforcedSection(rectangle, concrete, List.of(rows), steel);
    }
}
