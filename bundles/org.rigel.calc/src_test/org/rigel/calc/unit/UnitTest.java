package org.rigel.calc.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.text.Language;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "kNm,kN*m,1",
        "тс·м,kN*m,9.80665",
        "кгс/см2,MPa,0.0980665",
        "т,kN,9.80665",
        "cm²,mm2,100",
        "N/mm^2,kPa,1000"
    })
    void unitsAreReadAsPeopleWriteThem(String written, String declared, double factor) {
        Unit unit = Unit.of(declared);

        Unit read = Unit.parse(written, unit.dimension()).orElseThrow();
        assertThat(Unit.parse(written)).isPresent();

        assertThat(unit.fromBase(read.toBase(1))).isCloseTo(factor, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"kN,m", "kN/m*m,kPa", "furlong,m", "mm2,mm"})
    void aWrongOrAmbiguousUnitIsRefused(String written, String declared) {
        assertThat(Unit.parse(written, Unit.of(declared).dimension())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "kN, 9806.65, 1 tf",
        "kN*m, 9806650, 1 tf·m",
        "MPa, 0.0980665, 1 kgf/cm²",
        "kPa, 0.00980665, 1 tf/m²",
        "cm2, 100, 1 cm²",
        "deg, 3.14159265, 180°",
        "'', 2, 2"
    })
    void tonneForceReplacesOnlyForcesAndStresses(String declared, double value, String shown) {
        Unit unit = Unit.of(declared);
        assertThat(UnitSystem.TONNE_FORCE.shown(unit).amount(value).in(Language.EN))
                .isEqualTo(shown);
        assertThat(UnitSystem.SI.shown(unit)).isSameAs(unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"N", "m", "kg", "s", "C", "rad"})
    void eachBaseQuantityHasItsOwnPower(String name) {
        Dimension base = Unit.of(name).dimension();
        Dimension cube = base.times(base, 2);
        assertThat(cube.matches(Unit.of(name + "3").dimension())).isTrue();
        assertThat(cube.times(base, -3).matches(Dimension.NONE)).isTrue();
        assertThat(base.times(cube, 1 / 3.0).matches(Unit.of(name + "2").dimension()))
                .isTrue();
        assertThat(base.matches(Dimension.NONE)).isFalse();
        assertThat(base.matches(Dimension.FORCE)).isEqualTo(name.equals("N"));
    }
}
