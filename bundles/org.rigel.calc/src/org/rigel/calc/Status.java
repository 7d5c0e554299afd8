package org.rigel.calc;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** The verdict on a check or an element, from best to worst. */
public enum Status implements Text {
    PASS("pass"),
    FAIL("fail"),
    /** The input is sound, but outside what the code or the product covers. Never a pass. */
    NOT_COVERED("not-covered"),
    INVALID("invalid");

    private final String id;

    Status(String id) {
        this.id = id;
    }

    /** The word in JSON and CSV results. */
    public String id() {
        return id;
    }

    public Status worst(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public String in(Language language) {
        return Wordings.MESSAGES.text("status." + id).in(language);
    }
}
