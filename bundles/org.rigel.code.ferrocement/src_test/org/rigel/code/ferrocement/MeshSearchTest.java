package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class MeshSearchTest {
    @Test
    void whereNoCountPassesTheGreatestIsCheckedAndItsObstaclesAreNamed() {
        Trial plate = Specimens.designed("plate", "mesh=woven-8-1.2; M=3");
        assertThat(plate.value("n_mesh")).isEqualTo(5);
        assertThat(plate.status()).isEqualTo(Status.FAIL);
        assertThat(plate.note("warning.no-count")).contains("from 2 to 5", "Bending");
    }

    @Test
    void onlyAFlangeThatFollowsTheCountBoundsIt() {
        assertThat(Specimens.designed("beam", "tf_top=15; M=90").value("n_mesh"))
                .isEqualTo(6);
        assertThat(Specimens.designed("beam", "tf_top=15; n_mesh_top=2; M=90").value("n_mesh"))
                .isEqualTo(10);
    }

    @Test
    void theFirstRowDecidesWhetherTheCountIsOpen() {
        String open = Specimens.row("plate", "case=a; n_mesh=; M=0.01");
        Trial plate = Trial.design("ferrocement-plate", open, "case=b; n_mesh=2; M=0.5; M_ser=0.1");
        // By (6.4), four meshes resist 0.492 kN*m.
        assertThat(plate.value("n_mesh")).isEqualTo(5);
        assertThat(plate.status()).isEqualTo(Status.PASS);
        assertThat(Specimens.designed("plate", "n_mesh=2; M=0.5").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void whatNoCountCanMendKeepsItsStatus() {
        assertThat(Specimens.designed("plate", "mesh=composite").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Specimens.designed("plate", "t=1e9").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Specimens.designed("plate", "N=-1").problemColumns()).containsExactly("span");
    }
}
