package org.rigel.calc;

import org.rigel.calc.text.Text;

/** A document that formulas cite. */
public record Standard(Text name) {
    /** A standard whose designation is the same in every language. */
    public static Standard named(String designation) {
        return new Standard(Text.verbatim(designation));
    }

    public Clause clause(String number) {
        return new Clause(this, Text.verbatim(number), "");
    }

    public Clause table(String number) {
        return new Clause(this, Wordings.MESSAGES.text("table", number), "");
    }

    public Clause annex(String number) {
        return new Clause(this, Wordings.MESSAGES.text("annex", number), "");
    }

    /** The document as a whole. */
    public Clause whole() {
        return clause("");
    }
}
