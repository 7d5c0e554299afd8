package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class InputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plate | concrete=B22                          | concrete
            plate | concrete=B65                          | concrete
            plate | n_mesh=                               | n_mesh
            plate | n_mesh=2.5                            | n_mesh
            plate | d_wall=4; s_wall=100                  | bar
            plate | bar=A800                              | bar
            plate | bar=B500; d_wall=4                    | s_wall
            plate | WALL; s_wall=4                        | s_wall
            plate | BARS; a_bot=3                         | a_bot
            plate | BARS; a_bot=13                        | a_bot
            plate | BARS; a_bot=12; n_top=1               | a_top
            plate | BARS; d_bar=                          | d_bar
            plate | Ap=40                                 | tendon
            plate | TENDONS; sigma_sp0=                   | sigma_sp0
            plate | TENDONS; tendon=A500                  | tendon
            plate | TENDONS; a_p=2                        | a_p
            plate | TENDONS; span=                        | span
            plate | TENDONS; sigma_sp0=150                | sigma_sp0
            plate | N=-1; l0=1                            | span
            plate | scheme=simple-udl                     | span
            plate | T_min=30                              | T_min
            plate | T_max=10                              | T_max
            plate | aggressive=true; N=-1                 | span
            plate | h=200                                 | h
            plate | rib=false                             | rib
            beam  | span=                                 | span
            beam  | tf_top=                               | tf_top
            beam  | bf_top=49                             | bf_top
            beam  | beta=60; bf_top=99                    | bf_top
            beam  | bf_bot=200; tf_bot=215                | h
            beam  | d_sw=4                                | s_sw
            beam  | stirrup=A600                          | stirrup
            beam  | t=20                                  | t
            ring  | D=99                                  | D
            ring  | M_incl=1                              | M_incl
            ring  | n_bot=0                               | n_bot
            """)
    void wrongInputNamesItsColumn(String shape, String changes, String column) {
        Trial trial = Specimens.checked(shape, changes);
        assertThat(trial.status()).isEqualTo(Status.INVALID);
        assertThat(trial.problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plate | mesh=braided                          | reason.mesh
            plate | concrete=B15                          | reason.concrete
            plate | concrete=B45                          | reason.concrete
            plate | concrete=B35; group=fine-sand         | reason.concrete
            plate | concrete=B70; group=autoclaved        | reason.concrete
            plate | repeated_load=true                    | reason.repeated-load
            plate | T_min=-71                             | reason.scope
            plate | T_max=51                              | reason.scope
            plate | n_mesh=0                              | reason.scope
            plate | mesh=woven-8-1.2; n_mesh=6            | reason.scope
            beam  | n_mesh_top=0                          | reason.scope
            beam  | tw=31; tf_top=31                      | reason.scope
            plate | TENDONS; span=12.1                    | reason.scope
            plate | TENDONS; Rbp=20                       | reason.transfer-strength
            plate | TENDONS; sigma_sp0=150; Rbp=20        | reason.transfer-strength
            plate | layout=tension-side; M=-0.1           | reason.tension-side
            plate | layout=tension-side; M_ser=-0.1       | reason.tension-side
            plate | layout=tension-side; M_incl=-0.1      | reason.tension-side
            plate | layout=tension-side; N_ser=1          | reason.tension-side
            """)
    void whatIsOutOfScopeHasTheOneCheck(String shape, String changes, String reason) {
        Trial trial = Specimens.checked(shape, changes);
        assertThat(trial.status()).isEqualTo(Status.NOT_COVERED);
        assertThat(trial.checks()).containsExactly("scope");
        assertThat(trial.notes()).containsExactly(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plate | t=30; T_min=-70; T_max=50
            plate | concrete=в60; group=AUTOCLAVED
            plate | TENDONS; tendon=Вр1400; span=12; Rbp=21
            plate | TENDONS; tendon=A800; sigma_sp0=700; span=18
            beam  | beta=60; bf_top=100
            ring  | D=100
            """)
    void theBoundsAreWithinTheScope(String shape, String changes) {
        assertThat(Specimens.checked(shape, changes).status("scope")).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({"d_sw=5; s_sw=0.1, s_sw", "d_sw=25; s_sw=100, d_sw"})
    void stirrupsThatOverlapOrFillTheWebAreInvalid(String stirrups, String column) {
        assertThat(Specimens.checked("beam", "Q=20; " + stirrups).problemColumns())
                .containsExactly(column);
    }
}
