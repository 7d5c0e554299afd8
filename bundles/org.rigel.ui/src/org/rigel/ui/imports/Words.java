package org.rigel.ui.imports;

import org.rigel.calc.text.Messages;
import org.rigel.ui.widget.Wordings;

/** The texts of this package. */
public final class Words {
    public static final Messages MESSAGES = Messages.beside(Words.class);

    private Words() {}

    public static String say(String key, Object... arguments) {
        return Wordings.shown(MESSAGES.text(key, arguments));
    }
}
