package org.rigel.exchange.cases;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Code;
import org.rigel.engine.ElementType;

/** The notes that a code can give, whatever the element. */
public final class CodeNotes {
    private static final int MOST_PLACES = 2;

    private CodeNotes() {}

    /** Their wordings, each once, with an ellipsis for what depends on the element. */
    public static List<String> of(Code code, Note.Kind kind, Language language) {
        return wordings(code, kind, language).values().stream().distinct().toList();
    }

    /** The same, each after the checks in which the reference cases meet it: alone, it may not say what it is about. */
    public static List<String> placed(
            Code code, Map<String, List<CheckResult>> checksByNote, Note.Kind kind, Language language) {
        Map<String, String> wordings = wordings(code, kind, language);
        Map<String, Set<String>> places = new LinkedHashMap<>();
        for (Map.Entry<String, List<CheckResult>> met : checksByNote.entrySet()) {
            String wording = wordings.get(met.getKey());
            if (wording != null) {
                Set<String> titles = places.computeIfAbsent(wording, key -> new LinkedHashSet<>());
                met.getValue().forEach(check -> titles.add(check.title().in(language)));
            }
        }
        wordings.values().forEach(wording -> places.putIfAbsent(wording, Set.of()));
        return places.entrySet().stream()
                .map(note -> heading(note.getValue()) + note.getKey())
                .toList();
    }

    private static String heading(Set<String> titles) {
        String shown = titles.stream().limit(MOST_PLACES).collect(Collectors.joining("; "));
        return titles.isEmpty() ? "" : shown + (titles.size() > MOST_PLACES ? "; … — " : " — ");
    }

    private static Map<String, String> wordings(Code code, Note.Kind kind, Language language) {
        Map<String, String> wordings = new TreeMap<>();
        for (ElementType type : code.types()) {
            Messages messages = type.calculation().messages();
            messages.keys(Language.EN).stream()
                    .filter(key -> key.startsWith(kind.id() + "."))
                    .forEach(key ->
                            wordings.put(key, messages.text(key).in(language).replaceAll("\\{\\d}", "…")));
        }
        return wordings;
    }
}
