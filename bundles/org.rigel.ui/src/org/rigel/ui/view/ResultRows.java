package org.rigel.ui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Status;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.model.Element;
import org.rigel.ui.editor.Verdicts;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;

/** The rows under an element in the results, and the cells of every row. A row names its result, and never holds one. */
final class ResultRows {
    /** A heading over some elements. */
    record Heading(String title) {}

    /** A check under its governing load case, or under the one that it names. */
    record Check(Element element, String id, int row) {}

    /** A note or a problem. */
    record Remark(Element element, int index) {}

    private final OpenModel model;
    private final Map<ElementResult, Map<Integer, ElementResult>> byCase = new WeakHashMap<>();

    ResultRows(OpenModel model) {
        this.model = model;
    }

    OpenModel model() {
        return model;
    }

    boolean folds(Object row) {
        return row instanceof Heading
                || row instanceof Element
                || row instanceof Check check && check.row == Problem.NO_ROW && model.caseCount(check.element) > 1;
    }

    List<Object> children(Object row) {
        List<Object> children = new ArrayList<>();
        if (row instanceof Element element) {
            model.result(element).ifPresent(result -> {
                result.checks().stream()
                        .filter(ResultRows::hasVerdict)
                        .forEach(check -> children.add(new Check(element, check.id(), Problem.NO_ROW)));
                IntStream.range(0, remarks(result).size()).forEach(index -> children.add(new Remark(element, index)));
            });
        } else if (row instanceof Check check) {
            IntStream.range(0, model.caseCount(check.element))
                    .forEach(index -> children.add(new Check(check.element, check.id, index)));
        }
        return children;
    }

    static boolean hasVerdict(CheckResult check) {
        return check.utilisation().isPresent() || check.status() != Status.PASS;
    }

    Optional<CheckResult> resultOf(Check check) {
        return model.result(check.element)
                .filter(result -> check.row < result.input().caseCount())
                .map(result -> check.row == Problem.NO_ROW
                        ? result
                        : byCase.computeIfAbsent(result, unused -> new HashMap<>())
                                .computeIfAbsent(
                                        check.row,
                                        row -> Checker.check(result.input().only(row))))
                .flatMap(result -> result.checks().stream()
                        .filter(own -> own.id().equals(check.id))
                        .findFirst());
    }

    Cell cell(Object row, ResultOrder column) {
        if (row instanceof Element element) {
            return column == ResultOrder.ELEMENT
                    ? Verdicts.name(model, element)
                    : model.result(element)
                            .map(result -> cell(result, column))
                            .orElse(Cell.of(column == ResultOrder.STATUS ? Wordings.say("checking") : "")
                                    .in(Palette.MUTED));
        }
        if (row instanceof Check check) {
            return resultOf(check)
                    .map(result -> cell(result, column))
                    .orElse(Cell.of(column == ResultOrder.CHECK ? "—" : ""));
        }
        if (column != ResultOrder.ELEMENT) {
            return Cell.of("");
        }
        if (row instanceof Remark remark) {
            return Cell.of(model.result(remark.element)
                            .flatMap(result ->
                                    remarks(result).stream().skip(remark.index).findFirst())
                            .map(Wordings::shown)
                            .orElse(""))
                    .in(Palette.WARY)
                    .across(Palette.PAPER);
        }
        return Cell.of(((Heading) row).title).bold().across(Palette.BAND);
    }

    private static List<Text> remarks(ElementResult result) {
        return Stream.concat(
                        result.problems().stream().map(Problem::message),
                        result.notes().stream().map(note -> Text.join(": ", List.of(note.kind(), note))))
                .toList();
    }

    /** An element that only gives values is known by the last of its steps. */
    private static Cell cell(ElementResult result, ResultOrder column) {
        return switch (column) {
            case UTILISATION -> Cell.of(result.utilisation(), result.status());
            case STATUS -> Cell.verdict(result);
            case NOTES ->
                Cell.of(Text.of(result.notes().isEmpty() ? List.of() : remarks(result)))
                        .drawn(Piece.text(
                                result.notes().isEmpty()
                                        ? ""
                                        : String.valueOf(result.notes().size()),
                                Face.PLAIN,
                                Palette.WARY));
            default ->
                result.governing()
                        .or(() -> result.checks().stream().reduce((earlier, later) -> later))
                        .map(check -> cell(check, column))
                        .orElse(Cell.of(Text.of(
                                column == ResultOrder.CHECK
                                        ? result.problems().stream()
                                                .map(problem -> subject(result, problem))
                                                .limit(1)
                                                .toList()
                                        : List.of())));
        };
    }

    /** The field to mend. The whole message is in the row below. */
    private static Text subject(ElementResult result, Problem problem) {
        return result.input()
                .type()
                .flatMap(type -> type.column(problem.column()).flatMap(column -> type.label(column.symbol())))
                .orElse(problem.message());
    }

    private static Cell cell(CheckResult check, ResultOrder column) {
        return switch (column) {
            case CHECK -> Cell.of(check.title());
            case CLAUSE -> Cell.of(check.clause()).in(Palette.MUTED);
            case CASE -> Cell.of(check.caseName());
            case UTILISATION -> Cell.of(check.utilisation(), check.status());
            case STATUS -> Cell.of(check.status());
            case ELEMENT, NOTES -> Cell.of("");
        };
    }
}
