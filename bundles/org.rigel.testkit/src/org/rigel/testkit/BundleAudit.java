package org.rigel.testkit;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.Results;

/** Audits the classes, message files and examples of the bundle under test. */
final class BundleAudit {
    private static final Path SOURCE = Path.of("src");
    private static final String ENGLISH = "messages.properties";
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");
    private static final Pattern LITERAL = Pattern.compile("\"([\\w.-]+)\"");

    private BundleAudit() {}

    /** A formula is parsed, and its dimensions are checked, as its class initialises. */
    static void loading(Code code, Findings findings) {
        code.typeIds().stream()
                .filter(id -> Codes.installed().type(id).isEmpty())
                .forEach(id -> findings.add(id + " does not load: " + code.failure(id)));
        for (Path file : Sources.under(SOURCE, ".java")) {
            String name = SOURCE.relativize(file).toString().replace(File.separatorChar, '.');
            if (!name.endsWith("package-info.java")) {
                initialise(name.substring(0, name.lastIndexOf('.')), findings);
            }
        }
    }

    private static void initialise(String name, Findings findings) {
        try {
            for (Class<?> member : Class.forName(name).getDeclaredClasses()) {
                initialise(member.getName(), findings);
            }
        } catch (ClassNotFoundException | LinkageError e) {
            findings.add(name + " does not load: " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    static void messages(Findings findings) {
        for (Path file : Sources.under(SOURCE, ENGLISH)) {
            Map<String, String> english = Sources.wordings(file);
            Map<String, String> ukrainian = Sources.wordings(file.resolveSibling("messages_uk.properties"));
            Stream.concat(english.keySet().stream(), ukrainian.keySet().stream())
                    .forEach(key -> {
                        String first = english.getOrDefault(key, "");
                        String second = ukrainian.getOrDefault(key, "");
                        if (first.isEmpty() || second.isEmpty()) {
                            findings.add(
                                    key + " lacks its " + (first.isEmpty() ? "English" : "Ukrainian") + " wording");
                        } else if (!arguments(first).equals(arguments(second))) {
                            findings.add(key + " has other arguments in Ukrainian");
                        }
                    });
        }
    }

    private static Set<String> arguments(String wording) {
        return ARGUMENT.matcher(wording).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** A note is used if some element brings it, or the source names its key, with or without the kind. */
    static void notes(List<Trial> trials, Findings findings) {
        Set<String> named = new HashSet<>();
        trials.forEach(trial -> named.addAll(trial.notes()));
        for (Path file : Sources.under(SOURCE, ".java")) {
            LITERAL.matcher(Sources.text(file)).results().forEach(literal -> named.add(literal.group(1)));
        }
        for (Path file : Sources.under(SOURCE, ENGLISH)) {
            for (String key : Sources.wordings(file).keySet()) {
                String[] parts = key.split("\\.", 2);
                if (Stream.of(Note.Kind.values()).anyMatch(kind -> kind.id().equals(parts[0]))
                        && !named.contains(key)
                        && !named.contains(parts[parts.length - 1])
                        && named.stream().noneMatch(start -> start.matches(".+\\..+[.-]") && key.startsWith(start))) {
                    findings.add(key + " is never used");
                }
            }
        }
    }

    /** An example whose id ends in {@code -design} may leave open what a design chooses. */
    static void examples(Code code, Findings findings) {
        Set<String> lacking = new TreeSet<>(code.typeIds());
        for (Code.Example example : code.examples()) {
            Corpus.Table table = Corpus.tableOf(example);
            Results results = table.work(table.open());
            results.problems()
                    .forEach(problem -> findings.add(
                            problem.location() + ": " + problem.message().in(Language.EN)));
            results.elements().forEach(result -> lacking.remove(result.input().typeId()));
            if (example.title().in(Language.EN).equals(code.id())) {
                findings.add("example." + example.id() + " is missing");
            }
        }
        lacking.forEach(type -> findings.add("No example has a " + type + ", so a new one would start empty"));
    }
}
