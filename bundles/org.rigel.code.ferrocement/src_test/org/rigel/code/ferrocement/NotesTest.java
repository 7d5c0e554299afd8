package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.testkit.Trial;

class NotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            departure.mesh-ratio        | plate | M=0.1                                | mesh=woven-6-0.7
            unconfirmed.fine-sand       | plate | M=0.1                                | group=fine-sand
            warning.a400                | beam  | BARS;                                | bar=A400
            warning.wide-bars           | ring  | WALL; s_wall=250                     | s_wall=251
            warning.crowded             | plate | cover=11                             | cover=12
            warning.meshes-alone        | plate | exposure=wet                         | exposure=liquid
            departure.overhang          | beam  | tf_top=24                            | tf_top=23
            departure.bar-depth         | beam  | BARS; M=-1                           | M=1
            departure.cap               | beam  | BARS; M=1                            | n_bot=30
            departure.tension-factors   | plate | N=10                                 | M=0.125
            departure.parabola          | beam  | N=-20; M=-4; n_mesh_top=2            | M=0
            departure.ring-cap          | ring  | span=2; N=-20                        | N=-400
            departure.sloping-webs      | beam  | Q=1                                  | beta=20
            departure.k1                | beam  | Q=20                                 | mesh=woven-8-1.2
            departure.combined-limits   | beam  | BARS; M=1                            | M=-1
            departure.camber            | beam  | M=1; scheme=simple-udl               | TENDONS;
            unconfirmed.crack-limit     | plate | WALL;                                | exposure=wet
            unconfirmed.limit-ratio     | beam  | scheme=simple-udl; limit_ratio=250   | limit_ratio=
            unconfirmed.cantilever      | beam  | scheme=simple-udl                    | scheme=cantilever-udl
            unconfirmed.tendon-bond     | beam  | TENDONS; tendon=A600; sigma_sp0=500  | tendon=A800
            extension.flanged-tension   | beam  | N=5; bf_top=; tf_top=                | bf_bot=90; tf_bot=25
            extension.ring-shear        | ring  | M=1                                  | Q=1
            unchecked.shear             | beam  | M=1; Q=1                             | Q=0
            unchecked.deflection        | beam  | M=1; scheme=simple-udl               | scheme=
            unchecked.inclined-moment   | beam  | Q=1; M_incl=1                        | M_incl=
            unchecked.transfer-zone     | beam  | TENDONS; x_end=2000                  | x_end=
            unchecked.lateral-restraint | beam  | N=-5                                 | l0_lateral=0
            reason.hogged-tendons       | beam  | TENDONS; scheme=simple-udl; M=1      | M=-0.1
            unconfirmed.lifts           | plate | M=0.1                                | gamma_b=0.85
            departure.groups            | plate | M=0.1                                | group=autoclaved
            departure.cracking-moment   | beam  | M=1                                  | TENDONS;
            unchecked.side-cover        | beam  | M=1                                  | BARS;
            unchecked.post-tensioning   | beam  | M=1                                  | TENDONS;
            info.tendon-meshes          | beam  | M=1                                  | TENDONS;
            unchecked.plain-ribs        | beam  | M=1                                  | rib=true
            info.ties                   | beam  | M=1                                  | N=-1
            info.end-anchors            | beam  | BARS; l_anchor=100                   | end_anchors=true
            departure.projection        | beam  | Q=1; bf_top=; tf_top=                | bf_top=400; tf_top=25
            unchecked.transverse-bending | beam | bf_top=; tf_top=                     | bf_bot=400; tf_bot=25
            unchecked.transverse-bending | beam | bf_top=; tf_top=                     | bf_top=400; tf_top=25
            unchecked.deflection        | beam  | M=0                                  | M_ser=1
            unchecked.deflection        | beam  | M=1; scheme=simple-udl               | scheme=
            """)
    void aNoteComesOnlyWhereItBears(String key, String shape, String without, String change) {
        assertThat(Specimens.checked(shape, without).notes())
                .contains("departure.mesh-factor")
                .doesNotContain(key);
        assertThat(Specimens.checked(shape, without + "; " + change).notes()).contains(key);
    }

    @Test
    void whatOneLoadCaseChecksIsNotListedForAnother() {
        Trial beam = Trial.check("ferrocement-beam", Specimens.row("beam", "case=a; M=1; Q=1"), "case=b; M_incl=1");
        assertThat(beam.notes()).doesNotContain("unchecked.inclined-moment");
    }
}
