package org.rigel.code.precast;

import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;

/** The documents that this code cites, and its wordings. */
final class PrecastClauses {
    static final Messages MESSAGES = Messages.beside(PrecastClauses.class);

    static final Standard GUIDE = new Standard(MESSAGES.text("standard.guide"));
    static final Standard DBN = new Standard(MESSAGES.text("standard.dbn"));
    static final Standard DSTU = new Standard(MESSAGES.text("standard.dstu"));
    static final Standard DSTU_3760 = new Standard(MESSAGES.text("standard.bars"));
    static final Standard DBN_LOADS = new Standard(MESSAGES.text("standard.loads"));
    static final Clause SNIP = new Standard(MESSAGES.text("standard.snip")).whole();

    /** Cited where the guide leaves freedom, and the choice is no rule of any code. */
    static final Clause PRACTICE = new Standard(MESSAGES.text("standard.practice")).whole();

    private PrecastClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }
}
