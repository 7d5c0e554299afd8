package org.rigel.calc.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

        assertThat(unit.fromBase(read.toBase(1))).isCloseTo(factor, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"kN,m", "kN/m*m,kPa", "furlong,m", "mm2,mm"})
    void aWrongOrAmbiguousUnitIsRefused(String written, String declared) {
        assertThat(Unit.parse(written, Unit.of(declared).dimension())).isEmpty();
    }
}
