package org.rigel.cli.saf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.AnalysisResults;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.saf.SafExport;
import org.rigel.exchange.saf.SafImport;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.frames.ResultTable;
import org.rigel.model.project.Projects;

/** Random frames, written as SAF and read again, give the same forces and the same verdicts. */
class RoundTripTest {
    private static final List<String> SECTIONS = List.of(
            "designation='IPE300'",
            "designation='SHS150x8' forming='hot'",
            "designation='CHS168.3x5' analysis_A='30'",
            "designation='welded-I' h='400' b='200' tw='8' tf='12' weld='5'",
            "designation='rect-hollow' h='200' b='100' t='6'",
            "designation='L140x10' arrangement='back-to-back' gap='14'");

    private static String number(Random random, String name, double size) {
        return " " + name + "='" + Math.round(100 * size * (2 * random.nextDouble() - 1)) / 100.0 + "'";
    }

    private static String frame(Random random, String name, boolean plane) {
        StringBuilder xml = new StringBuilder(
                "<frame name='" + name + "' plane='" + plane + "' generate='" + random.nextBoolean() + "'>");
        xml.append("<self-weight of='G' factor='")
                .append(random.nextBoolean() ? 1 : 1.1)
                .append("'/>");
        for (int i = 0; i < 5; i++) {
            xml.append("<node id='%s%d' name='N%d' x='%d'".formatted(name, i, i, 3 * i))
                    .append(number(random, "z", 2))
                    .append(plane ? "" : number(random, "y", 2));
            xml.append(
                    i == 0
                            ? " held='ux uy uz rx ry rz'><settlement of='G' uz='-2' ry='0.001'/>"
                            : i == 4 ? " held='ux uy rx rz' k_uz='5000' k_ry='800'>" : ">");
            xml.append("<node-force of='W'")
                    .append(number(random, "Fx", 5))
                    .append(number(random, "My", 2))
                    .append("/></node>");
        }
        for (int i = 0; i < 5; i++) {
            xml.append(
                    "<element type='steel-member' name='B%d' grade='steel' section='s%d' Lcr_y='9'><bar start='%s%d' end='%s%d'"
                            .formatted(i, random.nextInt(SECTIONS.size()), name, i % 4, name, i == 4 ? 2 : i + 1));
            xml.append(i == 4 ? " truss='true'" : i == 1 ? " free_end='ry' start_ry='900'" : "")
                    .append(plane ? "" : number(random, "rotation", 170))
                    .append(">");
            String axes =
                    i == 4 ? "local" : List.of("global", "local", "projected").get(random.nextInt(3));
            xml.append("<line-load of='Q' axes='" + axes + "'" + (i == 2 ? " from='0.5' to='2'" : "")
                    + number(random, "qx", 2) + number(random, "qz", 5) + number(random, "qz_end", 5) + "/>");
            xml.append("<point-load of='W' at='1' axes='" + axes.replace("projected", "local") + "'"
                    + number(random, "Fz", 5) + number(random, plane ? "My" : "Mz", 1) + "/>");
            xml.append("<temperature of='Q'" + number(random, "dT", 9)
                    + (i == 3 ? " dT_z='6'" + (plane ? "" : " dT_y='-4'") : "") + "/></bar></element>");
        }
        return xml + "</frame>";
    }

    private static OpenedFile model(int seed, int frames) {
        Random random = new Random(seed);
        String xml = "<rigel format='1'><material id='steel' kind='steel' grade='S355J2'/>"
                + IntStream.range(0, SECTIONS.size())
                        .mapToObj(i -> "<section id='s" + i + "' " + SECTIONS.get(i) + "/>")
                        .collect(Collectors.joining())
                + "<load-case id='G' name='G' action='permanent'/><load-case id='Q' name='=1+2' action='imposed' category='B1'/><load-case id='W' name='W' action='wind'/>"
                + "<combination name='C' limitState='geotechnical'><term factor='1.35' loadCase='G'/><term factor='1.5' loadCase='Q'/></combination>"
                + IntStream.range(0, frames)
                        .mapToObj(i -> frame(random, "F" + i, seed % 3 == 0))
                        .collect(Collectors.joining())
                + "</rigel>";
        return OpenedFile.read(xml.getBytes(StandardCharsets.UTF_8), "t.rigel");
    }

    private static OpenedFile again(OpenedFile model, SafImport.Use use) {
        SafExport export = SafExport.of(model.project(), "t.rigel");
        assertThat(Book.said(export.problems())).doesNotContain("ERROR");
        OpenedFile read = Book.read(export.sheets(), use, Map.of()).file();
        assertThat(Book.said(read.problems())).doesNotContain("ERROR", "unknown");
        return read;
    }

    /** The end forces of every member, in kN and kN·m. */
    private static double[] forces(OpenedFile file, String... names) {
        AnalysisResults results = Book.analyse(file, names);
        assertThat(results.entries()).as(Book.said(results.problems())).isNotEmpty();
        return results.entries().stream()
                .flatMap(entry -> entry.rows(ResultTable.MEMBERS))
                .flatMap(row -> Stream.of(
                        row.lines().get(0), row.lines().get(row.lines().size() - 1)))
                .flatMapToDouble(
                        line -> IntStream.range(0, line.length).mapToDouble(i -> line[i] / (i < 4 ? 1e3 : 1e6)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void changesNothing(int seed) {
        OpenedFile model = model(seed, 1);
        assertThat(forces(again(model, SafImport.Use.ANALYSE))).containsExactly(forces(model), within(1e-6));
        List<ElementResult> before = Results.check(model).elements();
        List<ElementResult> after =
                Results.check(again(model, SafImport.Use.CHECK)).elements();
        assertThat(after)
                .extracting(ElementResult::status)
                .isEqualTo(before.stream().map(ElementResult::status).toList());
        assertThat(after.stream()
                        .mapToDouble(result -> result.utilisation().orElse(0))
                        .toArray())
                .containsExactly(
                        before.stream()
                                .mapToDouble(result -> result.utilisation().orElse(0))
                                .toArray(),
                        within(1e-5));
    }

    @Test
    void keepsSeveralFramesApart() {
        OpenedFile model = model(1, 2);
        assertThat(forces(again(model, SafImport.Use.ANALYSE), "G")).containsExactly(forces(model, "G"), within(1e-6));
    }

    @Test
    void storesResultsThatAnotherReaderCanCheck() {
        OpenedFile model = model(2, 1);
        List<NewSheet> plain = SafExport.of(model.project(), "t.rigel").sheets().stream()
                .filter(sheet -> !sheet.name().equals("RigelInputs"))
                .toList();
        OpenedFile read = Book.read(plain, SafImport.Use.CHECK, Map.of()).file();
        assertThat(Projects.frames(read.project()).get(0).getStored()).isTrue();
        assertThat(Results.check(read).elements())
                .hasSize(5)
                .noneMatch(result -> result.status() == Status.INVALID)
                .anyMatch(result -> result.utilisation().isPresent());
    }
}
