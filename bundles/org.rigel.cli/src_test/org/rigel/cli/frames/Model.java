package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.calc.text.Language;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.exchange.AnalysisResults;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.frames.ResultTable;

/** A model with one frame, written as in its file, and what becomes of it. */
record Model(String text) {
    private static final String LIBRARY = """
            <material id="steel" kind="steel" grade="S235"/>
            <section id="beam" designation="IPE300"/><section id="column" designation="HEB200"/>
            <section id="tube" designation="SHS150x8"/>
            <section id="any-beam" designation="IPE"/><section id="any-column" designation="HEB"/>
            <load-case id="G" name="G" action="permanent"/><load-case id="W" name="W" action="wind"/>
            <combination id="ULS" name="ULS"><term factor="1" loadCase="G"/><term factor="1" loadCase="W"/></combination>
            <combination id="SLS" name="SLS" limitState="characteristic"><term factor="1" loadCase="G"/></combination>
            """;

    /** Single quotes stand for double ones. */
    static Model frame(String settings, String... parts) {
        return new Model(("<rigel format='1'>" + LIBRARY + "<frame name='F' " + settings + ">\n"
                        + String.join("\n", parts) + "</frame></rigel>")
                .replace('\'', '"'));
    }

    static Model example(String name) throws IOException {
        return new Model(Files.readString(Path.of("../org.rigel.code.steel/examples", name + ".rigel")));
    }

    static String node(String name, double x, double z, String more, String... loads) {
        return "<node id='" + name + "' name='" + name + "' x='" + x + "' z='" + z + "' " + more + ">"
                + String.join("", loads) + "</node>";
    }

    /** Its name is those of its two nodes. */
    static String member(String name, String section, String ofBar, String... loads) {
        return "<element type='steel-member' name='" + name + "' grade='steel' section='" + section + "'><bar start='"
                + name.charAt(0) + "' end='" + name.charAt(1) + "' " + ofBar + ">" + String.join("", loads)
                + "</bar></element>";
    }

    static Model beam(String... loads) {
        return frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", 6, 0, "held='uz'"),
                member("AB", "beam", "", loads));
    }

    /** Pinned feet, 4 m high and 6 m wide, with a load on each column and one on the beam. */
    static Model portal(double onColumns, double wind) {
        String weight = "<node-force of='G' Fz='" + -onColumns + "'/>";
        return frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", 0, 4, "", weight, "<node-force of='W' Fx='" + wind + "'/>"),
                node("C", 6, 4, "", weight),
                node("D", 6, 0, "held='ux uz'"),
                member("AB", "column", ""),
                member("BC", "beam", "", "<line-load of='G' qz='-10'/>"),
                member("DC", "column", ""));
    }

    Model with(String old, String other) {
        assertThat(text).contains(old.replace('\'', '"'));
        return new Model(text.replace(old.replace('\'', '"'), other.replace('\'', '"')));
    }

    OpenedFile open() {
        OpenedFile file = OpenedFile.read(text.getBytes(StandardCharsets.UTF_8), "test.rigel");
        assertThat(file.problems()).isEmpty();
        return file;
    }

    Results check() {
        return Results.check(open());
    }

    ElementResult member(String name) {
        return check().elements().stream()
                .filter(result -> result.input().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** What the frame gave a member's check, in the column's unit, in each of its load cases that has it. */
    List<Object> inputs(String member, String name) {
        ElementInput input = member(member).input();
        Column column = input.type().orElseThrow().column(name).orElseThrow();
        return IntStream.range(0, input.caseCount())
                .mapToObj(input::values)
                .filter(values -> values.has(column.symbol()))
                .map(values -> column.toStored(values.value(column.symbol())))
                .toList();
    }

    double input(String member, String name) {
        return (Double) inputs(member, name).get(0);
    }

    AnalysisResults.Entry analysed(String loading, boolean secondOrder) {
        AnalysisResults results =
                AnalysisResults.of(open(), "", new AnalysisResults.Request(secondOrder, true, false, List.of(loading)));
        assertThat(results.problems())
                .extracting(problem -> problem.message().in(Language.EN))
                .isEmpty();
        return results.entries().get(0);
    }

    /** The value of the largest magnitude in a column of a node's or a member's results, in that column's unit. */
    static double value(AnalysisResults.Entry entry, ResultTable table, String name, String column) {
        int index = table.headings().stream()
                .map(ResultTable.Heading::name)
                .toList()
                .indexOf(column);
        return table.rows(entry.frame(), entry.situation().solution())
                .filter(row -> row.name().equals(name))
                .flatMap(row -> row.lines().stream())
                .map(line -> table.headings().get(index).unit().fromBase(line[index]))
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    List<String> errors() {
        return check().problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .map(problem -> problem.element() + ": " + problem.message().in(Language.EN))
                .toList();
    }
}
