package org.rigel.code.joints;

import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.text.Messages;
import org.rigel.steel.Strengths;

/** The documents that this code cites, and its wordings. */
final class JointClauses {
    static final Messages MESSAGES = Messages.beside(JointClauses.class, Strengths.MESSAGES);

    static final Standard EN_1992_1_1 = Standard.named("EN 1992-1-1");
    static final Standard EN_1993_1_1 = Standard.named("EN 1993-1-1");
    static final Standard EN_1993_1_8 = Standard.named("EN 1993-1-8");
    static final Standard UKRAINIAN_ANNEX = new Standard(MESSAGES.text("standard.en-1993-1-8-ua"));
    static final Standard GUIDE = new Standard(MESSAGES.text("standard.guide"));

    static final Clause TABLE_3_3 = EN_1993_1_8.table("3.3");
    static final Clause TABLE_3_4 = EN_1993_1_8.table("3.4");
    static final Clause TENSION = EN_1993_1_1.clause("6.2.3");
    static final Clause SHEAR = EN_1993_1_1.clause("6.2.6");
    static final Clause TEARING = EN_1993_1_8.clause("3.10.2");
    static final Clause SIMPLIFIED = EN_1993_1_8.clause("4.5.3.3");

    private JointClauses() {}

    static Note note(String key) {
        return Note.of(MESSAGES, key);
    }
}
