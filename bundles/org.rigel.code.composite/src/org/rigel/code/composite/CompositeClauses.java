package org.rigel.code.composite;

import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;

/** The documents that this code cites, and its wordings. */
final class CompositeClauses {
    static final Messages MESSAGES = Messages.beside(CompositeClauses.class);

    static final Standard DRAFT = new Standard(MESSAGES.text("standard.draft"));
    static final Standard EN_1990 = Standard.named("EN 1990");
    static final Standard EN_1992_1_1 = Standard.named("EN 1992-1-1");
    static final Standard EN_1993_1_1 = Standard.named("EN 1993-1-1");
    static final Standard EN_1994_1_1 = Standard.named("EN 1994-1-1");

    static final Note UNPUBLISHED = note("unconfirmed.draft");
    static final Note RENUMBERED = note("departure.references");

    private CompositeClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }
}
