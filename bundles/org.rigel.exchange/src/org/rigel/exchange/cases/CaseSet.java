package org.rigel.exchange.cases;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.rigel.calc.Status;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Code;
import org.rigel.engine.Problem;
import org.rigel.engine.install.CodeFiles;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;

/**
 * The element table {@code cases/CODE/SET.csv} of a code's bundle, with {@code SET.expected.csv}, whose columns are
 * name, symbol, expected, tolerance and origin.
 */
public record CaseSet(String name, String table, String expectations) {
    private static final String EXPECTED = ".expected.csv";

    /** A set that lacks its table is kept, so that each of its figures differs. */
    public static List<CaseSet> of(Code code) {
        Map<String, String> files = CodeFiles.tables(code, "cases/" + code.id());
        return files.keySet().stream()
                .filter(file -> file.endsWith(EXPECTED))
                .map(file -> file.substring(0, file.length() - EXPECTED.length()))
                .map(set ->
                        new CaseSet(set, files.getOrDefault(set + ".csv", ""), files.getOrDefault(set + EXPECTED, "")))
                .toList();
    }

    /** Whether it is designed; the others are checked. */
    public boolean isDesign() {
        return name.endsWith("-design");
    }

    public Comparison compare() {
        OpenedFile file = OpenedFile.table(table, name + ".csv");
        Results results = isDesign() ? Results.design(file) : Results.check(file);
        Map<String, Reported> elements = new HashMap<>();
        results.elements().forEach(result -> elements.put(result.input().name(), new Reported(result)));
        List<Figure> figures = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        // An error that makes no element invalid would otherwise go unseen.
        if (file.hasErrors() && results.elements().stream().noneMatch(result -> result.status() == Status.INVALID)) {
            problems.addAll(file.problems());
        }
        try {
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(expectations))) {
                Optional<Reported> element = Optional.ofNullable(elements.get(row.get("name")));
                String symbol = row.get("symbol");
                figures.add(new Figure(
                        row.get("name"),
                        symbol,
                        row.get("expected").strip(),
                        row.get("tolerance").strip(),
                        row.get("origin").strip(),
                        element.map(found -> found.values(symbol)).orElse(List.of()),
                        element.map(found -> found.unit(symbol)).orElse(Unit.NONE)));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            problems.add(Problem.at(Problem.Severity.ERROR, name + EXPECTED, Text.of(String.valueOf(e.getMessage()))));
        }
        return new Comparison(this, results, figures, problems);
    }
}
