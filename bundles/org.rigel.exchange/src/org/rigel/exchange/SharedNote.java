package org.rigel.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.engine.ElementResult;

/** One wording of a note, with all the elements that carry it, so that a summary says it once. */
public record SharedNote(Note.Kind kind, String text, List<ElementResult> elements) {
    /** Kind by kind, in the order of their first use. */
    public static List<SharedNote> gather(List<ElementResult> elements, Language language) {
        Map<Note, String> wordings = new HashMap<>();
        Map<List<Object>, SharedNote> gathered = new LinkedHashMap<>();
        for (ElementResult element : elements) {
            for (Note note : element.notes()) {
                String text = wordings.computeIfAbsent(note, unused -> note.in(language));
                List<ElementResult> carriers = gathered.computeIfAbsent(
                                List.of(note.kind(), text),
                                unused -> new SharedNote(note.kind(), text, new ArrayList<>()))
                        .elements();
                if (carriers.isEmpty() || carriers.get(carriers.size() - 1) != element) {
                    carriers.add(element);
                }
            }
        }
        return gathered.values().stream()
                .sorted(Comparator.comparing(SharedNote::kind))
                .toList();
    }
}
