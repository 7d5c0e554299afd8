package org.rigel.exchange;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.rigel.calc.text.Language;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.table.Remarks;

/** Writes results as CSV: one row for each element, with its governing check and all that stands beside its verdict. */
public final class CsvResults {
    private static final String COLUMNS =
            "name type status utilisation check clause case chosen reasons unchecked notes";
    static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    /** So many rows are worded at once, on all cores. */
    private static final int BATCH = 1000;

    private CsvResults() {}

    public static void write(Results results, Language language, Appendable out) throws IOException {
        FORMAT.printRecord(out, (Object[]) COLUMNS.split(" "));
        List<ElementResult> elements = results.elements();
        for (int from = 0; from < elements.size(); from += BATCH) {
            List<ElementResult> batch = elements.subList(from, Math.min(elements.size(), from + BATCH));
            out.append((elements.size() < BATCH ? batch.stream() : batch.parallelStream())
                    .map(result -> FORMAT.format(
                            row(result, language).map(CsvResults::asText).toArray()))
                    .collect(Collectors.joining("\n", "", "\n")));
        }
    }

    private static Stream<String> row(ElementResult result, Language language) {
        Optional<CheckResult> governing = result.governing();
        OptionalDouble utilisation = result.utilisation();
        Stream<String> verdict = Stream.of(
                result.input().name(),
                result.input().typeId(),
                result.status().id(),
                utilisation.isPresent() ? Json.number(utilisation.getAsDouble()) : "",
                governing.map(CheckResult::id).orElse(""),
                governing.map(check -> check.clause().in(Language.EN)).orElse(""),
                governing.map(CheckResult::caseName).orElse(""),
                Results.chosen(result).in(Language.EN));
        return Stream.concat(verdict, Remarks.of(result, language));
    }

    /** A spreadsheet would run a cell that starts as a formula does. */
    static String asText(String cell) {
        return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
