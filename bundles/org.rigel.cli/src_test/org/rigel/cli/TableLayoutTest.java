package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.model.file.ModelFile;

/** However a sheet is laid out, a force is read in the unit that stands over it, or not at all. */
class TableLayoutTest {
    private static final String HEADER = "name;type;section;grade;L;My\n";
    private static final String BEAM = "B1;steel-member;IPE300;S235;6;10\n";

    private static OpenedFile read(String table) {
        return OpenedFile.table(
                table.replace("@", HEADER)
                        .replace("B1", BEAM)
                        .replace("B2", BEAM.replace("B1", "B2"))
                        .replace('|', '\n'),
                "t");
    }

    private static List<String> moments(OpenedFile file) {
        return Pattern.compile("My=\"([^\"]*)\"")
                .matcher(new String(ModelFile.content(file.project()), StandardCharsets.UTF_8))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            @;;;;m;tf*m|B1                                            : 98.0665
            @од. вим.;;;;м;тс·м|B1                                    : 98.0665
            ;;;;м;т*м|@B1                                             : 98.0665
            name;type;section;grade;L [m];My [tf*m]|;;;;м;-|B1        : 98.0665
            name;type;section;grade;L;My [tf*m]|;;;;;тс·м|B1          : 98.0665
            @B1Roof|name;type;section;grade;L;My [tf*m]|B2            : 10 98.0665
            @B1type;name;My;L;section;grade|steel-member;C2;7;6;IPE300;S235 : 10 7
            @;;;;m;tf*m|B1@B2                                         : 98.0665 98.0665
            @;;;;m;tf*m|B1@;;;;m;kN*m|B2                              : 98.0665 10
            @;;;;m;tf*m|B1;;;;m;kN*m|B2                               : 98.0665 10
            @;;;;m;tf*m|B1name;type;section;grade;L [m];My|B2         : 98.0665 10
            @B1;;;;m;tf*m|name;type;section;grade;L [m];My|B2         : 10 98.0665
            """)
    void aForceHasTheUnitOfItsOwnTable(String table, String expected) {
        OpenedFile opened = read(table);

        assertThat(opened.hasErrors()).isFalse();
        assertThat(moments(opened)).containsExactly(expected.split(" "));
    }

    @Test
    void unitsHoldUnderARowOfDescriptions() {
        assertThat(moments(read("@Назва;Вид;Профіль;Марка;Проліт;Момент|;;;;м;тс·м|B1")))
                .containsExactly("98.0665");
    }

    @Test
    void twoUnitsForOneColumnGiveNoPass() {
        OpenedFile opened = read("name;type;section;grade;L;My [kN*m]|;;;;m;tf*m|B1");

        assertThat(opened.problems().get(0).message().in(Language.EN)).contains("kN*m ≠ tf*m");
        assertThat(Results.check(opened).elements()).map(ElementResult::status).containsExactly(Status.INVALID);
    }

    @Test
    void pointsBetweenThousandsAreKnownByAnotherNumber() {
        String rows = "@A;steel-member;IPE300;S235;6;1.450,5|B;steel-member;IPE300;S235;6;1.200";

        assertThat(moments(read(rows))).containsExactly("1450.5", "1200");
        assertThat(moments(read(rows.replace("1.450,5", "450,5")))).containsExactly("450.5");
    }
}
