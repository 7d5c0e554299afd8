package org.rigel.model.file;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;

/** A file that is no model that this release can read. As a text it says why, and what to do. */
public final class ModelFileException extends Exception implements Text {
    private static final long serialVersionUID = 1;
    private static final Messages MESSAGES = Messages.beside(ModelFileException.class);

    private final int line;
    private final transient Text text;

    ModelFileException(int line, String key, Object... arguments) {
        super(key);
        this.line = Math.max(1, line);
        this.text = MESSAGES.text(key, arguments);
    }

    public int line() {
        return line;
    }

    @Override
    public String in(Language language) {
        return text.in(language);
    }
}
