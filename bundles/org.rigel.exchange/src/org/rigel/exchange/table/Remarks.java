package org.rigel.exchange.table;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;

/** What stands beside an element's verdict in a table of results. */
public final class Remarks {
    private Remarks() {}

    /** Three cells: the reasons, what is not checked, and the other notes. */
    public static Stream<String> of(ElementResult result, Language language) {
        Stream<Text> reasons = Stream.concat(
                result.problems().stream().map(Problem::message),
                result.checks().stream().flatMap(check -> check.reasons().stream()));
        Stream<Text> notes = result.notes().stream()
                .filter(note -> note.kind() != Note.Kind.UNCHECKED)
                .map(note -> Text.join(": ", List.of(note.kind(), note)));
        return Stream.of(reasons.toList(), result.notes(Note.Kind.UNCHECKED), notes.toList())
                .map(texts -> Text.join(" | ", texts).in(language));
    }
}
