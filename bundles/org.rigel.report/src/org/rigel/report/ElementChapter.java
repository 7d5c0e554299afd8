package org.rigel.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Sketch;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** One element: its verdict with all that stands beside it, its sketch, its inputs, and each check. */
final class ElementChapter {
    private final Wording wording;
    private final ElementResult result;
    private final Depth depth;

    ElementChapter(Wording wording, ElementResult result, Depth depth) {
        this.wording = wording;
        this.result = result;
        this.depth = depth;
    }

    static String id(int number) {
        return "element-" + number;
    }

    static Text typeTitle(ElementResult result) {
        return result.input()
                .type()
                .map(ElementType::title)
                .orElse(Text.verbatim(result.input().typeId()));
    }

    /** The reasons of its checks, each after the name of its check. */
    static List<Text> reasons(ElementResult result) {
        return result.checks().stream()
                .flatMap(check ->
                        check.reasons().stream().map(reason -> Text.join(": ", List.of(check.title(), reason))))
                .toList();
    }

    /** The number 0 stands for an element alone, beside its form and its sketch: neither number nor sketch is shown. */
    Block.Section section(int number, List<Problem> problems) {
        Inline heading = Inline.run(
                new Inline.Words(
                        (number == 0 ? "" : number + ". ") + result.input().name()),
                wording.aside(typeTitle(result)));
        Inline marks = Inline.run(
                wording.utilisation(result.utilisation(), result.status()), wording.verdict(result.status()));
        return new Block.Section(
                id(number), heading, marks, Block.Folding.NEVER, () -> body(id(number), problems, number > 0));
    }

    private List<Block> body(String id, List<Problem> problems, boolean sketched) {
        List<Block> blocks =
                new ArrayList<>(result.status() == Status.INVALID ? Summary.problems(wording, problems) : List.of());
        List<CheckResult> checks = result.explain();
        Set<String> worked = worked(checks);
        if (checks.stream().anyMatch(ElementChapter::hasVerdict)) {
            blocks.add(verdicts(id, checks, worked));
        }
        for (Note.Kind kind : Note.Kind.values()) {
            List<? extends Text> notes = kind == Note.Kind.REASON ? reasons(result) : result.notes(kind);
            if (!notes.isEmpty()) {
                blocks.add(
                        wording.notes(kind, notes.stream().map(wording::words).toList()));
            }
        }
        result.input().type().ifPresent(type -> {
            blocks.addAll(figures(sketched));
            blocks.add(new Block.Section(
                    id + ".inputs",
                    new Inline.Words(wording.of("inputs")),
                    Wording.NOTHING,
                    Block.Folding.OPEN,
                    new InputTables(wording, type, result.input(), checks)::blocks));
            checks.stream()
                    .filter(check -> worked.contains(check.id()))
                    .forEach(check -> blocks.add(check(id, type, check)));
        });
        return blocks;
    }

    /** The sketch and the diagrams, under the governing load case. */
    private List<Block> figures(boolean sketched) {
        int row = result.governing().map(CheckResult::row).orElse(0);
        String name = result.input().name();
        String subject = result.input().caseCount() == 1
                ? name
                : wording.of("under-case", name, InputTables.caseName(result.input(), row));
        List<Block> figures = new ArrayList<>();
        if (sketched) {
            result.sketch(row, wording.language(), Sketch.WIDE)
                    .ifPresent(scene -> figures.add(new Block.Figure(scene, wording.of("figure.sketch", subject))));
        }
        result.diagrams(row, wording.language(), Sketch.WIDE)
                .forEach(scene -> figures.add(new Block.Figure(scene, wording.of("figure.diagram", subject))));
        return figures;
    }

    /** A step that only derives values neither passes nor fails. */
    private static boolean hasVerdict(CheckResult check) {
        return check.status() != Status.PASS
                || check.utilisation().isPresent()
                || check.steps().stream().anyMatch(step -> step.kind() == Step.Kind.RULE);
    }

    private boolean isDecisive(CheckResult check) {
        return check.status() != Status.PASS
                || result.governing()
                        .filter(governing -> governing.id().equals(check.id()))
                        .isPresent();
    }

    /** The checks whose calculation is shown: at least the decisive ones, and those that derive what they use. */
    private Set<String> worked(List<CheckResult> checks) {
        Set<String> worked = new HashSet<>();
        Set<Symbol> needed = new HashSet<>();
        for (int i = checks.size() - 1; i >= 0; i--) {
            CheckResult check = checks.get(i);
            List<Symbol> derived = check.steps().stream()
                    .flatMap(step -> step.symbol().stream())
                    .toList();
            if (depth == Depth.FULL
                    || isDecisive(check)
                    || !hasVerdict(check)
                    || derived.stream().anyMatch(needed::contains)) {
                worked.add(check.id());
                check.steps().forEach(step -> needed.addAll(step.operands().keySet()));
                derived.forEach(needed::remove);
            }
        }
        return worked;
    }

    private Block verdicts(String id, List<CheckResult> checks, Set<String> worked) {
        List<List<Inline>> rows = checks.stream()
                .filter(ElementChapter::hasVerdict)
                .map(check -> List.of(
                        worked.contains(check.id())
                                ? new Inline.Link(
                                        id + "-" + check.id(), check.title().in(wording.language()))
                                : wording.words(check.title()),
                        wording.words(check.clause()),
                        new Inline.Words(caseOf(check)),
                        wording.utilisation(check.utilisation(), check.status()),
                        wording.verdict(check.status())))
                .toList();
        return Block.Table.of(
                Block.Purpose.LIST, wording.head("check", "clause", "case", "utilisation", "status"), rows);
    }

    private String caseOf(CheckResult check) {
        return InputTables.caseName(result.input(), check.row());
    }

    private Block check(String id, ElementType type, CheckResult check) {
        String clause = check.clause().in(wording.language());
        Inline heading = Inline.run(
                wording.words(check.title()),
                new Inline.Aside(caseOf(check).isEmpty() ? clause : wording.of("under-case", clause, caseOf(check))));
        Inline marks = hasVerdict(check)
                ? Inline.run(wording.utilisation(check.utilisation(), check.status()), wording.verdict(check.status()))
                : Wording.NOTHING;
        boolean open = isDecisive(check) || result.governing().isEmpty();
        return new Block.Section(
                id + "-" + check.id(),
                heading,
                marks,
                open ? Block.Folding.OPEN : Block.Folding.CLOSED,
                () -> new StepTable(wording, type).blocks(check));
    }
}
