package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** A face of a section. */
enum Face implements Text {
    TOP,
    BOTTOM;

    /** The bottom for no moment. */
    static Face stretchedBy(double moment) {
        return moment >= 0 ? BOTTOM : TOP;
    }

    static Face compressedBy(double moment) {
        return stretchedBy(moment).opposite();
    }

    Face opposite() {
        return this == TOP ? BOTTOM : TOP;
    }

    @Override
    public String in(Language language) {
        return MESSAGES.text(this == TOP ? "face.top" : "face.bottom").in(language);
    }
}
