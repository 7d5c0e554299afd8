package org.rigel.calc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.print.Typeset;

class SymbolNamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Nb_y_Rd   | N      | b,y,Rd | true",
                "gamma_M0  | γ      | M0     | true",
                "beta1_z   | β      | 1,z    | true",
                "fctk      | f      | ctk    | true",
                "fywd      | f      | ywd    | true",
                "leff_1    | l      | eff,1  | true",
                "flange    | flange | ''     | false",
                "cover_min | cover  | min    | false"
            })
    void aNameIsALetterWithAnIndexOrAWord(String name, String base, String index, boolean italic) {
        assertThat(SymbolNames.derive(name)).isEqualTo(new Typeset.Name(base, index, italic));
    }
}
