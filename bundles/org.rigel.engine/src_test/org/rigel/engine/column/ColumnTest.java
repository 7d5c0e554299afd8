package org.rigel.engine.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.text.Language;
import org.rigel.model.Arrangement;
import org.rigel.model.RigelPackage;

class ColumnTest {
    private static Column column(EDataType type, boolean list, String unit, String range) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName("x");
        attribute.setEType(type);
        attribute.setUpperBound(list ? -1 : 1);
        EcoreUtil.setAnnotation(attribute, "rigel", "unit", unit);
        EcoreUtil.setAnnotation(attribute, "rigel", "range", range);
        EClass owner = EcoreFactory.eINSTANCE.createEClass();
        owner.getEStructuralFeatures().add(attribute);
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(owner);
        return Columns.of(owner).get(0);
    }

    private static Column number(String unit) {
        return column(EcorePackage.Literals.EDOUBLE_OBJECT, false, unit, "any");
    }

    @Test
    void aColumnMayBeNamedOtherwiseThanItsAttribute() {
        EAttribute attribute = number("mm2").attribute();
        EcoreUtil.setAnnotation(attribute, "rigel", "column", "Ap");
        Column column = Columns.of(attribute.getEContainingClass()).get(0);
        assertThat(column.name()).isEqualTo("Ap");
        assertThat(column.symbol().name()).isEqualTo("Ap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6          | m  | 6
            6000 mm    | m  | 6
            6000мм     | m  | 6
            4,5        | m  | 4.5
            −1 200,5   | kN | -1200.5
            12 тс      | kN | 117.6798
            1.5e3 N    | kN | 1.5
            5 %        | '' | 0.05
            """)
    void numbersAreReadAsPeopleTypeThem(String text, String unit, double stored) throws CellException {
        assertThat(number(unit).parse(text)).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1e999",
                "six",
                "6 kN",
                "1.2.3",
                "1,234.5",
                "6 7",
                "#REF!",
                "0x10",
                "6d",
                "6-",
                "-",
                "6 1"
            })
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> number("m").parse(text)).isInstanceOf(CellException.class);
    }

    @Test
    void aUnitAfterAListServesAllOfIt() throws CellException {
        Column list = column(EcorePackage.Literals.EDOUBLE_OBJECT, true, "mm", ">0");

        assertThat(list.parse("1 2,5 cm 100 200")).isEqualTo(List.of(10.0, 25.0, 100.0, 200.0));
        assertThat(list.objection(list.parse("1 -2")).orElseThrow().in(Language.EN))
                .isEqualTo("Enter a value > 0 mm.");
    }

    @Test
    void countsAreWholeAndWordsIgnoreCase() throws CellException {
        Column count = column(EcorePackage.Literals.EINTEGER_OBJECT, false, "", "0..50");
        Column word = column(RigelPackage.Literals.ARRANGEMENT, false, "", "any");

        assertThat(count.parse("4.0")).isEqualTo(4);
        assertThatThrownBy(() -> count.parse("4.5")).isInstanceOf(CellException.class);
        assertThat(count.objection(51)).isPresent();
        assertThat(word.parse(" Back-To-Back ")).isEqualTo(Arrangement.BACK_TO_BACK);
    }

    @Test
    void whatIsFormattedReadsBackTheSame() throws CellException {
        Random random = new Random(2);
        Column column = number("kN*m");
        for (int i = 0; i < 1000; i++) {
            double stored = random.nextGaussian() * Math.pow(10, random.nextInt(-9, 12));
            assertThat(column.parse(column.format(stored, Language.UK))).isEqualTo(stored);
        }
    }
}
