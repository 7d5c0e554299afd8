package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_INCL;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.Q;
import static org.rigel.code.ferrocement.FerrocementSymbols.RIB;
import static org.rigel.code.ferrocement.FerrocementSymbols.SCHEME;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import org.rigel.calc.Note;
import org.rigel.calc.Sheet;

/** What an element leaves unchecked, and the guidance that bears on it. A check that runs notes its own assumptions. */
final class Unchecked {
    private static final Note SHEAR = note("unchecked.shear");
    private static final Note INCLINED_MOMENT = note("unchecked.inclined-moment");
    private static final Note DEFLECTION = note("unchecked.deflection");
    private static final Note LOCAL = note("unchecked.local");
    private static final Note STABILITY = note("unchecked.stability");
    private static final Note TRANSVERSE = note("unchecked.transverse-bending");
    private static final Note STAGES = note("unchecked.stages");
    private static final Note POST_TENSIONING = note("unchecked.post-tensioning");
    private static final Note PLAIN_RIBS = note("unchecked.plain-ribs");
    private static final Note GUIDANCE = note("info.guidance");
    private static final Note CONSTANTS = note("info.constants");
    private static final Note TENDON_MESHES = note("info.tendon-meshes");
    private static final Note TIES = note("info.ties");

    private Unchecked() {}

    static void list(Sheet sheet) {
        boolean ring = sheet.is(FORM, Form.RING);
        sheet.noteUnlessDone(sheet.acts(Q) && !ring, sheet.has(M_INCL), INCLINED_MOMENT);
        sheet.noteUnlessDone(sheet.acts(M) || sheet.acts(M_SER), sheet.has(SCHEME), DEFLECTION);
        sheet.noteIf(sheet.acts(M) && !sheet.acts(Q), SHEAR)
                .note(LOCAL)
                .note(STABILITY)
                .noteIf(ring || Flange.TOP.isIn(sheet) || Flange.BOTTOM.isIn(sheet), TRANSVERSE)
                .note(STAGES)
                .noteIf(sheet.has(TENDON), POST_TENSIONING)
                .noteIf(sheet.is(RIB), PLAIN_RIBS)
                .note(GUIDANCE)
                .note(CONSTANTS)
                .noteIf(sheet.has(TENDON), TENDON_MESHES)
                .noteIf(sheet.get(N) < 0, TIES);
        OptionalRules.noteSkipped(sheet);
    }
}
