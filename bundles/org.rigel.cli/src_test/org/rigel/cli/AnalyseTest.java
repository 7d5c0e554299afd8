package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rigel.testkit.JsonReader;

/** An IPE300 over 6 m under 10 kN/m: reactions of 30 kN, 45 kN·m at mid-span, and an Euler load of 4811 kN. */
class AnalyseTest {
    private static final String BEAM = """
            <rigel format="1">
              <material id="m" kind="steel" grade="S235"/>
              <section id="s" designation="IPE300"/>
              <load-case id="G" name="G"/>
              <frame name="Floor" plane="true">
                <node id="A" name="A" x="0" held="%s"/>
                <node id="B" name="=B" x="6" held="uz"><node-force of="G" Fx="%s"/></node>
                <element type="steel-member" name="B1" section="s" grade="m">
                  <bar start="A" end="B"><line-load of="G" qz="-10"/></bar>
                </element>
              </frame>
            </rigel>
            """;

    @TempDir
    Path folder;

    private Path beam(String held, double thrust) throws IOException {
        return Files.writeString(folder.resolve("beam.rigel"), BEAM.formatted(held, -thrust));
    }

    private static double number(Map<?, ?> object, String key) {
        return ((Number) object.get(key)).doubleValue();
    }

    @Test
    void jsonHasReactionsStationsAndTheBucklingFactor() throws IOException {
        Run run = Run.of("analyse", beam("ux uz", 1000), "--buckling", "--format", "json");
        assertThat(run.code()).isZero();
        Map<?, ?> result = run.json("results").get(0);
        assertThat(number(result, "alpha_cr")).isCloseTo(4.811, within(0.002));
        assertThat(JsonReader.objects(result, "reactions"))
                .hasSize(2)
                .allSatisfy(reaction -> assertThat(number(reaction, "Fz")).isCloseTo(30, within(1e-9)));
        assertThat(JsonReader.objects(JsonReader.objects(result, "members").get(0), "stations"))
                .anySatisfy(station -> assertThat(number(station, "My")).isCloseTo(45, within(1e-9)));
    }

    @Test
    void csvHasACellForEachColumnAndKeepsNamesAsText() throws IOException {
        List<List<String>> rows = Run.of("analyse", beam("ux uz", 0), "--only", "reactions", "--format", "csv")
                .out()
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> header = rows.get(0);
        assertThat(rows).hasSize(3).allSatisfy(row -> assertThat(row).hasSameSizeAs(header));
        assertThat(rows.get(2).get(header.indexOf("name"))).isEqualTo("'=B");
        assertThat(rows.get(2).get(header.indexOf("Fz"))).isEqualTo("30");
    }

    @Test
    void textShowsOnlyWhatIsAskedFor() throws IOException {
        assertThat(Run.of("analyse", beam("ux uz", 0), "--only", "members").out())
                .contains("My [kN·m]", " 45 ")
                .doesNotContain("Reactions");
    }

    @Test
    void noStableEquilibriumExitsWith1() throws IOException {
        assertThat(Run.of("analyse", beam("ux uz", 4700), "--second-order").code())
                .isZero();
        assertThat(Run.of("analyse", beam("ux uz", 4900), "--second-order").code())
                .isEqualTo(1);
    }

    @Test
    void aMechanismExitsWith2AndNamesItsDirection() throws IOException {
        Run run = Run.of("analyse", beam("uz", 0));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("mechanism", "X");
    }
}
