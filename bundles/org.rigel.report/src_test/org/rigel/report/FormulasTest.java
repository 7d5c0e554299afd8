package org.rigel.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Slots;
import org.rigel.calc.Symbols;
import org.rigel.calc.Working;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Language;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.FormulaBreaks;

/** One tree gives the formula of each writer. */
class FormulasTest {
    private static final Symbols S =
            Symbols.none().with("kN", "N_Ed").with("mm", "a b").with("", "k chi");

    private static List<Typeset> line(String formula) {
        Slots slots = new Slots();
        Map.of("N_Ed", -4e3, "a", 3.0, "b", 5.0, "k", -2.0)
                .forEach((name, value) -> slots.put(S.symbol(name), value, Slots.Origin.GIVEN));
        Check check = S.check("test", Clause.MECHANICS).by(sheet -> sheet.derive(S.formula(Clause.MECHANICS, formula)));
        return Working.run(slots, sheet -> {}, List.of(check), true)
                .outcomes()
                .get(0)
                .steps()
                .get(0)
                .print(Style.of(Language.EN));
    }

    private static Written written(List<Typeset> pieces) {
        return new Written(List.of(new Block.Paragraph(new Inline.Formula(pieces))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            chi = k^2                # χ=[k^2]=[(−2)^2]=4
            chi = 1 - (k - 1) * k    # χ=1−(k−1)·k=1−(−2−1)·(−2)=−5
            chi = -k^(1 - k)         # χ=−[k^1−k]=−[(−2)^1−(−2)]=8
            chi = (a / b)^2          # χ=[([a/b])^2]=[([3mm/5mm])^2]=0.36
            chi = sqrt(b^2 - a^2) / a # χ=[√[[b^2]−[a^2]]/a]=[√[[(5mm)^2]−[(3mm)^2]]/3mm]=1.333
            chi = abs(N_Ed) / N_Ed   # χ=[|[N_Ed]|/[N_Ed]]=[|−4kN|/−4kN]=−1
            chi = min(k, 1)          # χ=min(k;1)=min(−2;1)=−2
            """)
    void bracketsIndicesPowersAndSignsSurvive(String formula, String structure) throws Exception {
        Written written = written(line(formula));

        assertThat(Structure.ofMathMl(written.html())).isEqualTo(structure);
        assertThat(Structure.ofOmml(written.docx())).isEqualTo(structure);
        assertThat(letters(written).stream()
                        .map(TextPosition::getUnicode)
                        .collect(Collectors.joining())
                        .replace(" ", ""))
                .startsWith(structure.replaceAll("[\\[\\]^_/√]", ""));
    }

    @Test
    void thePdfLowersIndicesRaisesPowersAndStacksFractions() throws IOException {
        Map<String, Float> height = new HashMap<>();
        letters(written(line("chi = N_Ed * a^7 / (1[kN] * b^7)").subList(0, 1)))
                .forEach(letter -> height.putIfAbsent(
                        letter.getUnicode(), letter.getTextMatrix().getTranslateY()));

        assertThat(Stream.of("b", "χ", "E", "N", "7").map(height::get).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aFormulaThatIsTooWideKeepsItsMeaning() {
        List<Typeset> lines = FormulaBreaks.atLetters(22)
                .lines(line("chi = sqrt((a + b + a + b + a + b)^2 / (a * b))").subList(0, 1));

        assertThat(lines)
                .extracting(Typeset::plain)
                .containsExactly("χ = √(((a + b + a", " + b + a + b)^2)", " / (a · b))");
    }

    @Test
    void aLongFormulaStaysOnThePage() throws IOException {
        Written written = written(line("chi = (" + "N_Ed + ".repeat(40) + "N_Ed) / N_Ed"));

        assertThat(letters(written)).allMatch(letter -> letter.getEndX() < 198.1 * 72 / 25.4);
        assertThat(written.docx().split("<m:oMathPara>")).hasSizeGreaterThan(4);
    }

    private static List<TextPosition> letters(Written written) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf = written.pdf()) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
        }
        return letters;
    }
}
