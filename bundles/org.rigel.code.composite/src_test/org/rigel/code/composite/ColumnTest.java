package org.rigel.code.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.composite.Elements.assertInvalid;
import static org.rigel.code.composite.Elements.assertOutOfScope;
import static org.rigel.code.composite.Elements.assertValue;
import static org.rigel.code.composite.Elements.cells;
import static org.rigel.code.composite.Elements.column;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class ColumnTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b_c     | b_c=200
            h_c     | h_c=190
            A_s     | A_s=125000
            t_w     | TUBE; t_w=200
            b_f     | TUBE; shape=rectangular-tube
            section | shape=circular-tube
            b_fb    | PLATES; h_c=600; b_fb=250
            fy      | TUBE; t_w=45
            d       | stud_rows=2
            h_sc    | d=19
            """)
    void wrongInputIsInvalid(String column, String changes) {
        assertInvalid(column(cells(changes)), column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load_to=part-plate",
                "concrete=C55/67",
                "density=2000",
                "fy=500",
                "STUDS; d=13",
                "loading=fatigue"
            })
    void whatTheStandardLeavesOutIsNotCovered(String changes) {
        assertOutOfScope(column(cells(changes)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STUDS; h_sc=175                 | h_sc=176
            STUDS; n_r=2                    | n_r=3
            STUDS; stud_rows=8              | stud_rows=9
            STUDS; spacing=95               | spacing=94
            STUDS                           | loading=repeated
            STUDS; TUBE; h_sc=190           | h_sc=191
            STUDS; TUBE; n_r=15             | n_r=16
            STUDS; shape=partly-encased     | h_sc=96
            """)
    void studsMustFit(String within, String beyond) {
        assertThat(column(cells(within)).status("stud-detailing")).isEqualTo(Status.PASS);
        assertThat(column(cells(within + "; " + beyond)).status("stud-detailing"))
                .isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"surface_clean=false", "b_c=270"})
    void aLoadAgainstNoBondFailsWithNoUtilisation(String change) {
        Trial column = column(change);
        assertThat(column.status("load-introduction")).isEqualTo(Status.FAIL);
        assertThat(column.check("load-introduction").utilisation()).isEmpty();
        assertThat(column(change + "; N_Ed=0").status()).isEqualTo(Status.PASS);
    }

    @Test
    void frictionNeedsCleanFlangesThatAreNear() {
        Trial near = column(cells("STUDS"));
        assertValue(near, "P_friction", near.value("P_Rd") / 2);
        String deep = cells("STUDS; section=IPE400; h_c=500");
        assertThat(column(deep).value("P_friction")).isZero();
        assertThat(column(deep + "; n_r=2").value("P_friction")).isPositive();
        assertThat(column(cells("STUDS; surface_clean=false")).value("P_friction"))
                .isZero();
        assertThat(column(cells("STUDS; TUBE")).value("P_friction")).isZero();
    }

    @Test
    void bondAndStudsAreNeverAdded() {
        Trial column = column(cells("STUDS; TUBE; n_r=4; v_long=900; spacing=300"));
        double level = 4 * 0.8 * 450 * Math.PI * 19 * 19 / 4 / 1.25 / 1000;
        assertValue(column, "V_Rd_studs", 2 * level);
        assertValue(column, "v_long_Rd", level / 0.3);
        assertThat(column.utilisation("load-introduction"))
                .isEqualTo(column.value("V_L_Ed") / (2 * level), Offset.offset(1e-9));
        assertThat(column.value("rows_req")).isZero();
    }

    @Test
    void shrinkageAloneLoadsTheInterface() {
        double steel = 210_000 * Math.PI * 390 * 10;
        double concrete = 11_000 * Math.PI * 190 * 190;
        assertValue(
                column(cells("TUBE; load_to=concrete; N_Ed=0")),
                "V_L_Ed",
                0.0002 * concrete * steel / (steel + concrete) / 1000);
    }

    @Test
    void linksThatAreNotGivenAreListed() {
        assertThat(column("").notes()).contains("unchecked.links");
        assertThat(column("").check("transverse-reinforcement").utilisation()).isEmpty();
        assertThat(column("A_sw=50").status("transverse-reinforcement")).isEqualTo(Status.FAIL);
    }
}
