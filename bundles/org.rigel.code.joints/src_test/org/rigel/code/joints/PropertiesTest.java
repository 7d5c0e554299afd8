package org.rigel.code.joints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.joints.Joint.assertClose;

import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.testkit.Trial;

class PropertiesTest {
    private final Random random = new Random(1993);

    @ParameterizedTest
    @CsvSource({
        "T_STUB, tf, 8, 40", "SPLICE, b, 160, 300", "BASE_PINNED, tp, 8, 40", "BASE_PINNED, hp, 200, 600",
        "WELD_GROUP, h, 60, 600", "WELDED_ANGLE, L_toe, 40, 300", "BUTT_WELD, L, 60, 600", "WEB_CLEATS, e2_b, 22, 50"
    })
    void moreSteelNeverRaisesTheUtilisation(Joint joint, String column, double least, double greatest) {
        double earlier = Double.POSITIVE_INFINITY;
        for (double size : random.doubles(12, least, greatest).sorted().toArray()) {
            double utilisation = joint.check(column + "=" + size).utilisation();
            assertThat(utilisation).isLessThanOrEqualTo(earlier + 1e-12);
            earlier = utilisation;
        }
    }

    @Test
    void anUnknownBoltLengthIsNeverBetterThanAKnownOne() {
        for (int i = 0; i < 20; i++) {
            String flange = "tf=" + random.nextInt(8, 36) + "; Lb=";
            assertThat(Joint.T_STUB.check(flange).value("FT_Rd"))
                    .isLessThanOrEqualTo(
                            Joint.T_STUB.check(flange + random.nextInt(20, 400)).value("FT_Rd"));
        }
    }

    @Test
    void theForcesUnderABaseBalanceItsLoads() {
        for (int i = 0; i < 30; i++) {
            double N = random.nextInt(-600, 300);
            double M = random.nextInt(1, 90);
            Trial base = Joint.BASE_FIXED.check("N=" + N + "; M=" + M);
            double pressed = base.value("FC_Ed");
            double pulled = base.value("FT_Ed");
            double moment = switch (base.word("state")) {
                case "compression" -> (2 * pressed + N) * 0.19325;
                case "tension" -> (2 * pulled - N) * 0.26;
                default -> pressed * 0.19325 + pulled * 0.26;
            };
            assertClose(moment, M);
            assertThat(Math.min(pressed, pulled)).isNotNegative();
        }
    }

    @Test
    void turningAWeldGroupWithItsLoadsChangesNothing() {
        double level = turnedWelds(0);
        random.doubles(12, 0, 2 * Math.PI).forEach(angle -> assertClose(turnedWelds(angle), level));
    }

    private static double turnedWelds(double angle) {
        StringJoiner lines = new StringJoiner(" ");
        double[] xy = {0, 0, 0, 200, 0, 0, 120, 0, 60, 80, 150, 170};
        for (int i = 0; i < xy.length; i += 2) {
            lines.add(turned("%f %f", xy[i], xy[i + 1], angle));
        }
        return Joint.WELD_GROUP
                .check("shape=custom; method=directional; N=30; Mt=2; lines=" + lines
                        + turned("; Vx=%f; Vy=%f", 20, -45, angle)
                        + turned("; My=%f; Mx=%f", -1, 2, angle)
                        + turned("; x_load=%f; y_load=%f", 90, 10, angle))
                .utilisation();
    }

    private static String turned(String format, double x, double y, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return String.format(Locale.ROOT, format, x * cos - y * sin, x * sin + y * cos);
    }
}
