package org.rigel.code.loads;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;
import org.rigel.engine.ElementResult;

class SketchesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            combination | E_G=120 -15; E_Q=60 -20; category=B; E_S=25; E_W=45 -70; E_T=8 -8; E_A=150 -150; R_d=450; C_d=200
            combination | E_G=0.004; unit=mm
            basis       | cc=CC3
            imposed     | category=B1; area=36; storeys=12; partition=1
            imposed     | category=H
            takedown    | category=B1; materials=steel reinforced-concrete LC1.2 sand mortar; thicknesses=1 120 80 30 20; width=3; span=6
            takedown    | category=H; g_k=1; width=0.6; span=24
            snow        | roof=flat
            snow        | roof=monopitch; pitch=48
            snow        | roof=duopitch; pitch=25; pitch2=40
            snow        | roof=duopitch; pitch=90
            snow        | roof=multispan; pitch=12; pitch2=20; b_roof=18
            snow        | roof=abutting; b_roof=12; h_step=3.5; b_upper=18; pitch_upper=22; b_slide=9
            snow        | roof=abutting; b_roof=3; h_step=9; b_upper=60
            snow        | roof=parapet; b_roof=40; h_step=0.7
            wind        | b=90; d=24
            wind        | h=7; b=18; d=90; h_p=0.5
            wind        | roof=duopitch; pitch=22
            wind        | h=32; b=14; d=12; roof=duopitch; pitch=35; theta=90
            wind        | h=45; b=6; d=6
            execution   | h_slab=130
            execution   | span=12; width=3.5
            tie         | tie=internal
            tie         | tie=perimeter; spacing=3; span=12
            tie         | tie=vertical
            tie         | tie=key; spacing=2.25; span=3.6
            sway-imperfection | m=3
            sway-imperfection | h=90; h_storey=3; m=12
            sway-imperfection | h_storey=9; m=1
            bow-imperfection  | span=8; N_c=1100; I=11620; curve=c
            bracing     | N_c=720
            """)
    void noTextOverlaps(String type, String cells) {
        ElementResult result = BranchesTest.check(type, cells).result();
        for (Language language : Language.values()) {
            for (double width : new double[] {Sketch.NARROW, Sketch.WIDE}) {
                Scene scene = result.sketch(0, language, width).orElseThrow();
                assertThat(scene.overlaps()).isEmpty();
            }
        }
    }
}
