package org.rigel.cli;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** Ends a command that cannot be done. As a text it says why, and what to do. */
final class Refusal extends Exception implements Text {
    private static final long serialVersionUID = 1;

    private final transient Text text;

    Refusal(String key, Object... arguments) {
        this(Wordings.MESSAGES.text(key, arguments));
    }

    Refusal(Text text) {
        super(text.in(Language.EN), null, false, false);
        this.text = text;
    }

    @Override
    public String in(Language language) {
        return text.in(language);
    }
}
