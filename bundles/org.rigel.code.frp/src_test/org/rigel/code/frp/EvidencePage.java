package org.rigel.code.frp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.drawing.Plot;
import org.rigel.drawing.Svg;
import org.rigel.testkit.Trial;

/** Fills the page's template, in which each {@code ${name}} stands for a figure or a table, and draws its plot. */
final class EvidencePage {
    private static final Path TEMPLATE = Path.of("src_test/experiments/page.md");
    private static final Pattern PLACE = Pattern.compile("\\$\\{([\\w-]+)}");
    private static final double LARGEST_MOMENT = 25;

    private final Evidence evidence;

    EvidencePage(Evidence evidence) {
        this.evidence = evidence;
    }

    String text() throws IOException {
        Ratios method = evidence.failure("M_method", TestedBeam::asMeasured).of("II", "III", "IV", "V", "VI");
        Ratios strain = evidence.failure("M_strain", TestedBeam::asMeasured).of("II", "III", "IV", "V", "VI");
        var cracks = evidence.service("w", 1, "a_cr").of("IV", "V", "VI").summary();
        Map<String, Object> parts = Map.ofEntries(
                Map.entry("failure", failureRows()),
                Map.entry("service", serviceRows()),
                Map.entry("bars", barRows()),
                Map.entry("beams", beamRows()),
                Map.entry(
                        "overestimated",
                        method.where(beam -> method.ratio().applyAsDouble(beam) < 1)
                                .beams()
                                .size()),
                Map.entry(
                        "crushing-excess", excess(method.of("V", "VI").inverse().mean())),
                Map.entry("strain", strain),
                Map.entry(
                        "least-margin",
                        evidence.failure("M_Rd", TestedBeam::withDesignValues).least()),
                Map.entry("under-minimum", evidence.underMinimum().size()),
                Map.entry("crack-excess", excess(cracks.getMin()) + " to " + excess(cracks.getMax())),
                Map.entry(
                        "fibre-gain",
                        excess(evidence.cracking(true).mean()
                                / evidence.cracking(false).mean())));
        return PLACE.matcher(Files.readString(TEMPLATE))
                .replaceAll(place -> Matcher.quoteReplacement(
                        Objects.requireNonNull(parts.get(place.group(1))).toString()));
    }

    String plot() {
        double[] tested = moments(beam -> beam.number("M_u"));
        double[] diagonal = {0, LARGEST_MOMENT};
        return Svg.file(new Plot("Predicted moment, kN·m", "Failure moment in the test, kN·m", '.')
                .guide("test = prediction; unsafe below", diagonal, diagonal)
                .scatter(
                        "the method, measured strengths",
                        moments(beam -> beam.asMeasured().value("M_method")),
                        tested)
                .scatter(
                        "strain compatibility, measured strengths",
                        moments(beam -> beam.asMeasured().value("M_strain")),
                        tested)
                .scatter(
                        "Rigel's resistance, design values",
                        moments(beam -> beam.withDesignValues().value("M_Rd")),
                        tested)
                .scene(160, 130));
    }

    private double[] moments(ToDoubleFunction<TestedBeam> moment) {
        return evidence.beams.stream().mapToDouble(moment).toArray();
    }

    private String failureRows() {
        return String.join(
                "\n",
                failureRow("`M_method`, measured", evidence.failure("M_method", TestedBeam::asMeasured)),
                failureRow("`M_strain`, measured", evidence.failure("M_strain", TestedBeam::asMeasured)),
                failureRow("`M_n_aci`, measured", evidence.failure("M_n_aci", TestedBeam::asMeasured)),
                failureRow("`M_method`, design", evidence.failure("M_method", TestedBeam::withDesignValues)),
                failureRow("**`M_Rd`, design**", evidence.failure("M_Rd", TestedBeam::withDesignValues)));
    }

    private static String failureRow(String title, Ratios all) {
        return row(title, all, all.least(), all.of("I"), all.of("II"), all.of("III", "IV"), all.of("V", "VI"));
    }

    private String serviceRows() {
        Ratios firstCracks = evidence.service("w", 1, "a_cr");
        return String.join(
                "\n",
                serviceRow("cracking moment / `M_crc0`, plain", evidence.cracking(false)),
                serviceRow("cracking moment / `M_crc0`, with fibre", evidence.cracking(true)),
                serviceRow("crack width / `a_cr`, cycle 1", firstCracks),
                serviceRow("the same, series III", firstCracks.of("III")),
                serviceRow("the same, series IV to VI", firstCracks.of("IV", "V", "VI")),
                serviceRow("crack width / `a_cr`, cycle 7", evidence.service("w", 7, "a_cr")),
                serviceRow("crack width / `a_cr`, cycle 10", evidence.service("w", 10, "a_cr")),
                serviceRow("crack width / `a_cr_d`, cycle 1", evidence.service("w", 1, "a_cr_d")),
                serviceRow("crack width / `w_fib`, cycle 1", evidence.service("w", 1, "w_fib")),
                serviceRow("deflection / `f`, cycle 1", evidence.service("f", 1, "f")),
                serviceRow("deflection / `f`, cycle 7", evidence.service("f", 7, "f")),
                serviceRow("deflection / `f`, cycle 10", evidence.service("f", 10, "f")),
                serviceRow("deflection / `f_fib`, cycle 1", evidence.service("f", 1, "f_fib")));
    }

    private static String serviceRow(String title, Ratios ratios) {
        return row(title, ratios.beams().size(), ratios, ratios.range());
    }

    private String barRows() {
        return evidence.beams.stream()
                .map(beam -> row(beam.text("series"), beam.text("d"), beam.text("ffu"), beam.text("Ef")))
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private String beamRows() {
        return evidence.beams.stream()
                .map(beam -> row(
                        beam.text("beam"),
                        beam.text("failure_mode").replace('-', ' '),
                        beam.text("M_u"),
                        predicted(beam, beam.asMeasured(), "M_method"),
                        predicted(beam, beam.asMeasured(), "M_strain"),
                        predicted(beam, beam.withDesignValues(), "M_Rd")))
                .collect(Collectors.joining("\n"));
    }

    private static String predicted(TestedBeam beam, Trial trial, String symbol) {
        return String.format(Locale.ROOT, "%.2f (%.2f)", trial.value(symbol), beam.number("M_u") / trial.value(symbol));
    }

    private static String excess(double ratio) {
        return Math.round(100 * (ratio - 1)) + "%";
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
