package org.rigel.engine.column;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;

/**
 * What a user typed is no value of its column. As a text it gives the remedy.
 *
 * @noreference It is no part of the API.
 */
public final class CellException extends Exception implements Text {
    static final Messages MESSAGES = Messages.beside(CellException.class);

    private static final long serialVersionUID = 1;

    private final transient Text remedy;

    CellException(String key, Object... arguments) {
        super(key, null, false, false);
        remedy = MESSAGES.text(key, arguments);
    }

    @Override
    public String in(Language language) {
        return remedy.in(language);
    }
}
