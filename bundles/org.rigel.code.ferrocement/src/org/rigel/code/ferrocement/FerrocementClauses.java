package org.rigel.code.ferrocement;

import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;

/** The documents that this code cites, and its wordings. */
final class FerrocementClauses {
    static final Messages MESSAGES = Messages.beside(FerrocementClauses.class);

    static final Standard SP_96 = new Standard(MESSAGES.text("standard.sp-96"));
    static final Standard SP_63 = new Standard(MESSAGES.text("standard.sp-63"));

    private FerrocementClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }
}
