package org.rigel.code.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.Takeoff;
import org.rigel.testkit.Trial;

class RulesTest {
    @ParameterizedTest
    @CsvSource({
        "bc=300; bar_col=16; k_embed=1, 600, 900, 1200",
        "bc=320; bar_col=16; k_embed=1, 600, 1000, 1200",
        "bc=350; bar_col=25, 900, 1300, 1500"
    })
    void aLightPadIsSizedByItsSocket(String column, double H, double a2, double a) {
        Trial pad = Trial.design("precast-pad-foundation", Samples.CLASSES + "N=100; R0=250; " + column);
        assertThat(List.of(pad.value("H"), pad.value("a2"), pad.value("a"))).containsExactly(H, a2, a);
    }

    @Test
    void threeStepsSpreadAtFortyFiveDegrees() {
        // The socket is 900 deep, so the steps are 450, 450 and 300 high.
        Trial pad = Trial.design("precast-pad-foundation", Samples.CLASSES + "N=100; R0=250; bc=600; bar_col=25");
        assertThat(List.of(pad.value("H"), pad.value("a3"), pad.value("a2"))).containsExactly(1200.0, 1200.0, 2100.0);
    }

    @Test
    void aBaseBeyondTwelveMetresIsNoDesign() {
        Trial pad = Trial.design("precast-pad-foundation", Samples.OPEN_PAD + "N=4000; R0=50");
        assertThat(pad.status("design")).isEqualTo(Status.FAIL);
    }

    @Test
    void aBaseOfTwelveMetresIsDesigned() {
        Trial pad = Trial.design("precast-pad-foundation", Samples.OPEN_PAD + "N=100; a=12000");
        assertThat(pad.status()).isEqualTo(Status.PASS);
    }

    @Test
    void ofTwoEqualAreasTheSmallerUpperBarIsTaken() {
        // M is 79.0 kN·m. Ø14 + Ø14 resist 77.8; Ø16 + Ø12 resist 80.4, and have the area of one Ø20.
        Trial slab = Trial.design(
                "precast-ribbed-slab", Samples.OPEN_SLAB + "h=400; hf=50; b_bot=80; v_long=1; v_short=6.2");
        assertThat(List.of(slab.value("bar1"), slab.value("bar2"))).containsExactly(20.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # (1470 · 50 + 180 · 350) · 5970
            slab, 814905000
            # 300 · 650 · 5560
            girder, 1084200000
            # 350² · (4200 + 800 + 150 + 550)
            column, 698250000
            # (3000² + 1300²) · 450 − 600 · (450² + 4 · 475² + 500²) / 6
            pad, 4675000000
            """)
    void theListOfQuantitiesHasAMembersConcrete(String type, double volume) {
        assertThat(Samples.of(type, "").result().takeoff().stream()
                        .mapToDouble(Takeoff::volume)
                        .sum())
                .isCloseTo(volume, within(1.0));
    }

    @Test
    void aBuildingShowsTheDefaultsAndNotesOfItsMembers() {
        Trial building = Samples.building("");
        assertThat(Stream.of("k_dyn", "sling", "l_corbel", "k_embed", "gamma_fm")
                        .map(building::value))
                .containsExactly(1.4, 45.0, 250.0, 1.5, 1.15);
        assertThat(building.notes()).contains("unchecked.supports", "unchecked.sway", "unchecked.pad");
    }

    @ParameterizedTest
    @CsvSource({"18, the first usual width", "20, no usual width"})
    void theLayoutSaysWhyItTookItsSlabWidth(int width, String basis) {
        assertThat(Samples.building("B_total=" + width).check("layout").steps())
                .flatMap(step -> step.remarks())
                .anyMatch(remark -> remark.in(Language.EN).contains(basis));
    }

    @Test
    void aFoundationAboveItsDepthNeedsABed() {
        // The least column needs steps 900 high for its socket, and their top is 150 below the floor.
        String light = "storeys=2; v_long=3; depth=";
        assertThat(Samples.building(light + "1.5").note("warning.bed")).containsPattern("450.mm above");
        assertThat(Samples.building(light + "1.05").notes()).doesNotContain("warning.bed");
    }

    @Test
    void aLightGirderIsAFifteenthOfItsSpanDeep() {
        Trial girder = Trial.design("precast-girder", Samples.OPEN_GIRDER + "span=9; spacing=1; v_d=2");
        assertThat(List.of(girder.value("h"), girder.value("b"))).containsExactly(600.0, 250.0);
    }

    @Test
    void aDesignWithNothingOpenIsACheck() {
        Trial column = Trial.design("precast-column", Samples.OPEN_COLUMN + "bc=350; bar=25; bar_w=8; s_w=400; N=9000");
        assertThat(column.status("compression")).isEqualTo(Status.FAIL);
    }

    @Test
    void aDesignKeepsTheBarsThatAreGiven() {
        Trial girder = Trial.design("precast-girder", Samples.OPEN_GIRDER + "bar1=25; bar2=25");
        assertThat(girder.status()).isEqualTo(Status.PASS);
        assertThat(girder.value("bar2")).isEqualTo(25);
    }

    @Test
    void aBuildingPassesOnWhatItsMembersReport() {
        Trial building = Samples.building("");
        assertThat(building.notes()).contains("departure.spans", "unchecked.transport", "unconfirmed.three-loops");
        assertThat(building.check("girder-bending").values())
                .extracting(value -> value.name())
                .contains("girder_M_Rd");
    }

    @ParameterizedTest
    @CsvSource({"C30/37, C30/35", "C32/35, C32/40", "C2025, C20/25"})
    void anUnknownConcreteIsMatchedByItsFirstFigure(String given, String meant) {
        assertThat(Samples.column("concrete=" + given).problems().get(0).replaceAll("C8/10.*", ""))
                .contains(meant);
    }

    @Test
    void barsAreOfAClassAndSizeThatServe() {
        assertThat(Samples.girder("steel=A600").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Samples.girder("steel_w=A600").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Samples.section("legs=2; bar_w=5; s_w=100").problemColumns()).containsExactly("bar_w");
        assertThat(Samples.section("legs=2; bar_w=10; s_w=100; steel_w=A600").status())
                .isEqualTo(Status.NOT_COVERED);
        assertThat(Samples.slab("steel_mesh=A600; bar_mesh=10").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Samples.pad("bar=13").problemColumns()).containsExactly("bar");
        assertThat(Samples.pad("bar_col=24").problemColumns()).containsExactly("bar_col");
        assertThat(Trial.design("precast-girder", Samples.OPEN_GIRDER + "bar2=20")
                        .status())
                .isEqualTo(Status.INVALID);
    }

    @Test
    void positionsAreNumberedAndGroupedByAssembly() {
        var cage = new Piece.Assembly("cage", "K1", 2);
        Pieces pieces = new Pieces()
                .add(Piece.Role.MAIN, cage, BarClass.A240, 22, 6000, 1)
                .add(Piece.Role.TOP, cage, BarClass.A240, 10, 6000, 1)
                .add(Piece.Role.LOOP, Piece.Assembly.LOOSE, BarClass.A240, 12, 1000, 4);
        assertThat(pieces.all()).extracting(Piece::position).containsExactly(1, 2, 3);
        assertThat(pieces.assemblies()).containsExactly(cage);
        assertThat(cage.in(Language.EN)).isEqualTo("Flat cage K1");
        assertThat(pieces.of(cage)).hasSize(2);
        assertThat(pieces.get(Piece.Role.TOP).size(Language.EN)).startsWith("Ø10 A240");
    }
}
