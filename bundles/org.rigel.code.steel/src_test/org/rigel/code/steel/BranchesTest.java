package org.rigel.code.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.code.steel.Members.member;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.testkit.Trial;

class BranchesTest {
    @ParameterizedTest
    @CsvSource({
        "rolled-I, S235, 40, a, b",
        "rolled-I, S235, 100, b, c",
        "rolled-I, S235, 101, d, d",
        "rolled-I, S460, 100, a, a",
        "rolled-I, S460, 101, c, c",
        "welded-I, S235, 40, b, c",
        "welded-I, S235, 41, c, d"
    })
    void thickFlangesTakeLowerCurves(String shape, String grade, int tf, String aboutY, String aboutZ) {
        String strengths = grade.equals("S460") ? "fy=430, fu=530" : "fy=215, fu=360";
        Trial column = member(
                "column",
                "h=600, b=400, tw=30, section=" + shape + ", grade=" + grade + ", tf=" + tf + "," + strengths);
        assertThat(column.word("curve_y")).isEqualTo(aboutY);
        assertThat(column.word("curve_z")).isEqualTo(aboutZ);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deflection_limit=hoist-cab, w=1                | spacing
            deflection_limit=0                             | deflection_limit
            occupancy=public, spacing=3, g_floor=2         | p_floor
            occupancy=dance, spacing=3                     | g_floor
            """)
    void wrongInputIsRefusedEvenOutOfScope(String changes, String column) {
        assertThat(member("beam", "Mx=9, " + changes).problemColumns()).containsExactly(column);
    }

    @Test
    void anUnknownSectionGetsTheHelpThatFitsIt() {
        assertThat(member("tie", "section=IPE").problems().get(0)).contains("design");
        assertThat(member("tie", "section=IPE310").problems().get(0)).contains("IPE300");
    }

    @Test
    void aFixedSectionIsOnlyChecked() {
        assertThat(Trial.design("steel-member", "section=IPE200; grade=S235; N=1")
                        .word("section"))
                .isEqualTo("IPE200");
    }

    @Test
    void aMemberWeighsItsLengthOfSection() {
        // An IPE300 weighs 42.2 kg/m.
        assertThat(member("beam", null).result().takeoff()).singleElement().satisfies(line -> {
            assertThat(line.length()).isEqualTo(6000);
            assertThat(line.mass()).isCloseTo(6 * 42.2, withinPercentage(0.2));
        });
    }
}
