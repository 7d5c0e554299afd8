package org.rigel.report.verification;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.exchange.Release;
import org.rigel.exchange.cases.CodeNotes;
import org.rigel.exchange.cases.Comparison;
import org.rigel.exchange.cases.Figure;
import org.rigel.exchange.cases.Verification;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;

/** Composes the verification manual: for each code, its printed figures, its computed ones, and where it leaves its source. */
public final class Manual {
    private static final Messages MESSAGES = Messages.beside(Manual.class);
    private static final List<Note.Kind> LISTED =
            List.of(Note.Kind.DEPARTURE, Note.Kind.UNCONFIRMED, Note.Kind.EXTENSION);

    private final Language language;

    public Manual(Language language) {
        this.language = language;
    }

    public Document of(List<Verification> codes, LocalDate today) {
        List<Block.Section> chapters = new ArrayList<>();
        chapters.add(section("summary", say("summary"), () -> summary(codes)));
        codes.forEach(code -> chapters.add(new Block.Section(
                idOf(code),
                words(code.code().title()),
                verdict(code.status()),
                Block.Folding.OPEN,
                () -> chapter(code))));
        List<Block.Fact> facts = List.of(
                new Block.Fact(say("date"), today.toString()),
                new Block.Fact(say("system"), System.getProperty("os.name") + " " + System.getProperty("os.arch")),
                new Block.Fact("Java", Runtime.version().toString()));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.TitleBlock(say("title"), Release.name(), facts, List.of()));
        blocks.add(new Block.Contents(
                say("contents"),
                chapters.stream()
                        .map(chapter -> new Inline.Link(chapter.id(), chapter.title()))
                        .toList()));
        blocks.addAll(chapters);
        return new Document(language, say("title"), Release.name() + " · " + today, blocks);
    }

    private List<Block> summary(List<Verification> codes) {
        List<List<Inline>> rows = codes.stream()
                .map(code -> List.of(
                        new Inline.Link(idOf(code), code.code().title().in(language)),
                        words(code.printed()),
                        words(code.computed()),
                        words(code.differences()),
                        verdict(code.status())))
                .toList();
        return List.of(
                new Block.Table(Block.Purpose.FIGURES, head("code", "printed", "computed", "differ", "verdict"), rows),
                paragraph("about.method"),
                paragraph("about.printed"),
                paragraph("about.computed"),
                paragraph("about.limits"));
    }

    private List<Block> chapter(Verification code) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(paragraph("source", code.code().source()));
        code.sets().stream()
                .flatMap(set -> set.problems().stream())
                .forEach(problem -> blocks.add(paragraph("problem", problem.location(), problem.message())));
        if (code.differences() > 0) {
            blocks.add(section("", say("differences"), () -> List.of(table(code, figure -> !figure.agrees()))));
        }
        blocks.add(section(
                "",
                say("printed"),
                () -> List.of(code.printed() == 0 ? paragraph("printed.none") : table(code, Figure::isPrinted))));
        Map<String, List<CheckResult>> checksByNote = code.checksByNote();
        for (Note.Kind kind : LISTED) {
            List<Inline> notes = CodeNotes.placed(code.code(), checksByNote, kind, language).stream()
                    .map(this::words)
                    .toList();
            if (!notes.isEmpty()) {
                blocks.add(new Block.Notes(kind, kind.in(language), notes));
            }
        }
        if (code.computed() > 0) {
            blocks.add(new Block.Section(
                    "",
                    words(say("computed")),
                    Inline.run(),
                    Block.Folding.CLOSED,
                    () -> List.of(table(code, figure -> !figure.isPrinted()))));
        }
        return blocks;
    }

    private Block table(Verification code, Predicate<Figure> shown) {
        List<List<Inline>> rows = new ArrayList<>();
        for (Comparison set : code.sets()) {
            String element = null;
            for (Figure figure : set.figures().stream().filter(shown).toList()) {
                if (!figure.element().equals(element)) {
                    element = figure.element();
                    rows.add(List.of(words(set.set().name() + ".csv: " + element)));
                }
                rows.add(row(figure));
            }
        }
        return Block.Table.of(
                Block.Purpose.FIGURES,
                head("symbol", "unit", "place", "expected", "ours", "difference", "tolerance", "verdict"),
                rows);
    }

    private List<Inline> row(Figure figure) {
        return List.of(
                words(figure.symbol()),
                words(figure.unit()),
                words(figure.place()),
                words(Figure.shown(figure.expected())),
                words(figure.ours()),
                words(figure.difference()),
                words(Figure.shown(figure.tolerance())),
                verdict(figure.agrees() ? Status.PASS : Status.FAIL));
    }

    private static String idOf(Verification code) {
        return "code-" + code.code().id();
    }

    private Block.Section section(String id, String heading, Supplier<List<Block>> body) {
        return new Block.Section(id, words(heading), Inline.run(), Block.Folding.NEVER, body);
    }

    private List<Inline> head(String... keys) {
        return Stream.of(keys).map(key -> words(say("head." + key))).toList();
    }

    private Inline verdict(Status status) {
        return new Inline.Verdict(status, say("verdict." + status.id()));
    }

    private Block paragraph(String key, Object... arguments) {
        return new Block.Paragraph(words(say(key, arguments)));
    }

    private Inline words(Object value) {
        return new Inline.Words(Text.of(value).in(language));
    }

    private String say(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(language);
    }
}
