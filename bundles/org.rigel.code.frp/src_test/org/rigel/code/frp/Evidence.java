package org.rigel.code.frp;

import java.util.List;
import java.util.function.Function;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

/** The tested beams against the product's own calculation. */
final class Evidence {
    final List<TestedBeam> beams = TestedBeam.all();

    private final List<TestedBeam> cycled =
            beams.stream().filter(beam -> !beam.text("w_c1_060").isEmpty()).toList();

    Ratios failure(String prediction, Function<TestedBeam, Trial> materials) {
        return new Ratios(
                beams, beam -> beam.number("M_u") / materials.apply(beam).value(prediction));
    }

    Ratios cracking(boolean withFibre) {
        return new Ratios(
                        beams,
                        beam -> beam.number("M_crack") / beam.asMeasured().value("M_crc0"))
                .where(beam -> !beam.text("M_crack").isEmpty() && beam.number("fibre") > 0 == withFibre);
    }

    /**
     * @param measure {@code w} for the widest crack, {@code f} for the deflection
     * @param cycle 1 and 7 are read at 0.6 of the failure load, and 10 at 0.75
     */
    Ratios service(String measure, int cycle, String prediction) {
        String load = cycle == 10 ? "075" : "060";
        double level = cycle == 1 ? 0 : cycle == 10 ? 0.75 : 0.6;
        return new Ratios(
                cycled,
                beam -> beam.number(measure + "_c" + cycle + "_" + load)
                        / beam.inService("M_" + load, level).value(prediction));
    }

    List<TestedBeam> underMinimum() {
        return beams.stream()
                .filter(beam -> beam.withDesignValues().status("minimum-reinforcement") == Status.FAIL)
                .toList();
    }
}
