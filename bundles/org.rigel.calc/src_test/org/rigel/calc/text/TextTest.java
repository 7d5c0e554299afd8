package org.rigel.calc.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Sheet;

class TextTest {
    private final Messages messages = Messages.beside(TextTest.class, Messages.beside(Sheet.class));

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "1.23456, 1.235, 1.235",
        "-0.000012344, -0.00001234, -0.00001234",
        "0.0000012344, 1.234·10⁻⁶, 0.000001234",
        "123456.7, 123457, 123457",
        "9876543.2, 9876543, 9876543",
        "12345678, 1.235·10⁷, 12350000"
    })
    void aFigureKeepsFourDigitsOrItsWholePart(double value, String shown, double read) {
        assertThat(Numbers.rounded(value, Language.EN)).isEqualTo(shown);
        assertThat(Numbers.asPrinted(value, 4)).isEqualTo(read);
    }

    @Test
    void anExactNumberReadsBack() {
        assertThat(Numbers.exact(1.2345678e-7, Language.UK)).isEqualTo("0,00000012345678");
        assertThat(Numbers.exact(Double.NaN, Language.EN)).isEqualTo("NaN");
        assertThat(Numbers.withoutNoise(0.1 + 0.2)).isEqualTo(0.3);
        assertThat(Numbers.utilisation(Double.POSITIVE_INFINITY, Language.EN)).isEqualTo("Infinity");
        assertThat(Numbers.utilisation(1e6, Language.EN)).isEqualTo("1000000");
    }

    @ParameterizedTest
    @CsvSource({
        "beam, beam, 0",
        "'B eam', bеаm, 0",
        "beam, bean, 1",
        "beam, baem, 1",
        "beam, ebam, 1",
        "beam, eam, 1",
        "eam, beam, 1",
        "beam, beams, 1",
        "beam, '', 4",
        "kitten, sitting, 3"
    })
    void aSlipIsALetterAddedDroppedChangedOrSwapped(String first, String second, int slips) {
        assertThat(Spelling.distance(first, second)).isEqualTo(slips);
    }

    @Test
    void theNearestNameIsSuggested() {
        assertThat(Spelling.nearest("colunm", List.of("beam", "column", "tie"))).contains("column");
        assertThat(Spelling.folded("С 245\u00a0Ш")).isEqualTo("c245ш");
    }

    @Test
    void aMessageFallsBackOnItsParentAndOnEnglish() {
        assertThat(messages.text("yes").in(Language.UK)).isEqualTo("так");
        assertThat(messages.text("pair", "$1", List.of(1.5, "x")).in(Language.UK))
                .isEqualTo("1,5; x and $1");
        assertThat(messages.first("none", "no", "yes").orElseThrow().in(Language.EN))
                .isEqualTo("no");
        assertThat(messages.keys(Language.EN)).contains("pair", "yes");
        assertThatIllegalStateException().isThrownBy(() -> messages.text("none").in(Language.UK));
    }

    @Test
    void anyLocaleButUkrainianReadsEnglish() {
        assertThat(Language.of(Locale.forLanguageTag("uk-UA"))).isEqualTo(Language.UK);
        assertThat(Language.of(Locale.GERMANY)).isEqualTo(Language.EN);
    }
}
