package org.rigel.code.loads;

import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;

/** The documents that this code cites, and its wordings. */
final class LoadsClauses {
    static final Messages MESSAGES = Messages.beside(LoadsClauses.class);

    static final Standard EN_1990 = Standard.named("EN 1990");
    static final Standard EN_1991_1_1 = Standard.named("EN 1991-1-1");
    static final Standard EN_1991_1_3 = Standard.named("EN 1991-1-3");
    static final Standard EN_1991_1_4 = Standard.named("EN 1991-1-4");
    static final Standard EN_1991_1_6 = Standard.named("EN 1991-1-6");
    static final Standard EN_1991_1_7 = Standard.named("EN 1991-1-7");
    static final Standard EN_1993_1_1 = Standard.named("EN 1993-1-1");
    static final Standard DBN = new Standard(MESSAGES.text("standard.dbn"));
    static final Standard GUIDE = new Standard(MESSAGES.text("standard.guide"));

    private LoadsClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }
}
