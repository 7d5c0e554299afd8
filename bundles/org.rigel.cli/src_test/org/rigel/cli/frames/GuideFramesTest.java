package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.exchange.AnalysisResults;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;
import org.rigel.model.file.ModelFile;

/** The frames of the steel guide, against model-computed figures: within 0.1 % or their last digit. */
class GuideFramesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage-platform | ULS | MEMBERS   | Secondary beam | My | 33.75
            storage-platform | ULS | REACTIONS | S1             | Fz | 30.00
            storage-platform | ULS | MEMBERS   | Main beam 2    | My | 290.6
            storage-platform | ULS | REACTIONS | F0             | Fz | 155.0
            storage-platform | ULS | MEMBERS   | Column 2       | N  | -310.4
            roof-truss       | ULS | MEMBERS   | Top 0-3        | N  | 0.000
            roof-truss       | ULS | MEMBERS   | Top 3-6        | N  | -540.0
            roof-truss       | ULS | MEMBERS   | Top 9-12       | N  | -720.0
            roof-truss       | ULS | MEMBERS   | Bottom 0-6     | N  | 315.0
            roof-truss       | ULS | MEMBERS   | Bottom 6-12    | N  | 675.0
            roof-truss       | ULS | MEMBERS   | Diagonal 0-3   | N  | -456.75
            roof-truss       | ULS | MEMBERS   | Diagonal 3-6   | N  | 326.25
            roof-truss       | ULS | MEMBERS   | Diagonal 6-9   | N  | -195.75
            roof-truss       | ULS | MEMBERS   | Diagonal 9-12  | N  | 65.25
            roof-truss       | ULS | MEMBERS   | Post 0         | N  | -47.25
            roof-truss       | ULS | MEMBERS   | Post 12        | N  | -94.5
            roof-truss       | SLS | NODES     | T12            | uz | -36.327
            roof-truss       | SLS | NODES     | B12            | uz | -35.613
            warehouse-frame  | G   | REACTIONS | A              | Fx | 2.020
            warehouse-frame  | G   | REACTIONS | A              | Fz | 96.48
            warehouse-frame  | G   | REACTIONS | A              | My | 14.141
            warehouse-frame  | G   | NODES     | B0             | ux | -2.769
            warehouse-frame  | Q   | REACTIONS | A              | My | 11.081
            warehouse-frame  | S   | REACTIONS | A              | My | 13.086
            warehouse-frame  | W   | REACTIONS | A              | Fx | 13.773
            warehouse-frame  | W   | REACTIONS | A              | Fz | 0.612
            warehouse-frame  | W   | REACTIONS | A              | My | 67.007
            warehouse-frame  | W   | REACTIONS | B              | Fx | 16.251
            warehouse-frame  | W   | REACTIONS | B              | My | 70.688
            warehouse-frame  | W   | NODES     | B0             | ux | -11.680
            """)
    void firstOrder(String example, String loading, ResultTable table, String name, String column, BigDecimal expected)
            throws IOException {
        near(Model.value(Model.example(example).analysed(loading, false), table, name, column), expected);
    }

    private static void near(double actual, BigDecimal expected) {
        double tolerance = Math.max(expected.ulp().doubleValue(), 0.001 * Math.abs(expected.doubleValue()));
        assertThat(actual).isCloseTo(expected.doubleValue(), within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "storage-platform, Secondary beam, 17.857",
        "storage-platform, Main beam 1, 13.089",
        "roof-truss, Bottom 6-12, 35.613"
    })
    void deflectionsReachTheChecks(String example, String member, BigDecimal expected) throws IOException {
        near(-Model.example(example).input(member, "w"), expected);
    }

    @Test
    void theWarehouseSwaysAsTwoCantilevers() throws IOException {
        double alpha = Model.example("warehouse-frame")
                .analysed("G", false)
                .situation()
                .alphaCr()
                .orElseThrow();
        near(alpha * 18 * 1.34 / 94.5, new BigDecimal("11.114"));
    }

    @ParameterizedTest
    @CsvSource({"ux uz ry, 26.21, 0.2929, 0.4234", "ux uz, 6.64, 0.3780, 1.6482"})
    void theOfficeDriftsAndBuckles(String bases, BigDecimal alpha, BigDecimal upper, BigDecimal lower)
            throws IOException {
        Model office = leaning("Lean").with("ux uz ry", bases);
        near(office.analysed("Vertical", false).situation().alphaCr().orElseThrow(), alpha);
        AnalysisResults.Entry drift = office.analysed("Lean", false);
        near(Model.value(drift, ResultTable.NODES, "A1", "ux"), lower);
        near(
                Model.value(drift, ResultTable.NODES, "A2", "ux") - Model.value(drift, ResultTable.NODES, "A1", "ux"),
                upper);
    }

    @ParameterizedTest
    @CsvSource({"false, 0.1, 6.396, 9.68, 27.42, 46.05", "true, 0.5, 6.632, 10.46, 28.25, 47.01"})
    void theOfficeUnderAllLoads(
            boolean secondOrder, double percent, double sway, double left, double middle, double right)
            throws IOException {
        AnalysisResults.Entry all = leaning("Wind").analysed("ULS", secondOrder);
        assertThat(Model.value(all, ResultTable.NODES, "B2", "ux")).isCloseTo(sway, withinPercentage(percent));
        Map.of("A0", left, "B0", middle, "C0", right)
                .forEach((base, moment) -> assertThat(-Model.value(all, ResultTable.REACTIONS, base, "My"))
                        .isCloseTo(moment, withinPercentage(percent)));
    }

    @Test
    void theOfficeLeansByTheGuidesForces() throws IOException {
        List<Situation> situations =
                Model.example("office-frame").check().frames().get(0).situations();
        assertThat(situations).extracting(Situation::name).containsExactly("ULS +X", "ULS -X");
        near(situations.get(0).solution().balance().load().x() / 1000, new BigDecimal("40.30"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"storage-platform", "roof-truss", "warehouse-frame", "office-frame"})
    void eachPassesAndSavesAsItWasRead(String example) throws IOException {
        Model model = Model.example(example);
        assertThat(model.check().status()).isEqualTo(Status.PASS);
        assertThat(new String(ModelFile.content(model.open().project()), StandardCharsets.UTF_8))
                .isEqualTo(model.text());
    }

    /** With the guide's two imperfection forces in a load case. */
    private static Model leaning(String loadCase) throws IOException {
        String force = "><node-force of='" + loadCase + "' Fx='";
        return Model.example("office-frame")
                .with("<load-case id='Wind'", "<load-case id='Lean' name='Lean'/><load-case id='Wind'")
                .with("name='A1' x='0' z='4.5'/>", "name='A1' x='0' z='4.5'" + force + "1.757'/></node>")
                .with("name='A2' x='0' z='9'/>", "name='A2' x='0' z='9'" + force + "1.365'/></node>");
    }
}
