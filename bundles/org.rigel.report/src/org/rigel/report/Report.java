package org.rigel.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Clause;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.engine.Code;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.Release;
import org.rigel.exchange.Results;
import org.rigel.model.Project;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;

/**
 * Composes the calculation report. It reads the project only while it is called; the document's sections are worked
 * later, from the results, on the thread that writes them.
 */
public final class Report {
    private final Wording wording;
    private final Depth depth;

    public Report(Style style, Depth depth) {
        this.wording = new Wording(style);
        this.depth = depth;
    }

    /**
     * The whole report on some results of a project.
     *
     * @param fallbackTitle for a project that has none, such as the name of its file
     * @param today for a project that has no date
     */
    public Document of(Project project, Results results, String fallbackTitle, LocalDate today) {
        String title = or(project.getTitle(), fallbackTitle);
        List<Block> blocks = new ArrayList<>();
        blocks.add(titleBlock(project, title, today));
        blocks.add(wording.section("codes", Block.Folding.NEVER, () -> codes(results)));
        Summary summary = new Summary(wording, results, depth != Depth.SUMMARY);
        blocks.add(wording.section("summary", Block.Folding.NEVER, summary::blocks));
        Map<String, List<Problem>> problems = new HashMap<>();
        results.problems()
                .forEach(problem -> problems.computeIfAbsent(problem.element(), unused -> new ArrayList<>())
                        .add(problem));
        for (int i = 0; depth != Depth.SUMMARY && i < results.elements().size(); i++) {
            ElementResult result = results.elements().get(i);
            blocks.add(new ElementChapter(wording, result, depth)
                    .section(i + 1, problems.getOrDefault(result.input().name(), List.of())));
        }
        return new Document(wording.language(), title, blocks);
    }

    /** The calculation of one element alone, for a view beside its form. */
    public Document of(ElementResult result) {
        Block section = new ElementChapter(wording, result, depth).section(0, result.problems());
        return new Document(wording.language(), result.input().name(), List.of(section));
    }

    private Block titleBlock(Project project, String title, LocalDate today) {
        String date = today.format(DateTimeFormatter.ofPattern(wording.of("date-pattern")));
        List<Block.Fact> facts = Stream.of(
                        fact("designation", project.getDesignation()),
                        fact("site", project.getSite()),
                        fact("organisation", project.getOrganisation()),
                        fact("stage", project.getStage()),
                        fact("revision", project.getRevision()),
                        fact("date", or(project.getDate(), date)),
                        fact("program", Release.name()))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
        List<String> captions = List.of(wording.of("sign.name"), wording.of("sign.signature"), wording.of("sign.date"));
        List<Block.Signature> signatures = List.of(
                new Block.Signature(wording.of("title.author"), or(project.getAuthor(), ""), captions),
                new Block.Signature(wording.of("title.checker"), or(project.getChecker(), ""), captions));
        return new Block.TitleBlock(wording.of("title"), title, facts, signatures);
    }

    private Block.Fact fact(String key, @Nullable String value) {
        return new Block.Fact(wording.of("title." + key), or(value, ""));
    }

    private static String or(@Nullable String value, String otherwise) {
        return value == null || value.isBlank() ? otherwise : value;
    }

    private List<Block> codes(Results results) {
        Map<Code, Set<String>> standards = new LinkedHashMap<>();
        for (ElementResult result : results.elements()) {
            result.input().type().ifPresent(type -> {
                Set<String> cited = standards.computeIfAbsent(type.code(), unused -> new TreeSet<>());
                result.checks().stream()
                        .map(check -> check.clause().standard())
                        .filter(standard -> !standard.equals(Clause.INPUT.standard())
                                && !standard.equals(Clause.MECHANICS.standard()))
                        .forEach(standard -> cited.add(standard.name().in(wording.language())));
            });
        }
        List<List<Inline>> rows = new ArrayList<>();
        standards.forEach((code, cited) -> rows.add(
                List.of(wording.words(code.title()), wording.words(code.source()), wording.words(Text.of(cited)))));
        return List.of(new Block.Table(Block.Purpose.LIST, wording.head("code", "source", "standards"), rows));
    }
}
