package org.rigel.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rigel.calc.Bench.A;
import static org.rigel.calc.Bench.CURVE;
import static org.rigel.calc.Bench.K;
import static org.rigel.calc.Bench.S;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotsTest {
    private final Slots slots = new Slots();
    private final Values values = new Sheet(slots, new Working(false));

    @ParameterizedTest
    @CsvSource({"DEFAULT, false, false", "GIVEN, true, false", "CHOSEN, true, true", "DERIVED, false, false"})
    void aValueKnowsWhereItCameFrom(Slots.Origin origin, boolean given, boolean chosen) {
        assertThat(slots.origin(A)).isEqualTo(Slots.Origin.NONE);
        slots.put(A, 1.0, origin);
        assertThat(values.given(A)).isEqualTo(given);
        assertThat(values.chosen(A)).isEqualTo(chosen);
    }

    @Test
    void anyCountOfWritesIsTakenBack() {
        slots.put(A, 1.0, Slots.Origin.GIVEN);
        slots.put(CURVE, "a", Slots.Origin.DEFAULT);
        int mark = slots.mark();
        for (int i = 0; i < 500; i++) {
            slots.put(A, 2.0 + i, Slots.Origin.DERIVED);
            slots.put(K, 2.0 + i, Slots.Origin.DERIVED);
            slots.put(CURVE, "b" + i, Slots.Origin.DERIVED);
        }
        slots.rollBack(mark);
        assertThat(values.get(A)).isEqualTo(1);
        assertThat(values.get(CURVE)).isEqualTo("a");
        assertThat(List.of(slots.origin(A), slots.origin(CURVE), slots.origin(K)))
                .containsExactly(Slots.Origin.GIVEN, Slots.Origin.DEFAULT, Slots.Origin.NONE);
    }

    @Test
    void whatHasNoValueIsMissingOrFalse() {
        assertThatThrownBy(() -> values.get(A)).isInstanceOf(Halt.Missing.class);
        assertThatThrownBy(() -> values.get(CURVE)).isInstanceOf(Halt.Missing.class);
        assertThat(values.get(S.series("P", Double.class))).isEmpty();
        assertThat(values.get(A, 7)).isEqualTo(7);
        assertThat(values.acts(A)).isFalse();
        assertThat(values.is(S.flag("braced"))).isFalse();
    }

    @Test
    void valuesAreReadByTheirKind() {
        slots.put(A, 2.9999999, Slots.Origin.GIVEN);
        slots.put(CURVE, "a", Slots.Origin.GIVEN);
        slots.put(S.flag("braced"), true, Slots.Origin.GIVEN);
        slots.put(S.symbol("P"), List.of(1.0), Slots.Origin.GIVEN);
        assertThat(values.count(A)).isEqualTo(3);
        assertThat(values.acts(A)).isTrue();
        assertThat(values.is(S.flag("braced"))).isTrue();
        assertThat(values.is(CURVE, "a")).isTrue();
        assertThat(values.is(CURVE, "b")).isFalse();
        assertThat(values.get(S.series("P", Double.class))).containsExactly(1.0);
    }

    @Test
    void aStoreGrowsForSymbolsYoungerThanItself() {
        slots.put(A, 1.0, Slots.Origin.GIVEN);
        Symbols young = Symbols.none().with("", "x").with(String.class, "y");
        assertThat(values.has(young.symbol("y"))).isFalse();
        assertThat(values.given(young.symbol("y"))).isFalse();
        assertThatThrownBy(() -> slots.value(young.symbol("y"))).isInstanceOf(Halt.Missing.class);
        slots.put(young.symbol("y"), "b", Slots.Origin.GIVEN);
        assertThat(slots.value(young.symbol("y"))).isEqualTo("b");
        assertThat(values.get(A)).isEqualTo(1);
    }
}
