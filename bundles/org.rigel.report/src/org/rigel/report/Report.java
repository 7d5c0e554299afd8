package org.rigel.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.print.Style;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.Release;
import org.rigel.exchange.Results;
import org.rigel.frames.FrameResult;
import org.rigel.model.Frame;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;
import org.rigel.report.frame.FrameChapter;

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
        Basis basis = new Basis(wording, results);
        List<Block.Section> chapters = new ArrayList<>();
        chapters.add(wording.chapter("codes", basis::codes));
        chapters.add(wording.chapter("summary", new Summary(wording, results, depth != Depth.SUMMARY)::blocks));
        if (basis.hasMaterials()) {
            chapters.add(wording.chapter("materials", basis::materials));
        }
        Block.Table combinations = basis.combinations(project);
        if (!combinations.rows().isEmpty()) {
            chapters.add(wording.chapter("combinations", () -> List.of(combinations)));
        }
        chapters.addAll(frames(project, results));
        Map<String, List<Problem>> problems = new HashMap<>();
        results.problems()
                .forEach(problem -> problems.computeIfAbsent(problem.element(), unused -> new ArrayList<>())
                        .add(problem));
        for (int i = 0; depth != Depth.SUMMARY && i < results.elements().size(); i++) {
            ElementResult result = results.elements().get(i);
            chapters.add(new ElementChapter(wording, result, depth)
                    .section(i + 1, problems.getOrDefault(result.input().name(), List.of())));
        }
        if (results.elements().stream().anyMatch(result -> !result.takeoff().isEmpty())) {
            chapters.add(wording.chapter("quantities", () -> new Quantities(wording, results.elements()).blocks()));
        }
        String hash = Fingerprint.of(results.elements());
        List<Block> blocks = new ArrayList<>();
        blocks.add(titleBlock(project, title, today, scope(project, results), hash));
        blocks.add(new Block.Contents(
                wording.of("contents"),
                chapters.stream()
                        .map(chapter -> new Inline.Link(chapter.id(), chapter.title()))
                        .toList()));
        blocks.addAll(chapters);
        String stamp = (or(project.getDesignation(), "") + " · " + Release.name() + " · " + wording.of("stamp", hash))
                .replaceFirst("^ · ", "");
        return new Document(wording.language(), title, stamp, blocks);
    }

    private List<Block.Section> frames(Project project, Results results) {
        List<Frame> frames = new ArrayList<>(Projects.frames(project));
        List<Block.Section> chapters = new ArrayList<>();
        for (FrameResult result : results.frames()) {
            frames.stream().filter(result.input()::isOf).findFirst().ifPresent(frame -> {
                frames.remove(frame);
                chapters.add(new FrameChapter(wording.style(), depth, frame, result).section(chapters.size() + 1));
            });
        }
        return chapters;
    }

    /** A report on some elements must not be taken for one on the whole project. */
    private String scope(Project project, Results results) {
        int all = Projects.elements(project).size();
        int shown = results.elements().size();
        boolean some = shown < all && !results.merged();
        return wording.of(some ? "scope.some" : "scope.all", depth, shown, some ? all : shown);
    }

    /** The calculation of one element alone, for a view beside its form. */
    public Document of(ElementResult result) {
        Block section = new ElementChapter(wording, result, depth).section(0, result.problems());
        return new Document(wording.language(), result.input().name(), "", List.of(section));
    }

    private Block titleBlock(Project project, String title, LocalDate today, String scope, String hash) {
        String date = today.format(DateTimeFormatter.ofPattern(wording.of("date-pattern")));
        List<Block.Fact> facts = Stream.of(
                        fact("designation", project.getDesignation()),
                        fact("site", project.getSite()),
                        fact("organisation", project.getOrganisation()),
                        fact("stage", project.getStage()),
                        fact("revision", project.getRevision()),
                        fact("date", or(project.getDate(), date)),
                        fact("scope", scope),
                        fact("program", Release.name()),
                        fact("hash", hash))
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
}
