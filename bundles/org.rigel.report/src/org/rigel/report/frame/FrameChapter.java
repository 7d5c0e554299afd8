package org.rigel.report.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.print.Style;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Combinations;
import org.rigel.frames.FrameAnalysis;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;
import org.rigel.frames.picture.Captions;
import org.rigel.frames.picture.Force;
import org.rigel.frames.picture.FramePicture;
import org.rigel.frames.picture.Marks;
import org.rigel.frames.picture.Tabulation;
import org.rigel.model.Frame;
import org.rigel.model.LimitState;
import org.rigel.report.Depth;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** One frame: what it is, its loads, how it was analysed and why, its diagrams and its reactions. */
public final class FrameChapter {
    private static final Unit KILOGRAM = Unit.of("kg");

    private final Phrases phrases;
    private final FrameResult result;
    private final FrameInput input;
    private final Depth depth;
    private final FrameTables tables;
    private final List<Situation> ultimate;

    /** Call it on the thread that edits the model, which must be that of the result. */
    public FrameChapter(Style style, Depth depth, Frame frame, FrameResult result) {
        phrases = new Phrases(style);
        this.result = result;
        this.depth = depth;
        input = result.input();
        tables = new FrameTables(phrases, frame, result);
        ultimate = result.situations().stream()
                .filter(each -> each.loading().isUltimate())
                .toList();
    }

    public Block.Section section(int number) {
        String id = "frame-" + number;
        return new Block.Section(
                id,
                phrases.words(phrases.of("title", input.name())),
                Inline.run(),
                Block.Folding.NEVER,
                () -> body(id));
    }

    private List<Block> body(String id) {
        List<Block> blocks =
                new ArrayList<>(List.of(phrases.figure(FramePicture.scheme(input), Marks.names(true, true))));
        blocks.add(0, phrases.paragraph(input.settings().plane() ? "plane" : "spatial"));
        result.analysis()
                .ifPresentOrElse(
                        analysis -> blocks.add(result.massChange()
                                .<Block>map(change -> new Block.Paragraph(phrases.words(change)))
                                .orElseGet(() -> phrases.paragraph(
                                        "mass", KILOGRAM.amount(analysis.model().mass())))),
                        () -> blocks.add(phrases.paragraph(input.settings().stored() ? "stored" : "not-analysed")));
        if (depth != Depth.SUMMARY) {
            blocks.add(part(id, "parts", Block.Folding.CLOSED, () -> List.of(tables.nodes, tables.members)));
            blocks.add(part(id, "loads", Block.Folding.OPEN, this::loads));
        }
        if (!result.situations().isEmpty()) {
            blocks.add(part(id, "method", Block.Folding.OPEN, this::method));
        }
        blocks.add(part(id, "diagrams", Block.Folding.OPEN, this::diagrams));
        result.analysis()
                .ifPresent(
                        analysis -> blocks.add(part(id, "reactions", Block.Folding.OPEN, () -> reactions(analysis))));
        if (depth == Depth.FULL && !ultimate.isEmpty()) {
            blocks.add(part(id, "forces", Block.Folding.CLOSED, () -> extremes(ResultTable.MEMBERS, "member")));
        }
        return blocks;
    }

    private Block part(String id, String key, Block.Folding folding, Supplier<List<Block>> body) {
        return new Block.Section(id + "." + key, phrases.words(phrases.of("part." + key)), Inline.run(), folding, body);
    }

    private List<FrameInput.Loading> cases() {
        return input.loadings().stream()
                .filter(loading -> loading.state().isEmpty() && tables.hasLoads(loading.name()))
                .toList();
    }

    private List<Block> loads() {
        List<Block> blocks = new ArrayList<>();
        for (FrameInput.Loading loading : cases()) {
            blocks.add(tables.loads(loading.name()));
            blocks.add(phrases.figure(FramePicture.loads(input, loading), Marks.NONE));
        }
        return blocks;
    }

    private List<Block> method() {
        List<Block> blocks = new ArrayList<>(List.of(phrases.paragraph("analysis")));
        result.notes().stream()
                .collect(Collectors.groupingBy(
                        Note::kind, TreeMap::new, Collectors.mapping(phrases::words, Collectors.toList())))
                .forEach((kind, notes) ->
                        blocks.add(new Block.Notes(kind, phrases.words(kind).text(), notes)));
        Map<LimitState, Map<FrameInput.Loading, List<Situation>>> states = new TreeMap<>();
        result.situations()
                .forEach(each -> states.computeIfAbsent(
                                each.loading().state().orElseThrow(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(each.loading(), unused -> new ArrayList<>())
                        .add(each));
        List<List<Inline>> rows = new ArrayList<>();
        states.forEach((state, combinations) -> {
            rows.add(List.of(phrases.words(Combinations.meaning(state))));
            combinations.values().forEach(own -> rows.add(combination(own)));
        });
        blocks.add(Block.Table.of(
                Block.Purpose.LIST, phrases.head("combination", "terms", "lean", "alpha", "order"), rows));
        return blocks;
    }

    private List<Inline> combination(List<Situation> own) {
        Situation first = own.get(0);
        String order = !own.stream().allMatch(Situation::stable)
                ? "unstable"
                : first.solution().isSecondOrder() ? "second" : "first";
        return List.of(
                phrases.words(first.loading().name()),
                phrases.words(first.loading().formula()),
                phrases.words(own.stream().map(Situation::lean).collect(Collectors.joining(", "))),
                phrases.words(first.alphaCr().isPresent() ? first.alphaCr().getAsDouble() : ""),
                phrases.words(phrases.of("order." + order)));
    }

    private List<Block> diagrams() {
        List<FramePicture> pictures = new ArrayList<>();
        for (Force force : Force.values()) {
            if (!ultimate.isEmpty()) {
                pictures.add(FramePicture.forces(input, force, ultimate));
            }
        }
        pictures.removeIf(FramePicture::isBlank);
        result.mostDeflected().ifPresent(worst -> pictures.add(FramePicture.deflection(input, worst)));
        result.softest().ifPresent(worst -> pictures.add(FramePicture.buckling(input, worst)));
        pictures.add(FramePicture.utilisation(result));
        List<Block> blocks = new ArrayList<>();
        pictures.forEach(picture -> blocks.add(phrases.figure(picture, Marks.NONE)));
        if (!ultimate.isEmpty()) {
            // The heading stays on a page with the first picture.
            blocks.add(1, phrases.paragraph("signs"));
        }
        return blocks;
    }

    private List<Block> reactions(FrameAnalysis analysis) {
        List<Block> blocks = new ArrayList<>(List.of(phrases.paragraph("reactions")));
        try {
            List<List<Inline>> rows = new ArrayList<>();
            List<Inline> head = List.of();
            for (Situation situation : analysis.solve(cases(), false, false)) {
                Tabulation table = Tabulation.of(ResultTable.REACTIONS, input, situation);
                head = row(phrases.head("node"), table, column -> table.title(column, phrases.style()));
                rows.add(List.of(phrases.words(phrases.of("case", situation.name()))));
                table.lines()
                        .forEach(line -> rows.add(row(
                                List.of(phrases.words(line.name())),
                                table,
                                column -> table.cell(line, column, phrases.style()))));
            }
            if (!rows.isEmpty()) {
                blocks.add(new Block.Table(Block.Purpose.FIGURES, head, rows));
            }
        } catch (FrameException e) {
            e.problems().forEach(problem -> blocks.add(new Block.Paragraph(phrases.words(problem.message()))));
        }
        if (!ultimate.isEmpty()) {
            blocks.addAll(extremes(ResultTable.REACTIONS, "node"));
        }
        return blocks;
    }

    private List<Block> extremes(ResultTable kind, String part) {
        Tabulation table = Tabulation.extremes(kind, input, ultimate);
        List<List<Inline>> rows = table.lines().stream()
                .map(line -> row(
                        List.of(phrases.words(line.name()), phrases.words(line.situation())),
                        table,
                        column -> table.cell(line, column, phrases.style())))
                .toList();
        List<Inline> head =
                row(phrases.head(part, "combination"), table, column -> table.title(column, phrases.style()));
        return List.of(
                phrases.paragraph("extremes", Captions.subject(ultimate)),
                new Block.Table(Block.Purpose.FIGURES, head, rows));
    }

    private List<Inline> row(List<Inline> first, Tabulation table, IntFunction<String> cell) {
        return Stream.concat(
                        first.stream(),
                        IntStream.range(0, table.headings().size())
                                .mapToObj(cell)
                                .map(phrases::words))
                .toList();
    }
}
