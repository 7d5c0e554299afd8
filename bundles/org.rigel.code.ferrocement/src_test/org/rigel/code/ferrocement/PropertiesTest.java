package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.calc.Values;
import org.rigel.concrete.AreaProperties;
import org.rigel.testkit.Trial;

/** What holds for any section, on seeded random ones. */
class PropertiesTest {
    private static final int SECTIONS = 40;
    private static final int SLICES = 4000;

    private final Random random = new Random(96);

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String anySection(String shape) {
        String cells = "span=0.3; concrete=" + any("B20", "B30", "B40") + "; mesh="
                + any("woven-8-0.7", "woven-10-1.0", "welded-12.5-0.6") + "; n_mesh=" + random.nextInt(2, 7) + "; "
                + any("", "", "WALL; ");
        return cells
                + switch (shape) {
                    case "ring" -> "D=" + random.nextInt(150, 900) + "; ";
                    case "plate" -> any("", "BARS; a_bot=12.5; n_bot=" + random.nextInt(1, 20) + "; ");
                    default ->
                        "h=" + random.nextInt(120, 600) + "; flange=" + any("free", "cross-ribbed") + "; "
                                + any("", "bf_top=; tf_top=; ") + any("", "bf_bot=300; tf_bot=30; ")
                                + any(
                                        "",
                                        "BARS; a_bot=40; n_bot=" + random.nextInt(1, 12) + "; "
                                                + any("", "n_top=2; a_top=30; "));
                };
    }

    /** Forces in the proportion that the section's size suits, of either sign. */
    private String anyForces(String shape) {
        double moment = random.nextDouble(-1, 1) * (shape.equals("plate") ? 1 : 15);
        return "M=" + moment + "; N=" + (random.nextBoolean() ? 0 : random.nextDouble(-60, 90)) + "; ";
    }

    private static double get(Values values, String symbol) {
        return values.get(FerrocementSymbols.SYMBOLS.quantity(symbol));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate", "beam"})
    void everyStateAtFailureIsInEquilibrium(String shape) {
        for (int i = 0; i < SECTIONS; i++) {
            Trial trial = Specimens.checked(shape, anySection(shape) + anyForces(shape));
            Values values = trial.result().worked(0);
            StressBlock block = values.get(FerrocementSymbols.FAILURE).block();
            double force = get(values, "N") == 0 ? 0 : -Math.signum(get(values, "N")) * get(values, "N_pl");
            double net = 0;
            double moment = 0;
            for (StressBlock.Force part : block.forces(block.atForce(force))) {
                net += part.value();
                moment += part.value() * part.depth();
            }
            double external = force == 0 ? -1e6 * trial.value("M_pl") : force * get(values, "y_f");
            assertThat(net).as("%s", trial).isCloseTo(force, within(1e-3));
            assertThat(moment).as("%s", trial).isCloseTo(external, within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate", "beam", "ring"})
    void everyCrackedSectionIsInEquilibrium(String shape) {
        int cracked = 0;
        for (int i = 0; i < SECTIONS; i++) {
            Trial trial = Specimens.checked(shape, anySection(shape) + anyForces(shape));
            if (trial.has("sigma_m")) {
                cracked++;
                assertBalanced(trial);
            }
        }
        assertThat(cracked).isGreaterThan(SECTIONS / 4);
    }

    /** Adds up the printed plane of stresses over slices of concrete, and over the steel. */
    private static void assertBalanced(Trial trial) {
        Values values = trial.result().worked(0);
        CrossSection section = values.get(FerrocementSymbols.CROSS_SECTION);
        double h = get(values, "h");
        double axis = get(values, "y_top");
        double gradient = trial.value("g");
        double atAxis = 1e3 * trial.value("N_star") / trial.value("A1") + gradient * (axis - trial.value("y1"));
        AreaProperties steel = section.steel().times(1 / get(values, "Em"));
        double force = atAxis * steel.area() + gradient * steel.firstMomentAbout(axis);
        double moment = atAxis * steel.firstMomentAbout(axis) + gradient * steel.secondMomentAbout(axis);
        for (int i = 0; i < SLICES; i++) {
            AreaProperties slice = section.concrete().between(h * i / SLICES, h * (i + 1) / SLICES);
            double arm = slice.centroid() - axis;
            double share = Math.min(0, atAxis + gradient * arm) * slice.area() * get(values, "Eb") / get(values, "Em");
            force += share;
            moment += share * arm;
        }
        double tolerance = 1e-3 * (Math.abs(get(values, "N")) + Math.abs(get(values, "M")) / h);
        assertThat(force).as("%s", trial).isCloseTo(get(values, "N"), within(tolerance));
        assertThat(moment).as("%s", trial).isCloseTo(get(values, "M"), within(tolerance * h));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate", "beam", "ring"})
    void aSectionLoadedBeyondItsSquashLoadFails(String shape) {
        for (int i = 0; i < SECTIONS / 2; i++) {
            String section = anySection(shape) + "l0=0.01; M=" + any("0", "0.01", "-0.01") + "; N=";
            double squash = Specimens.checked(shape, section + -1).value("N_c");
            Trial crushed = Specimens.checked(shape, section + -squash * random.nextDouble(1, 1.2));
            assertThat(crushed.status("compression")).as("%s", crushed).isEqualTo(Status.FAIL);
            double strength = Specimens.checked(shape, section + 1).value("N_t");
            Trial torn = Specimens.checked(shape, section + strength * random.nextDouble(1.001, 1.2));
            assertThat(torn.status("tension")).as("%s", torn).isEqualTo(Status.FAIL);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate", "beam", "ring"})
    void strongerConcreteNeverBendsSooner(String shape) {
        for (int i = 0; i < SECTIONS / 2; i++) {
            String section = anySection(shape) + "M=" + any("1", "-1") + "; concrete=";
            Trial weak = Specimens.checked(shape, section + "B20");
            assertThat(Specimens.checked(shape, section + "B40").value("M_u"))
                    .as("%s", weak)
                    .isGreaterThanOrEqualTo(weak.value("M_u") * (1 - 1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate", "beam", "ring"})
    void aDesignIsTheFewestMeshesThatPassTheirOwnCheck(String shape) {
        int passed = 0;
        for (int i = 0; i < SECTIONS / 2; i++) {
            double moment = random.nextDouble(0, shape.equals("plate") ? 0.7 : 8);
            String element = anySection(shape) + "M=" + moment + "; M_ser=" + moment / 2 + "; k_long=0.5; n_mesh=";
            Trial design = Specimens.designed(shape, element);
            long count = Math.round(design.value("n_mesh"));
            assertThat(Specimens.checked(shape, element + count).status()).isEqualTo(design.status());
            assertThat(Specimens.checked(shape, element + (count - 1)).status()).isNotEqualTo(Status.PASS);
            passed += design.status() == Status.PASS ? 1 : 0;
        }
        assertThat(passed).isGreaterThan(SECTIONS / 8);
    }
}
