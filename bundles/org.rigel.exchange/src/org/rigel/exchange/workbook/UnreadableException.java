package org.rigel.exchange.workbook;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** A file is damaged, of a kind that is not read, or past a {@link Limit}. */
public final class UnreadableException extends Exception implements Text {
    private static final long serialVersionUID = 1;

    private final transient Text why;

    public UnreadableException(Text why) {
        super(why.in(Language.EN));
        this.why = why;
    }

    static UnreadableException of(String key, Object... arguments) {
        return new UnreadableException(Wordings.MESSAGES.text(key, arguments));
    }

    public static UnreadableException damaged() {
        return of("damaged");
    }

    @Override
    public String in(Language language) {
        return why.in(language);
    }
}
