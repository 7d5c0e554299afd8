package org.rigel.exchange.cases;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.engine.Code;
import org.rigel.engine.ElementType;

/** The notes that a code can give, whatever the element. */
public final class CodeNotes {
    private CodeNotes() {}

    /** Their wordings, each once, with an ellipsis for what depends on the element. */
    public static List<String> of(Code code, Note.Kind kind, Language language) {
        Map<String, String> wordings = new TreeMap<>();
        for (ElementType type : code.types()) {
            Messages messages = type.calculation().messages();
            messages.keys(Language.EN).stream()
                    .filter(key -> key.startsWith(kind.id() + "."))
                    .forEach(key ->
                            wordings.put(key, messages.text(key).in(language).replaceAll("\\{\\d}", "…")));
        }
        return wordings.values().stream().distinct().toList();
    }
}
