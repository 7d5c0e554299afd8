package org.rigel.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rigel.calc.Slots;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Text;
import org.rigel.engine.column.Column;

/** Words what a check finds wrong with an input: the place, the value and the remedy. */
final class InputProblems {
    private InputProblems() {}

    static Problem missing(ElementInput input, int row, Column column) {
        ElementType type = input.type().orElseThrow();
        Text label = type.label(column.symbol()).orElse(Text.verbatim(column.name()));
        Text message = Wordings.MESSAGES.text(column.isOpen() ? "cell.open" : "cell.missing", column.name(), label);
        Text helped = type.help(column)
                .map(help -> Text.join(" ", List.of(message, help)))
                .orElse(message);
        return at(input, row, column.symbol(), column.isPerCase(), helped);
    }

    static Problem invalid(ElementInput input, int row, Symbol symbol, Text remedy) {
        Slots values = input.values(row);
        Optional<Column> column = input.type().orElseThrow().column(symbol).filter(known -> values.has(symbol));
        if (column.isEmpty()) {
            return at(input, row, symbol, false, Wordings.MESSAGES.text("cell.bare", symbol.name(), remedy));
        }
        Object stored = column.get().toStored(values.value(symbol));
        Text shown = language -> column.get().format(stored, language);
        return at(input, row, symbol, false, Wordings.MESSAGES.text("cell", symbol.name(), shown, remedy));
    }

    private static Problem at(ElementInput input, int row, Symbol symbol, boolean perCase, Text message) {
        boolean ofRow = perCase || IntStream.range(0, input.caseCount()).anyMatch(any -> input.variesIn(any, symbol));
        return new Problem(
                Problem.Severity.ERROR,
                input.name(),
                ofRow ? input.location(row) : input.location(),
                symbol.name(),
                ofRow ? row : Problem.NO_ROW,
                message);
    }
}
