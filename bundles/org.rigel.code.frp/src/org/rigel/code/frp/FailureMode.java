package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.MESSAGES;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** What ends the resistance to bending. */
enum FailureMode implements Text {
    RUPTURE,
    CRUSHING;

    @Override
    public String in(Language language) {
        return MESSAGES.text("mode." + this).in(language);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
