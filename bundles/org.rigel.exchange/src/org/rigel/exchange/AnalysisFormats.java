package org.rigel.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;

/** Writes the results of an analysis as JSON or CSV. A situation that is not stable has no numbers but its α_cr. */
public final class AnalysisFormats {
    private AnalysisFormats() {}

    public static void json(AnalysisResults results, Set<ResultTable> tables, Language language, Appendable out)
            throws IOException {
        out.append("{\n  \"results\": [");
        String separator = "\n    ";
        for (AnalysisResults.Entry entry : results.entries()) {
            Situation situation = entry.situation();
            Json head = new Json().open('{').member("name", situation.name()).member("kind", entry.kind());
            head.member("frame", entry.frame().name()).member("stable", situation.stable());
            head.member("order", situation.stable() && !situation.solution().isSecondOrder() ? "first" : "second");
            situation.alphaCr().ifPresent(alpha -> head.member("alpha_cr", alpha));
            out.append(separator).append(head.toString());
            for (ResultTable table : tables) {
                out.append(",\n      \"").append(table.id()).append("\": [");
                String between = "\n        ";
                for (Iterator<ResultTable.Row> rows = rows(entry, table); rows.hasNext(); between = ",\n        ") {
                    out.append(between).append(json(table, rows.next()));
                }
                out.append(']');
            }
            out.append('}');
            separator = ",\n    ";
        }
        JsonResults.endWith(results.problems(), language, out);
    }

    private static Iterator<ResultTable.Row> rows(AnalysisResults.Entry entry, ResultTable table) {
        return entry.situation().stable() ? entry.rows(table).iterator() : Collections.emptyIterator();
    }

    private static String json(ResultTable table, ResultTable.Row row) {
        Json json = new Json().open('{').member(table == ResultTable.REACTIONS ? "node" : "name", row.name());
        if (table != ResultTable.MEMBERS) {
            return members(json, table, row.lines().get(0)).toString();
        }
        json.key("stations").open('[');
        row.lines().forEach(line -> members(json.line(10).open('{'), table, line));
        return json.close(']').close('}').toString();
    }

    private static Json members(Json json, ResultTable table, double[] line) {
        for (int i = 0; i < line.length; i++) {
            ResultTable.Heading heading = table.headings().get(i);
            json.member(heading.name(), heading.unit().fromBase(line[i]));
        }
        return json.close('}');
    }

    /** One table: each row fills the columns of its own kind. */
    public static void csv(AnalysisResults results, Set<ResultTable> tables, Appendable out) throws IOException {
        List<String> start = List.of("frame", "result", "kind", "alpha_cr", "table", "name");
        List<String> columns = Stream.concat(
                        start.stream(),
                        tables.stream()
                                .flatMap(table -> table.headings().stream())
                                .map(ResultTable.Heading::name))
                .distinct()
                .toList();
        CsvResults.FORMAT.printRecord(out, columns.toArray());
        for (AnalysisResults.Entry entry : results.entries()) {
            Situation situation = entry.situation();
            for (ResultTable table : tables) {
                int[] places = table.headings().stream()
                        .map(ResultTable.Heading::name)
                        .mapToInt(columns::indexOf)
                        .toArray();
                List<String> cells = new ArrayList<>(List.of(
                        CsvResults.asText(entry.frame().name()),
                        CsvResults.asText(situation.name()),
                        entry.kind(),
                        situation.alphaCr().isPresent()
                                ? Json.number(situation.alphaCr().getAsDouble())
                                : "",
                        table.id()));
                cells.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
                for (Iterator<ResultTable.Row> rows = rows(entry, table); rows.hasNext(); ) {
                    ResultTable.Row row = rows.next();
                    cells.set(start.size() - 1, CsvResults.asText(row.name()));
                    for (double[] line : row.lines()) {
                        for (int i = 0; i < line.length; i++) {
                            cells.set(
                                    places[i],
                                    Json.number(table.headings().get(i).unit().fromBase(line[i])));
                        }
                        CsvResults.FORMAT.printRecord(out, cells.toArray());
                    }
                }
            }
        }
    }
}
