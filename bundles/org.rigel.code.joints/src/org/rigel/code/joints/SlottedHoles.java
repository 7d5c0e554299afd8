package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.HOLE;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.joints.model.Hole;

/** The steel that slotted holes remove beyond round ones. */
final class SlottedHoles {
    static final Symbols WITH_SLOTS = SYMBOLS.with("mm", "ls s1 s2 p1_net p2_net");
    static final Quantity S1 = WITH_SLOTS.quantity("s1");
    static final Quantity S2 = WITH_SLOTS.quantity("s2");

    private static final Quantity LENGTH = WITH_SLOTS.quantity("ls");
    private static final Note NET_PITCH = note("extension.slots");
    private static final Formula ALONG = WITH_SLOTS.formula(Clause.MECHANICS, "s1 = ls - d0");
    private static final Formula ACROSS = WITH_SLOTS.formula(Clause.MECHANICS, "s2 = ls - d0");
    private static final Lines PITCHES =
            new Lines(WITH_SLOTS, Clause.MECHANICS, "p1_net = max(0, p1 - s1)", "p2_net = max(0, p2 - s2)");
    private static final Demand APART_ALONG = new Demand(WITH_SLOTS, "p1", "p1 - s1 > d0", "invalid.pitch");
    private static final Demand APART_ACROSS = new Demand(WITH_SLOTS, "p2", "p2 - s2 > d0", "invalid.pitch");

    private SlottedHoles() {}

    static boolean areUsed(Values values) {
        return values.has(HOLE) && !values.is(HOLE, Hole.NORMAL) && !values.is(HOLE, Hole.OVERSIZE);
    }

    static void take(Sheet sheet) {
        sheet.set(S1, 0).set(S2, 0);
        if (areUsed(sheet)) {
            Hole hole = sheet.get(HOLE);
            boolean isLong = hole == Hole.LONG_SLOT_ALONG || hole == Hole.LONG_SLOT_ACROSS;
            boolean along = hole == Hole.LONG_SLOT_ALONG || hole == Hole.SHORT_SLOT_ALONG;
            sheet.take(LENGTH, Bolt.size(sheet).number(isLong ? "long_slot" : "short_slot"), Bolt.METRIC, BOLT, HOLE)
                    .derive(along ? ALONG : ACROSS)
                    .note(NET_PITCH);
            PITCHES.accept(sheet);
        }
    }

    static void validate(Sheet sheet) {
        if (sheet.count(N1) > 1) {
            APART_ALONG.enforce(sheet);
        }
        if (sheet.count(N2) > 1) {
            APART_ACROSS.enforce(sheet);
        }
    }
}
