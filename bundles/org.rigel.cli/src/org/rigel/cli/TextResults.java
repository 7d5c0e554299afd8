package org.rigel.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.Results;
import org.rigel.exchange.SharedNote;

/**
 * Writes results as a table with one line for each element. Under a line stands what is the element's own: a design's
 * choice, the other checks that do not pass, reasons and warnings. Other notes are numbered, and worded once below.
 */
final class TextResults {
    private static final String INDENT = "    ";

    private final Results results;
    private final Language language;
    private final Writer out;
    private final List<SharedNote> footnotes = new ArrayList<>();
    private final Map<ElementResult, List<Integer>> numbers = new IdentityHashMap<>();
    private final Map<ElementResult, List<String>> warnings = new IdentityHashMap<>();
    private final Map<Object, String> titles = new HashMap<>();

    TextResults(Results results, Language language, Writer out) {
        this.results = results;
        this.language = language;
        this.out = out;
        for (SharedNote note : SharedNote.gather(results.elements(), language)) {
            if (note.kind() == Note.Kind.WARNING && note.elements().size() == 1) {
                warnings.computeIfAbsent(note.elements().get(0), unused -> new ArrayList<>())
                        .add(note.kind().in(language) + ": " + note.text());
            } else {
                footnotes.add(note);
                note.elements()
                        .forEach(element -> numbers.computeIfAbsent(element, unused -> new ArrayList<>())
                                .add(footnotes.size()));
            }
        }
    }

    /** A file is read away from standard error, so it gets the problems too. */
    void write(boolean withProblems) throws IOException {
        if (results.elements().isEmpty()) {
            return;
        }
        writeTable();
        writeFootnotes();
        out.write("\n" + message("text.tally", results.elements().size(), results.tally()) + "\n");
        if (results.errorCount() > 0) {
            out.write(message("text.errors", results.errorCount()) + "\n");
        }
        for (Problem problem : withProblems ? results.problems() : List.<Problem>of()) {
            out.write(Console.line(problem, language) + "\n");
        }
    }

    private void writeTable() throws IOException {
        List<ElementResult> elements = results.elements();
        boolean mixed = elements.stream()
                        .map(result -> result.input().typeId())
                        .distinct()
                        .count()
                > 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of("element", "type", "status", "utilisation", "check", "clause", "case", "notes")
                .map(column -> message("text." + column))
                .toList());
        elements.forEach(result -> rows.add(row(result, mixed)));
        List<String> lines = Terminal.aligned(rows);
        out.write(lines.get(0) + "\n");
        for (int i = 0; i < elements.size(); i++) {
            out.write(lines.get(i + 1) + "\n");
            for (String remark : remarks(elements.get(i))) {
                out.write(Terminal.wrapped(INDENT, remark));
            }
        }
    }

    private List<String> row(ElementResult result, boolean withType) {
        Optional<CheckResult> governing = result.governing();
        String status = result.status().in(language);
        return List.of(
                result.input().name(),
                withType ? result.input().typeId() : "",
                result.status() == Status.PASS ? status : status.toUpperCase(Locale.ROOT),
                utilisation(result.utilisation()),
                governing.map(check -> title(result, check)).orElse(""),
                governing.map(check -> check.clause().in(language)).orElse(""),
                governing.map(CheckResult::caseName).orElse(""),
                ranges(numbers.getOrDefault(result, List.of())));
    }

    private String title(ElementResult result, CheckResult check) {
        return titles.computeIfAbsent(
                List.of(result.input().typeId(), check.id()),
                unused -> check.title().in(language));
    }

    private String utilisation(OptionalDouble utilisation) {
        return utilisation.isPresent() ? Numbers.utilisation(utilisation.getAsDouble(), language) : "";
    }

    private List<String> remarks(ElementResult result) {
        List<String> remarks = new ArrayList<>();
        String chosen = Results.chosen(result).in(language);
        if (!chosen.isEmpty()) {
            remarks.add(message("text.chosen", chosen));
        }
        List<String> others = new ArrayList<>();
        for (CheckResult check : result.checks()) {
            if (!check.reasons().isEmpty()) {
                remarks.add(title(result, check) + ": "
                        + Text.join(" ", check.reasons()).in(language));
            } else if (check.status() != Status.PASS && result.governing().orElseThrow() != check) {
                others.add((title(result, check) + " " + utilisation(check.utilisation())).strip());
            }
        }
        if (!others.isEmpty()) {
            remarks.add(message("text.also-failing", others));
        }
        remarks.addAll(warnings.getOrDefault(result, List.of()));
        return remarks;
    }

    /** As {@code 1-3 7}. */
    private static String ranges(List<Integer> numbers) {
        StringBuilder ranges = new StringBuilder();
        for (int i = 0; i < numbers.size(); i++) {
            int number = numbers.get(i);
            if (i == 0 || numbers.get(i - 1) != number - 1) {
                ranges.append(i == 0 ? "" : " ").append(number);
            } else if (i == numbers.size() - 1 || numbers.get(i + 1) != number + 1) {
                ranges.append('-').append(number);
            }
        }
        return ranges.toString();
    }

    private void writeFootnotes() throws IOException {
        String lead = "%" + (String.valueOf(footnotes.size()).length() + 2) + "s  ";
        for (int i = 0; i < footnotes.size(); i++) {
            SharedNote note = footnotes.get(i);
            if (i == 0 || footnotes.get(i - 1).kind() != note.kind()) {
                out.write("\n" + note.kind().in(language) + ":\n");
            }
            out.write(Terminal.wrapped(String.format(lead, i + 1), note.text()));
        }
    }

    private String message(String key, Object... arguments) {
        return Wordings.MESSAGES.text(key, arguments).in(language);
    }
}
