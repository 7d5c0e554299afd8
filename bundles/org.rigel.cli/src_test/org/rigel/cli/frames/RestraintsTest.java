package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.cli.frames.Model.member;
import static org.rigel.cli.frames.Model.node;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rigel.analysis.BarLoad;
import org.rigel.frames.Situation;

/** Frames that look better held than they are. */
class RestraintsTest {
    private static final String FLOOR = "<line-load of='G' qz='-10'/>";
    private static final String PINNED = "free_start='ry rz' free_end='ry rz'";
    private static final String FORK = "held='ux uy uz rx'";
    private static final String FIXED = "held='ux uy uz rx ry rz'";
    private static final double EI = 210e3 * 8356e4;

    private static double largest(Model model, String member, String column) {
        return model.inputs(member, column).stream()
                .mapToDouble(value -> Math.abs((Double) value))
                .max()
                .orElseThrow();
    }

    @Test
    void twoBeamsDoNotHoldEachOtherSideways() {
        Model pair = Model.frame(
                "",
                node("A", 0, 0, FORK),
                node("B", 4, 0, ""),
                node("C", 8, 0, FORK),
                node("D", 0, 0, "y='2' " + FORK),
                node("E", 4, 0, "y='2'"),
                node("F", 8, 0, "y='2' " + FORK),
                member("AB", "beam", "", FLOOR),
                member("BC", "beam", "", FLOOR),
                member("DE", "beam", "", FLOOR),
                member("EF", "beam", "", FLOOR),
                member("BE", "tube", ""));
        assertThat(pair.input("AB", "Lz")).isEqualTo(8);
        Model braced = pair.with("</frame>", member("AE", "tube", "truss='true'") + "</frame>");
        assertThat(braced.input("AB", "Lz")).isEqualTo(4);
    }

    @Test
    void twoStrutsDoNotHoldEachOther() {
        String weight = "<node-force of='G' Fz='-100'/>";
        Model ladder = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", 0, 4, ""),
                node("C", 0, 8, "held='ux'", weight),
                node("D", 2, 0, "held='ux uz'"),
                node("E", 2, 4, ""),
                node("F", 2, 8, "held='ux'", weight),
                member("AB", "column", ""),
                member("BC", "column", ""),
                member("DE", "column", ""),
                member("EF", "column", ""),
                member("BE", "beam", "truss='true'"));
        assertThat(ladder.input("AB", "L")).isEqualTo(8);
        assertThat(ladder.with("truss='true'", "").input("AB", "L")).isEqualTo(4);
    }

    @Test
    void aJoistDeflectsBetweenTheBeamsThatCarryIt() {
        Model floor = Model.frame(
                "",
                node("A", 0, 0, FORK),
                node("B", 6, 0, ""),
                node("C", 12, 0, FORK),
                node("D", 6, 0, "y='-1' " + FIXED),
                node("E", 6, 0, "y='1' " + FIXED),
                member("AB", "beam", PINNED, FLOOR),
                member("BC", "beam", PINNED, FLOOR),
                member("DB", "beam", ""),
                member("BE", "beam", ""));
        double sag = 5 * 10 * 1296e12 / (384 * EI);
        assertThat(deflection(floor, "AB")).isCloseTo(sag / 30, withinPercentage(0.1));
    }

    @Test
    void anEdgeBeamDoesNotCarryTheCantileversThatCarryIt() {
        Model balcony = Model.frame(
                "",
                node("A", 0, 0, FIXED),
                node("B", 3, 0, ""),
                node("C", 0, 0, "y='2' " + FIXED),
                node("D", 3, 0, "y='2'"),
                member("AB", "beam", ""),
                member("DC", "beam", ""),
                member("BD", "beam", PINNED, FLOOR));
        double droop = 10e3 * 27e9 / (3 * EI);
        assertThat(deflection(balcony, "AB")).isCloseTo(droop / 30, withinPercentage(0.1));
        assertThat(deflection(balcony, "DC")).isCloseTo(droop / 30, withinPercentage(0.1));
    }

    @Test
    void aTrussThatReachesOutDeflectsFromItsRoot() {
        Model bracket = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", 4, 0, "", "<node-force of='G' Fz='-30'/>"),
                node("C", 0, 3, "held='ux uz'"),
                member("AB", "beam", "truss='true'"),
                member("CB", "beam", "truss='true'"));
        double byVirtualWork = (40e3 * 40 * 4000 + 50e3 * 50 * 5000) / 30 / (210e3 * 5381);
        assertThat(largest(bracket, "AB", "w")).isCloseTo(byVirtualWork, withinPercentage(0.1));
    }

    private static double deflection(Model model, String member) {
        return model.member(member).checks().stream()
                .filter(check -> check.id().equals("deflection"))
                .findFirst()
                .orElseThrow()
                .utilisation()
                .orElseThrow();
    }

    @Test
    void aMomentAtTheTipReachesEveryPieceOfACantilever() {
        Model cantilever = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz ry'"),
                node("B", 1, 0, ""),
                node("C", 3, 0, "", "<node-force of='G' My='10'/>"),
                member("AB", "beam", ""),
                member("CB", "beam", ""));
        assertThat(cantilever.inputs("AB", "tip_moment")).contains(true);
        assertThat(cantilever.inputs("CB", "tip_moment")).contains(true);
        assertThat(cantilever.with("My='10'", "Fz='-10'").inputs("AB", "tip_moment"))
                .doesNotContain(true);
    }

    @Test
    void aLoadedColumnThatMaySwayHasNoLowerMomentFactor() {
        Model column = Model.frame(
                "plane='true' second_order='true'",
                node("A", 0, 0, "held='ux uz ry'"),
                node("B", 0, 4, "held='ux ry'", "<node-force of='G' Fz='-10'/>"),
                member("AB", "column", "", "<point-load of='G' at='2' Fx='10'/>"));
        assertThat(column.inputs("AB", "sway_y")).contains(true);
    }

    /** A column whose head sways but cannot turn, with 0.4 of its Euler load. */
    private static Model guided(String foot, String head) {
        return Model.frame(
                "plane='true'",
                node("A", 0, 0, foot),
                node("B", 0, 10, head, "<node-force of='G' Fz='-472'/>"),
                member("AB", "column", ""));
    }

    private static List<String> situations(Model model) {
        return model.check().frames().get(0).situations().stream()
                .map(Situation::name)
                .toList();
    }

    @Test
    void aBowAddsToTheSwayOfAHeavilyLoadedColumn() {
        Model column = guided("held='ux uz ry'", "k_ry='2000'");
        assertThat(situations(column)).containsExactly("ULS +X", "ULS +X e0", "ULS -X", "ULS -X e0", "SLS");
        List<Situation> found = column.check().frames().get(0).situations();
        assertThat(found.get(1).solution().movement(1).x())
                .isGreaterThan(found.get(0).solution().movement(1).x());
        assertThat(found.get(3).solution().movement(1).x())
                .isLessThan(found.get(2).solution().movement(1).x());
        BarLoad.Line load =
                (BarLoad.Line) found.get(1).solution().loads().onBar(0).get(0);
        assertThat(load.first().length()).isCloseTo(8 * 472e3 * 40 / 1e8, withinPercentage(1e-6));
        assertThat(found.get(1).solution().balance().load().x()).isCloseTo(472e3 / 300, withinPercentage(1e-6));
    }

    @Test
    void aColumnInPiecesBowsAsOne() {
        Model whole = guided("held='ux uz ry'", "k_ry='2000'");
        Model pieces = whole.with(
                member("AB", "column", ""),
                node("C", 0, 3, "") + member("AC", "column", "") + member("BC", "column", ""));
        assertThat(largest(pieces, "AC", "My")).isCloseTo(largest(whole, "AB", "My"), withinPercentage(0.1));
    }

    @Test
    void aBracedColumnLeavesItsBowToItsOwnCheck() {
        assertThat(situations(guided("held='ux uz ry'", "k_ux='100000'"))).noneMatch(name -> name.endsWith("e0"));
    }
}
