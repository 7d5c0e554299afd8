package org.rigel.code.frp;

import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;

/** The documents that this code cites, and its wordings. */
final class FrpClauses {
    static final Messages MESSAGES = Messages.beside(FrpClauses.class);

    static final Standard HRYMAK = new Standard(MESSAGES.text("standard.dissertation"));
    static final Clause BRIDGE_CODE = new Standard(MESSAGES.text("standard.bridge-code")).whole();
    static final Clause ACI_440 = Standard.named("ACI 440.1R-06").whole();

    /** Cited by what is added where the method is silent or unsafe. */
    static final Clause EXTENSION = new Standard(MESSAGES.text("standard.extension")).whole();

    /** Stands on every element. */
    static final Note RESEARCH_METHOD = note("warning.research-method");

    private FrpClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }
}
