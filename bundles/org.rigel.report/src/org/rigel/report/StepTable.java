package org.rigel.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementType;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** The calculation of one check. Each step reads: what it is, formula, the same with numbers, result, clause. */
final class StepTable {
    private final Wording wording;
    private final ElementType type;

    StepTable(Wording wording, ElementType type) {
        this.wording = wording;
        this.type = type;
    }

    List<Block> blocks(CheckResult check) {
        List<List<Inline>> rows = new ArrayList<>();
        Set<Symbol> shown = new HashSet<>();
        for (Step step : check.steps()) {
            rows.add(List.of(new Inline.Words(what(step)), calculation(step), wording.aside(step.clause())));
            step.symbol().ifPresent(shown::add);
        }
        // A step that only derives values may have set some with no line, and they are its whole point.
        if (check.utilisation().isEmpty()) {
            check.values().stream()
                    .filter(value -> shown.add(value.symbol())
                            && type.column(value.symbol()).isEmpty())
                    .forEach(value -> rows.add(List.of(
                            new Inline.Words(wording.label(type, value.symbol())),
                            valued(value.symbol(), value.value()),
                            Wording.NOTHING)));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Table(Block.Purpose.STEPS, List.of(), rows)));
        Map<Note.Kind, List<Inline>> notes = new EnumMap<>(Note.Kind.class);
        check.notes()
                .forEach(note -> notes.computeIfAbsent(note.kind(), unused -> new ArrayList<>())
                        .add(wording.words(note)));
        notes.forEach((kind, items) ->
                blocks.add(wording.notes(kind, items.stream().distinct().toList())));
        return blocks;
    }

    private String what(Step step) {
        return switch (step.kind()) {
            case BRANCH -> wording.of(step.holds() ? "step.branch" : "step.branch-not");
            case LIMIT -> wording.of("step.limit");
            case RULE -> wording.of("step.rule");
            default -> wording.label(type, step.symbol().orElseThrow());
        };
    }

    private Inline calculation(Step step) {
        List<Inline> parts = new ArrayList<>();
        boolean taken = step.kind() == Step.Kind.TAKEN || step.kind() == Step.Kind.GIVEN;
        parts.add(taken ? valued(step.symbol().orElseThrow(), step.result()) : formula(step));
        if (step.kind() == Step.Kind.GIVEN) {
            parts.add(new Inline.Aside(wording.of("step.given")));
        }
        if (taken && !step.operands().isEmpty()) {
            parts.add(new Inline.Aside(wording.of("step.for")));
            parts.add(wording.listed(type, step.operands()));
        }
        if (!step.remarks().isEmpty()) {
            parts.add(new Inline.Aside("(" + Text.of(step.remarks()).in(wording.language()) + ")"));
        }
        if (step.kind() == Step.Kind.RULE || step.kind() == Step.Kind.LIMIT) {
            parts.add(wording.verdict(step.holds() ? Status.PASS : Status.FAIL));
        }
        return new Inline.Run(parts);
    }

    /** The colon between a condition and its numbers must not start a line. */
    private Inline formula(Step step) {
        List<Typeset> pieces = step.printToBeChecked(wording.style());
        if (step.result() instanceof Boolean && pieces.size() == 2 && pieces.get(1) instanceof Typeset.Row numbers) {
            List<Typeset> items = numbers.items();
            return Wording.formula(
                    Typeset.row(pieces.get(0), items.get(0)), new Typeset.Row(items.subList(1, items.size())));
        }
        return new Inline.Formula(pieces);
    }

    private Inline valued(Symbol symbol, Object value) {
        return Wording.isNumeric(symbol)
                ? Wording.formula(wording.equation(symbol, value))
                : new Inline.Words(wording.value(type, symbol, value));
    }
}
