package org.rigel.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.Note;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.Results;
import org.rigel.exchange.SharedNote;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** Every verdict in one table, then the errors of the input, then each note once with the elements that carry it. */
final class Summary {
    private final Wording wording;
    private final Results results;
    private final boolean linked;

    Summary(Wording wording, Results results, boolean linked) {
        this.wording = wording;
        this.results = results;
        this.linked = linked;
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Inline tally = new Inline.Words(wording.of("tally", results.elements().size(), results.tally()));
        blocks.add(new Block.Paragraph(Inline.run(wording.verdict(results.status()), tally)));
        blocks.add(verdicts());
        blocks.addAll(problems(wording, results.problems()));
        List<Inline> reasons = new ArrayList<>();
        for (ElementResult result : results.elements()) {
            ElementChapter.reasons(result)
                    .forEach(reason -> reasons.add(Inline.run(wording.words(reason), names(List.of(result)))));
        }
        Map<Note.Kind, List<Inline>> notes = new EnumMap<>(Map.of(Note.Kind.REASON, reasons));
        for (SharedNote note : SharedNote.gather(results.elements(), wording.language())) {
            notes.computeIfAbsent(note.kind(), unused -> new ArrayList<>())
                    .add(Inline.run(new Inline.Words(note.text()), names(note.elements())));
        }
        notes.values().removeIf(List::isEmpty);
        notes.forEach((kind, items) -> blocks.add(wording.notes(kind, items)));
        return blocks;
    }

    private Block verdicts() {
        List<List<Inline>> rows = new ArrayList<>();
        for (ElementResult result : results.elements()) {
            int number = rows.size() + 1;
            String name = result.input().name();
            Optional<CheckResult> governing = result.governing();
            rows.add(List.of(
                    new Inline.Aside(String.valueOf(number)),
                    linked ? new Inline.Link(ElementChapter.id(number), name) : new Inline.Words(name),
                    wording.words(ElementChapter.typeTitle(result)),
                    governing
                            .map(check -> Inline.run(wording.words(check.title()), wording.aside(check.clause())))
                            .orElse(Wording.NOTHING),
                    new Inline.Words(governing
                            .map(check -> InputTables.caseName(result.input(), check.row()))
                            .orElse("")),
                    wording.utilisation(result.utilisation(), result.status()),
                    wording.verdict(result.status())));
        }
        return Block.Table.of(
                Block.Purpose.LIST,
                wording.head("number", "element", "type", "governing", "case", "utilisation", "status"),
                rows);
    }

    static List<Block> problems(Wording wording, List<Problem> problems) {
        List<Block> blocks = new ArrayList<>();
        for (Problem.Severity severity : Problem.Severity.values()) {
            List<Inline> items = problems.stream()
                    .filter(problem -> problem.severity() == severity)
                    .map(problem -> Inline.run(
                            wording.words(problem.message()),
                            new Inline.Aside("(" + (problem.element() + " " + problem.location()).strip() + ")")))
                    .toList();
            if (!items.isEmpty()) {
                blocks.add(
                        severity == Problem.Severity.ERROR
                                ? new Block.Notes(Note.Kind.REASON, wording.of("errors"), items)
                                : new Block.Notes(Note.Kind.WARNING, wording.of("warnings"), items));
            }
        }
        return blocks;
    }

    private Inline names(List<ElementResult> elements) {
        if (elements.size() > 1 && elements.size() == results.elements().size()) {
            return new Inline.Aside("(" + wording.of("names.all") + ")");
        }
        // With no chapters, this list is the only place that says which elements a note bears on.
        return new Inline.Aside("(" + wording.names(elements, linked ? Wording.MOST_NAMES : elements.size()) + ")");
    }
}
