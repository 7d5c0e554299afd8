package org.rigel.cli.saf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rigel.calc.text.Language;
import org.rigel.engine.Problem;
import org.rigel.exchange.AnalysisResults;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.saf.Input;
import org.rigel.exchange.saf.SafImport;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;
import org.rigel.exchange.workbook.WorkbookWriter;
import org.rigel.frames.ResultTable;

/** A SAF workbook for a test: steel S235 with E = 200 GPa, a section CS, and a load case G. */
final class Book {
    static final double EA = 200e6 * 0.005;
    static final double EIY = 200e6 * 8e-5;
    static final double EIZ = 200e6 * 6e-6;

    private static final List<String> FREEDOMS = List.of("ux", "uy", "uz", "fix", "fiy", "fiz");

    private final Map<String, List<Map<String, Object>>> sheets = new LinkedHashMap<>();
    private final Map<String, String> model = new HashMap<>(Map.of("System of units", "Metric"));

    Book() {
        add("StructuralMaterial", "Name=S235|Type=Steel|Quality=S 235|E modulus=200000|G modulus=80000|Unit mass=7850");
        add(
                "StructuralCrossSection",
                "Name=CS|Material=S235|Cross-section type=Manufactured|Profile=IPE300|A=0.005|Iy=8e-5|Iz=6e-6|It=2e-7");
        add("StructuralLoadCase", "Name=G|Action type=Permanent");
    }

    /** B from A to Z, 6 m along X. */
    static Book beam() {
        return new Book().node("A", 0, 0, 0).node("Z", 6, 0, 0).member("B", "A;Z");
    }

    static Book cantilever() {
        return beam().support("A", "ux uy uz fix fiy fiz");
    }

    static Book simple() {
        return beam().support("A", "ux uy uz fix").support("Z", "uy uz");
    }

    /** The cells are as {@code Name=B1|Nodes=A;Z}. */
    Book add(String sheet, String cells) {
        List<Map<String, Object>> rows = sheets.computeIfAbsent(sheet, unused -> new ArrayList<>());
        rows.add(new LinkedHashMap<>(Map.of("Name", "R" + rows.size())));
        return change(sheet, cells);
    }

    /** Changes the last row of a sheet. */
    Book change(String sheet, String cells) {
        List<Map<String, Object>> rows = sheets.get(sheet);
        for (String cell : cells.split("\\|")) {
            String[] parts = cell.split("=", 2);
            rows.get(rows.size() - 1)
                    .put(parts[0], parts[1].matches("-?[\\d.]+([eE]-?\\d+)?") ? Double.valueOf(parts[1]) : parts[1]);
        }
        return this;
    }

    Book model(String key, String value) {
        model.put(key, value);
        return this;
    }

    Book node(String name, double x, double y, double z) {
        return add(
                "StructuralPointConnection",
                "Name=" + name + "|Coordinate X=" + x + "|Coordinate Y=" + y + "|Coordinate Z=" + z);
    }

    Book member(String name, String nodes) {
        return add(
                "StructuralCurveMember",
                "Name=" + name + "|Cross section=CS|Nodes=" + nodes
                        + "|LCS=z by vector|Coordinate X=0|Coordinate Y=0|Coordinate Z=1");
    }

    /** The listed freedoms are rigid, and the others free. */
    static String held(String freedoms) {
        return FREEDOMS.stream()
                .map(own -> own + (freedoms.contains(own) ? "=Rigid" : "=Free"))
                .collect(Collectors.joining("|"));
    }

    Book support(String node, String freedoms) {
        return add("StructuralPointSupport", "Name=S" + node + "|Node=" + node + "|" + held(freedoms));
    }

    Book force(String node, String direction, double value) {
        return add(
                "StructuralPointAction",
                "Load case=G|Force action=In node|Reference node=" + node + "|Direction=" + direction + "|Value [kN]="
                        + value);
    }

    /** 10 kN/m down on the whole of B, but for these cells. */
    Book line(String cells) {
        return add("StructuralCurveAction", "Load case=G|Member=B|Direction=Z|Value 1=-10|" + cells);
    }

    /** Each station is x, N, Vz and My of B. */
    Book stored(String under, double[]... stations) {
        for (double[] at : stations) {
            add(
                    "ResultInternalForce1D",
                    "Name=|Member=B|" + under + "|Section at=" + at[0] + "|N=" + at[1] + "|Vz=" + at[2] + "|My=" + at[3]
                            + "|Vy=0|Mx=0|Mz=0");
            change(
                    "ResultInternalForce1D",
                    "Index=" + sheets.get("ResultInternalForce1D").size());
        }
        return this;
    }

    SafImport read(SafImport.Use use, Map<Input, String> answers) {
        return read(newSheets(), use, answers);
    }

    Path save(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            WorkbookWriter.write(newSheets(), out);
        }
        return file;
    }

    private List<NewSheet> newSheets() {
        List<NewSheet> all = new ArrayList<>(List.of(NewSheet.of(
                "Model",
                List.of(),
                model.entrySet().stream()
                        .map(own -> List.of(own.getKey(), own.getValue()))
                        .toList())));
        sheets.forEach((name, rows) -> {
            List<String> headers = rows.stream()
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
            all.add(NewSheet.of(
                    name,
                    headers,
                    rows.stream()
                            .map(row -> headers.stream()
                                    .map(header -> row.getOrDefault(header, ""))
                                    .toList())
                            .toList()));
        });
        return all;
    }

    static SafImport read(List<NewSheet> sheets, SafImport.Use use, Map<Input, String> answers) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            WorkbookWriter.write(sheets, out);
            return SafImport.read(Workbook.read(out.toByteArray()), "t.xlsx", use, answers);
        } catch (IOException | UnreadableException e) {
            throw new AssertionError(e);
        }
    }

    OpenedFile open() {
        return read(SafImport.Use.CHECK, Map.of()).file();
    }

    Results check() {
        return Results.check(open());
    }

    AnalysisResults analyse(String... names) {
        return analyse(read(SafImport.Use.ANALYSE, Map.of()).file(), names);
    }

    static AnalysisResults analyse(OpenedFile file, String... names) {
        return AnalysisResults.of(file, "t.xlsx", new AnalysisResults.Request(false, false, false, List.of(names)));
    }

    /** Of G, in the units of the output, by the names of the rows. */
    Map<String, List<double[]>> table(ResultTable table) {
        AnalysisResults results = analyse("G");
        assertThat(results.hasErrors()).as(said(results.problems())).isFalse();
        Map<String, List<double[]>> rows = new LinkedHashMap<>();
        results.entries()
                .get(0)
                .rows(table)
                .forEach(row -> rows.put(
                        row.name(),
                        row.lines().stream()
                                .map(line -> IntStream.range(0, line.length)
                                        .mapToDouble(i ->
                                                table.headings().get(i).unit().fromBase(line[i]))
                                        .toArray())
                                .toList()));
        return rows;
    }

    double[] reaction(String node) {
        return table(ResultTable.REACTIONS).get(node).get(0);
    }

    double[] movement(String node) {
        return table(ResultTable.NODES).get(node).get(0);
    }

    /** Every problem must have both wordings. */
    static String said(List<Problem> problems) {
        problems.forEach(problem -> assertThat(problem.message().in(Language.UK))
                .isNotEqualTo(problem.message().in(Language.EN)));
        return problems.stream()
                .map(problem -> problem.severity() + " " + problem.location() + " "
                        + problem.message().in(Language.EN))
                .collect(Collectors.joining("\n"));
    }
}
