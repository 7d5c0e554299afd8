package org.rigel.frames.template;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** Why the answers to a template make no frame. It is expected, and carries no stack trace. */
public final class AnswerException extends Exception implements Text {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    AnswerException(Text reason) {
        super(reason.in(Language.EN), null, false, false);
        this.reason = reason;
    }

    @Override
    public String in(Language language) {
        return reason.in(language);
    }
}
