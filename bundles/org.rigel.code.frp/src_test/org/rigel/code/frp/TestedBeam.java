package org.rigel.code.frp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.testkit.Trial;

/** One of the dissertation's 48 beams, and what the product predicts for it. */
final class TestedBeam {
    private static final Path DATA = Path.of("src_test/experiments/beams.csv");

    private final Map<String, String> cells = new HashMap<>();
    private final Map<String, Trial> trials = new HashMap<>();

    /** Only the last two columns, which are not read, hold commas. */
    private TestedBeam(String[] header, String line) {
        String[] row = line.split(",", -1);
        for (int i = 0; i < header.length; i++) {
            cells.put(header[i].replaceAll(" \\[.*", ""), row[i]);
        }
    }

    static List<TestedBeam> all() {
        try {
            List<String> lines = Files.readAllLines(DATA);
            String[] header = lines.get(0).split(",");
            return lines.stream()
                    .skip(1)
                    .map(line -> new TestedBeam(header, line))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }

    boolean isOf(String... series) {
        return List.of(series).contains(text("series"));
    }

    /** As a designer would enter it: by the classes of its concrete and bars. */
    Trial withDesignValues() {
        return trial("");
    }

    /** With the measured strengths and moduli, and no partial factors. */
    Trial asMeasured() {
        return asMeasured("");
    }

    /** Under the moment of a column, after cycles at a level. */
    Trial inService(String moment, double level) {
        return asMeasured("; M_v=" + text(moment) + "; cyclic_level=" + level);
    }

    private Trial asMeasured(String more) {
        return trial("; gamma_f=1; C_E=1; " + copied("Eb", "Ef") + "; Rb=" + text("fc_prism") + "; Rbn="
                + text("fc_prism") + "; Rfn=" + text("ffu") + more);
    }

    private Trial trial(String more) {
        String beam = copied("b", "h", "L", "cover", "d", "n_bars", "concrete", "fibre") + "; M_Ed=" + text("M_u");
        return trials.computeIfAbsent(beam + more, row -> Trial.check("frp-beam", row));
    }

    private String copied(String... columns) {
        return Stream.of(columns).map(column -> column + "=" + text(column)).collect(Collectors.joining("; "));
    }
}
