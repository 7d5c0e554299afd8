package org.rigel.code.steel;

import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;
import org.rigel.steel.Strengths;

/** The documents that this code cites, and its wordings. */
final class SteelClauses {
    static final Messages MESSAGES = Messages.beside(SteelClauses.class, Strengths.MESSAGES);

    static final Standard EN_1993_1_1 = Standard.named("EN 1993-1-1");
    static final Standard EN_1993_1_5 = Standard.named("EN 1993-1-5");
    static final Standard EN_1993_1_8 = Standard.named("EN 1993-1-8");
    static final Standard EN_1993_1_10 = Standard.named("EN 1993-1-10");
    static final Standard EN_1990_UA = new Standard(MESSAGES.text("standard.en-1990-ua"));
    static final Standard GUIDE = new Standard(MESSAGES.text("standard.guide"));

    private SteelClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }
}
