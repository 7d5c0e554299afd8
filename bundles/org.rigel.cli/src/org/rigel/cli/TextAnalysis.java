package org.rigel.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.exchange.AnalysisResults;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;

/** Writes the results of an analysis as tables, under a heading for each load case and combination. */
record TextAnalysis(Language language, Writer out) {
    void write(AnalysisResults results, Set<ResultTable> tables) throws IOException {
        for (AnalysisResults.Entry entry : results.entries()) {
            Situation situation = entry.situation();
            out.write(Terminal.harmless(heading(entry).in(language)) + "\n\n");
            for (ResultTable table : situation.stable() ? tables : Set.<ResultTable>of()) {
                out.write(table.title().in(language) + "\n");
                for (String line : Terminal.aligned(cells(table, entry.rows(table)))) {
                    out.write(line + "\n");
                }
                out.write("\n");
            }
        }
    }

    private static Text heading(AnalysisResults.Entry entry) {
        Situation situation = entry.situation();
        List<Text> parts = new ArrayList<>();
        parts.add(Wordings.MESSAGES.text(
                "analysis." + entry.kind(),
                entry.frame().name(),
                situation.name(),
                situation.loading().formula()));
        parts.add(Wordings.MESSAGES.text(
                !situation.stable()
                        ? "analysis.unstable"
                        : situation.solution().isSecondOrder() ? "analysis.second-order" : "analysis.first-order"));
        situation.alphaCr().ifPresent(alpha -> parts.add(Text.join(" = ", List.of("α_cr", alpha))));
        return Text.join("; ", parts);
    }

    private List<List<String>> cells(ResultTable table, Stream<ResultTable.Row> rows) {
        List<List<String>> cells = new ArrayList<>();
        List<ResultTable.Heading> headings = table.headings();
        cells.add(Stream.concat(
                        Stream.of(Wordings.MESSAGES.text("analysis.name").in(language)),
                        headings.stream()
                                .map(heading ->
                                        heading.name() + " [" + heading.unit().in(language) + "]"))
                .toList());
        rows.forEach(row -> row.lines()
                .forEach(line -> cells.add(Stream.concat(
                                Stream.of(row.name()),
                                IntStream.range(0, line.length)
                                        .mapToObj(i -> Numbers.rounded(
                                                headings.get(i).unit().fromBase(line[i]), language)))
                        .toList())));
        return cells;
    }
}
