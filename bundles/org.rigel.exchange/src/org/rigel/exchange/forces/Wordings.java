package org.rigel.exchange.forces;

import java.util.Collection;
import java.util.stream.Collectors;
import org.rigel.calc.text.Messages;
import org.rigel.exchange.grid.Synonyms;

final class Wordings {
    static final Messages MESSAGES = Messages.beside(Wordings.class);
    static final Synonyms HEADINGS = new Synonyms(Wordings.class, "headings.csv");

    private static final int MOST_NAMED = 12;

    private Wordings() {}

    static String few(Collection<String> names) {
        return names.stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", ", "", names.size() > MOST_NAMED ? ", … (" + names.size() + ")" : ""));
    }
}
