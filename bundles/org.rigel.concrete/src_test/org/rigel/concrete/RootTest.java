package org.rigel.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootTest {
    @Test
    void findsAZeroFromEitherEnd() {
        assertThat(Root.between(0, 2, x -> x * x - 2)).hasValueCloseTo(Math.sqrt(2), within(1e-13));
        assertThat(Root.between(2, 0, x -> x * x - 2)).hasValueCloseTo(Math.sqrt(2), within(1e-13));
        assertThat(Root.between(1, 2, x -> x - 1)).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 2, 3, 5})
    void aSmoothFunctionTakesAThirdOfTheStepsOfBisection(double power) {
        assertThat(Root.between(1, 4, x -> Math.pow(x, power) - Math.pow(1.7, power), 15))
                .hasValueCloseTo(1.7, within(1e-13));
    }

    @Test
    void findsAJump() {
        assertThat(Root.between(0, 1, x -> x < 0.3 ? x - 9 : x)).hasValueCloseTo(0.3, within(1e-13));
    }

    @Test
    void givesNothingWithoutASignChangeOrANumber() {
        assertThat(Root.between(0, 1, x -> x + 1)).isEmpty();
        assertThat(Root.between(0, 1, x -> x == 0 || x == 1 ? x - 0.3 : Double.NaN))
                .isEmpty();
    }

    @Test
    void givesNothingUnlessItConverges() {
        assertThat(Root.between(0, 2, x -> x * x - 2, 3)).isEmpty();
    }
}
