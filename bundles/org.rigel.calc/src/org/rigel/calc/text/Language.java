package org.rigel.calc.text;

import java.util.Locale;

/** A language in which every text of the product exists. */
public enum Language {
    EN("en", '.'),
    UK("uk", ',');

    private final String tag;
    private final char decimalSign;

    Language(String tag, char decimalSign) {
        this.tag = tag;
        this.decimalSign = decimalSign;
    }

    /** Ukrainian for a Ukrainian locale, English for any other. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals(UK.tag) ? UK : EN;
    }

    /** The ISO 639-1 code. */
    public String tag() {
        return tag;
    }

    public char decimalSign() {
        return decimalSign;
    }
}
