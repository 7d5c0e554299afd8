package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.cli.frames.Model.member;
import static org.rigel.cli.frames.Model.node;

import org.junit.jupiter.api.Test;
import org.rigel.frames.ResultTable;

/** Settlement and temperature in second order, against closed forms: an IPE300, 6 m long, under 800 kN. */
class ImposedStrainTest {
    private static final double P = 800;
    private static final double L = 6;
    private static final double C = Math.sqrt(P / (2.1 * 8356));
    private static final String THRUST = "<node-force of='G' Fx='-800'/>";

    private static double size(Model model, ResultTable table, String name, String column) {
        return Math.abs(Model.value(model.analysed("G", true), table, name, column));
    }

    @Test
    void aTurnedRootLeansACantilever() {
        Model mast = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz ry'", "<settlement of='G' ry='0.002'/>"),
                node("B", L, 0, "", THRUST),
                member("AB", "beam", ""));
        assertThat(size(mast, ResultTable.MEMBERS, "AB", "My"))
                .isCloseTo(P * 0.002 * Math.tan(C * L) / C, withinPercentage(0.1));
    }

    @Test
    void aSunkenSupportLeansAStrut() {
        Model strut = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", L, 0, "held='uz'", THRUST, "<settlement of='G' uz='-30'/>"),
                member("AB", "beam", ""));
        assertThat(size(strut, ResultTable.REACTIONS, "B", "Fz")).isCloseTo(P * 0.03 / L, withinPercentage(0.1));
    }

    @Test
    void aWarmFaceBowsAStrut() {
        Model strut = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", L, 0, "held='uz'", THRUST),
                member("AB", "beam", "", "<temperature of='G' dT_z='20'/>"));
        double curvature = 12e-6 * 20 / 0.3;
        assertThat(size(strut, ResultTable.MEMBERS, "AB", "My"))
                .isCloseTo(P * curvature * (1 / Math.cos(C * L / 2) - 1) / (C * C), withinPercentage(0.1));
    }
}
