package org.rigel.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Code;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.exchange.cases.CodeNotes;

/** Writes a code's page of the manual from its declarations and its messages. */
final class ReferencePage {
    private static final String REWRITE = "rigel.rewrite";
    private static final List<Note.Kind> LISTED = List.of(
            Note.Kind.UNCHECKED, Note.Kind.UNCONFIRMED, Note.Kind.DEPARTURE, Note.Kind.EXTENSION, Note.Kind.WARNING);

    private final StringBuilder page = new StringBuilder();

    private ReferencePage(Code code) {
        line("<!-- Generated from the declarations. To rewrite it: " + command(code) + " -->");
        line("# " + escaped(code.title()));
        line("\nSource: " + escaped(code.source()));
        line("\nSee [Element tables](../tables.md) for how cells are read. A column with no default is needed only"
                + " where a check uses it, unless it is marked as required.");
        head("Type", "What it is");
        code.types().forEach(type -> row("[`" + type.id() + "`](#" + type.id() + ")", escaped(type.title())));
        code.types().forEach(this::describe);
        LISTED.forEach(kind -> notes(code, kind));
    }

    static void audit(Code code, Findings findings) {
        Path file = Path.of("../../docs/codes", code.id() + ".md");
        String current = new ReferencePage(code).page.toString();
        if (!Files.isDirectory(Path.of("../org.rigel.testkit"))) {
            // A code that is built outside Rigel's checkout gets its page beside its jar.
            Sources.write(Path.of("target", code.id() + ".md"), current);
        } else if (Boolean.getBoolean(REWRITE)) {
            Sources.write(file, current);
        } else if (!Files.exists(file) || !Sources.text(file).equals(current)) {
            findings.add("docs/codes/" + file.getFileName() + " is stale. Rewrite it with: " + command(code));
        }
    }

    private static String command(Code code) {
        return "JAVA_OPTS=-D" + REWRITE + "=true releng/test-bundle "
                + code.bundle().replace("org.rigel.", "");
    }

    private void describe(ElementType type) {
        line("\n## " + type.id() + "\n\n" + escaped(type.title()) + ".");
        Map<String, List<Column>> groups = type.columns().stream()
                .collect(Collectors.groupingBy(Column::group, LinkedHashMap::new, Collectors.toList()));
        head("Column", "Meaning", "Unit", "Default", "Values");
        groups.forEach((group, columns) -> {
            row("**" + escaped(type.groupTitle(group)) + "**", "", "", "", "");
            columns.forEach(column -> row(
                    "`" + column.name() + "`",
                    meaning(type, column),
                    escaped(column.unit()),
                    fallback(column),
                    (column.isList() ? "a list, each " : "") + values(type, column)));
        });
        head("Check", "What it is", "Clause", "Reported values");
        for (Check check : type.calculation().checks()) {
            String reported = check.reported().keySet().stream()
                    .map(name -> "`" + name + "`")
                    .collect(Collectors.joining(" "));
            row("`" + check.id() + "`", escaped(type.checkTitle(check.id())), escaped(check.clause()), reported);
        }
    }

    private static String meaning(ElementType type, Column column) {
        return Stream.concat(type.label(column.symbol()).stream(), type.help(column).stream())
                .map(ReferencePage::escaped)
                .collect(Collectors.joining(". "));
    }

    private static String fallback(Column column) {
        List<String> parts = new ArrayList<>();
        column.fallback().ifPresent(stored -> parts.add("`" + column.format(stored, Language.EN) + "`"));
        if (column.isRequired()) {
            parts.add("required");
        }
        if (column.isOpen()) {
            parts.add("a design can choose it");
        }
        return String.join("; ", parts);
    }

    private static String values(ElementType type, Column column) {
        return switch (column.kind()) {
            case NUMBER, COUNT -> {
                String range = escaped(column.range().describe(Unit.NONE));
                yield (column.kind() == Column.Kind.COUNT ? "whole, " : "") + (range.isEmpty() ? "any" : range);
            }
            case FLAG -> "`true`, `false`";
            case TEXT -> "a name";
            case WORD ->
                column.words().stream()
                        .map(word -> "`" + word + "`"
                                + type.meaning(column.symbol(), word)
                                        .map(meaning -> " (" + escaped(meaning) + ")")
                                        .orElse(""))
                        .collect(Collectors.joining(", "));
        };
    }

    private void notes(Code code, Note.Kind kind) {
        List<String> wordings = CodeNotes.of(code, kind, Language.EN);
        if (!wordings.isEmpty()) {
            line("\n## " + escaped(kind) + "\n\nEach stands beside the verdict of the elements on which it bears.\n");
            wordings.forEach(wording -> line("- " + escaped(Text.verbatim(wording))));
        }
    }

    private void head(String... titles) {
        line("");
        row(titles);
        line("|" + " --- |".repeat(titles.length));
    }

    private void row(String... cells) {
        line("| " + String.join(" | ", cells) + " |");
    }

    private void line(String text) {
        page.append(text).append('\n');
    }

    private static String escaped(Text text) {
        return text.in(Language.EN).replaceAll("[\\\\|*`]|<(?=\\p{Alpha})", "\\\\$0");
    }
}
