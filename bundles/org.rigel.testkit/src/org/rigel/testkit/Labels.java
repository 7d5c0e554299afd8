package org.rigel.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rigel.calc.Check;
import org.rigel.calc.Note;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;

/** Audits the words that a user reads beside a type's columns, checks and steps. */
final class Labels {
    /** A designation such as S235, a0 or 8.8 speaks for itself. */
    private static final Pattern PLAIN_WORD = Pattern.compile("[a-z][a-z-]{2,}");

    private static final Pattern UNFILLED = Pattern.compile("\\{\\d}|@[0-9a-f]{5,}|\\$\\$Lambda");

    private Labels() {}

    static void ofDeclaration(ElementType type, Findings findings) {
        require(type.code().title(), type.code().id(), "code.title", findings);
        require(type.code().source(), type.code().id(), "code.source", findings);
        require(type.title(), type.id(), "type." + type.id(), findings);
        for (Check check : type.calculation().checks()) {
            require(type.checkTitle(check.id()), check.id(), "check." + check.id(), findings);
        }
        for (Column column : type.columns()) {
            requireLabel(type, column.symbol(), findings);
            require(type.groupTitle(column.group()), column.group(), "group." + column.group(), findings);
            for (Object word : column.words()) {
                if (PLAIN_WORD.matcher(word.toString()).matches()
                        && type.meaning(column.symbol(), word).isEmpty()) {
                    findings.add("word." + column.name() + "." + word + " is missing");
                }
            }
        }
    }

    static void ofCalculation(Trial trial, Findings findings) {
        ElementType type = trial.sample.elementType();
        List<Text> texts = new ArrayList<>(trial.allNotes().toList());
        trial.results.problems().forEach(problem -> texts.add(problem.message()));
        trial.allSteps().forEach(step -> {
            step.symbol().ifPresent(symbol -> requireLabel(type, symbol, findings));
            texts.addAll(step.remarks());
            if (step.kind() == Step.Kind.TAKEN) {
                texts.addAll(List.of(step.plain(), step.clause()));
                step.operands().forEach((symbol, value) -> texts.add(Text.of(value)));
            }
        });
        for (Text text : texts) {
            for (Language language : Language.values()) {
                requireWorded(text, language, trial, findings);
            }
        }
    }

    private static void requireWorded(Text text, Language language, Trial trial, Findings findings) {
        try {
            String worded = text.in(language);
            if (UNFILLED.matcher(worded).find()) {
                findings.add("Not fit to read: " + worded.replaceAll("@[0-9a-f]+", "@"), trial.sample);
            }
        } catch (RuntimeException e) {
            findings.add((text instanceof Note note ? note.key() : "A text") + " cannot be worded: " + e, trial.sample);
        }
    }

    static void meanings(ElementType type, Findings findings) {
        Map<String, Symbol> meanings = new HashMap<>();
        for (Check check : type.calculation().checks()) {
            check.reported().forEach((name, symbol) -> {
                Symbol earlier = meanings.computeIfAbsent(name, unused -> symbol);
                if (earlier.unit() != symbol.unit() || !label(type, earlier).equals(label(type, symbol))) {
                    findings.add(type + " reports both " + earlier + " [" + earlier.unit() + "] and " + symbol + " ["
                            + symbol.unit() + "] as " + name);
                }
            });
        }
    }

    private static String label(ElementType type, Symbol symbol) {
        return type.label(symbol).map(label -> label.in(Language.EN)).orElse("");
    }

    private static void requireLabel(ElementType type, Symbol symbol, Findings findings) {
        if (type.label(symbol).isEmpty()) {
            findings.add("symbol." + symbol.name() + " is missing");
        }
    }

    /** A text that is missing falls back on its id, in every language. */
    private static void require(Text text, String id, String key, Findings findings) {
        if (text.equals(Text.verbatim(id))) {
            findings.add(key + " is missing");
        }
    }
}
