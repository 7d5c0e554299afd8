package org.rigel.steel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.model.Annex;

class SteelGradeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            S235,     OPEN, 40,   UA, 235, 360
            s 275 JO, OPEN, 40.1, UA, 255, 410
            S355J2W,  OPEN, 20,   UA, 355, 510
            S355J2,   OPEN, 20,   EN, 355, 490
            S355J2H,  HOT,  20,   EN, 355, 510
            S460,     OPEN, 50,   UA, 430, 530
            S460,     HOT,  10,   UA, 460, 560
            S460NLH,  COLD, 10,   UA, 460, 550
            S460QL1,  OPEN, 10,   UA, 460, 570
            С345,     COLD, 12,   UA, 325, 470
            """)
    void strengthsFollowRowProductThicknessAndAnnex(
            String name, Product product, double t, Annex annex, double fy, double fu) {
        SteelGrade.Band band =
                SteelGrade.of(name).orElseThrow().band(product, t, annex).orElseThrow();

        assertThat(List.of(band.fy(), band.fu())).containsExactly(fy, fu);
    }

    @ParameterizedTest
    @CsvSource({"S235,OPEN,81,UA", "S235,COLD,41,UA", "C245,OPEN,10,EN", "C420,OPEN,10,UA", "C275,OPEN,21,UA"})
    void someHaveNoTabulatedStrength(String name, Product product, double t, Annex annex) {
        assertThat(SteelGrade.of(name).orElseThrow().band(product, t, annex)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "S35", "S355X", "St3", "355", "C245J2"})
    void otherNamesAreNoGrades(String name) {
        assertThat(SteelGrade.of(name)).isEmpty();
    }
}
