package org.rigel.exchange.saf;

import org.rigel.calc.Note;
import org.rigel.calc.text.Messages;

final class Wordings {
    static final Messages MESSAGES = Messages.beside(Wordings.class);

    private Wordings() {}

    static Note note(String key, Object... arguments) {
        return Note.of(MESSAGES, key).with(arguments);
    }
}
