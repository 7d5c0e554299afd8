package org.rigel.code.steel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

/** Relations between like members, over seeded random sizes and forces. */
class MonotonyTest {
    private static final List<String> SECTIONS =
            List.of("IPE160", "IPE600", "HEA300", "HEM200", "I30", "35B1", "SHS150x5", "RHS300x100x8", "CHS168.3x5");
    private static final int RUNS = 60;
    private static final double NOISE = 1e-12;

    private final Random random = new Random(1993);

    @Test
    void resistanceNeverGrowsWithSlenderness() {
        for (int run = 0; run < RUNS; run++) {
            String member = anyMember() + "; N=-10; My=5; L=";
            double length = 0.3 + 8 * random.nextDouble();
            Trial shorter = check(member + length);
            Trial longer = check(member + length * (1 + random.nextDouble()));
            for (String resistance : List.of("Nb_y_Rd", "Nb_z_Rd", "Mb_Rd")) {
                assertThat(longer.value(resistance))
                        .as("%s of %s", resistance, longer)
                        .isLessThanOrEqualTo(shorter.value(resistance) * (1 + NOISE));
            }
        }
    }

    @Test
    void theSignsOfMomentsAndShearsChangeNothing() {
        for (int run = 0; run < RUNS; run++) {
            String member = anyMember() + "; L=4; N=" + (random.nextInt(400) - 200);
            String forces = "; My=#" + force(80) + "; Mz=#" + force(10) + "; Vz=#" + force(200) + "; Vy=#" + force(50);
            assertThat(check(member + forces.replace("#", "-")).utilisation())
                    .isEqualTo(check(member + forces.replace("#", "")).utilisation());
        }
    }

    @Test
    void largerForcesNeverLowerTheUtilisation() {
        for (int run = 0; run < RUNS; run++) {
            String member = anyMember() + "; L=5";
            double[] forces = {force(600) - 300, force(80), force(10), force(200)};
            Trial heavier = check(member + scaled(forces, 1 + random.nextDouble()));
            assertThat(heavier.utilisation())
                    .as("%s", heavier)
                    .isGreaterThanOrEqualTo(check(member + scaled(forces, 1)).utilisation() * (1 - NOISE));
        }
    }

    @Test
    void aDesignIsTheLightestThatPasses() {
        List<Integer> depths = List.of(80, 100, 120, 140, 160, 180, 200, 220, 240, 270, 300, 330, 360, 400, 450, 500);
        for (int run = 0; run < RUNS / 6; run++) {
            String beam = "grade=S275; L=5; diagram_y=udl; My=" + force(150) + "; section=IPE";
            String lightest = depths.stream()
                    .filter(depth -> check(beam + depth).status() == Status.PASS)
                    .map(depth -> "IPE" + depth)
                    .findFirst()
                    .orElseThrow();
            assertThat(Trial.design("steel-member", beam).word("section")).isEqualTo(lightest);
        }
    }

    private String anyMember() {
        String section = SECTIONS.get(random.nextInt(SECTIONS.size()));
        boolean rolled = !section.contains("HS") && random.nextBoolean();
        return "section=" + section + "; grade=" + (random.nextBoolean() ? "S235" : "S355") + "; psi_y="
                + (2 * random.nextDouble() - 1) + (rolled ? "; ltb_method=rolled" : "");
    }

    private double force(double largest) {
        return largest * (0.01 + 0.99 * random.nextDouble());
    }

    private static String scaled(double[] forces, double k) {
        return "; N=" + k * forces[0] + "; My=" + k * forces[1] + "; Mz=" + k * forces[2] + "; Vz=" + k * forces[3];
    }

    private static Trial check(String cells) {
        return Trial.check("steel-member", cells);
    }
}
