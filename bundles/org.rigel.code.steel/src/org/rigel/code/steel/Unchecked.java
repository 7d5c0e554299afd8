package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.A_STIFF;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.END_POST;
import static org.rigel.code.steel.SteelSymbols.F;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.N_FLANGE_HOLES;
import static org.rigel.code.steel.SteelSymbols.N_HOLES;
import static org.rigel.code.steel.SteelSymbols.N_ZIGZAG;
import static org.rigel.code.steel.SteelSymbols.VY_ED;
import static org.rigel.code.steel.SteelSymbols.VZ_ED;

import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.EndPost;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** What a member's input leaves unchecked. A check that runs notes its own assumptions. */
final class Unchecked {
    private static final Note SHEAR = note("unchecked.shear");
    private static final Note WEB_BEARING = note("unchecked.web-bearing");
    private static final Note DEFLECTION = note("unchecked.deflection");
    private static final Note SIDEWAYS = note("unchecked.lateral-deflection");
    private static final Note VIBRATION = note("unchecked.vibration");
    private static final Note FLANGE_HOLES = note("unchecked.flange-holes");
    private static final Note WEB_HOLES = note("unchecked.web-holes");
    private static final Note CHANNEL_TORSION = note("unchecked.channel-torsion");
    private static final Note STIFFENERS = note("unchecked.stiffeners");
    private static final Note WELDS = note("unchecked.flange-welds");
    private static final Note SHEAR_LAG = note("unchecked.shear-lag");
    private static final Note CONNECTIONS = note("unchecked.connections");

    private static final Note NO_ACTION = note("warning.no-action");

    private Unchecked() {}

    static void list(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        boolean major = sheet.acts(MY_ED);
        boolean inWebPlane = major || sheet.acts(VZ_ED);
        boolean bends = Forces.bends(sheet);
        boolean wide = (section.isI() || section.is(Shape.RECT_HOLLOW))
                && section.part().size(Size.B) > sheet.get(L, 0) / 25;
        sheet.noteIf(major && !sheet.acts(VZ_ED) || sheet.acts(MZ_ED) && !sheet.acts(VY_ED), SHEAR);
        sheet.noteUnlessDone(inWebPlane, sheet.acts(F), WEB_BEARING);
        sheet.noteUnlessDone(bends, Deflection.isAsked(sheet), DEFLECTION);
        sheet.noteUnlessDone(major, Vibration.isAsked(sheet), VIBRATION);
        sheet.noteUnlessDone(true, hasAction(sheet), NO_ACTION);
        BrittleFracture.noteIfSkipped(sheet);
        sheet.noteIf(sheet.acts(MZ_ED), SIDEWAYS)
                .noteIf(bends && !sheet.acts(N_FLANGE_HOLES), FLANGE_HOLES)
                .noteIf(bends && (sheet.acts(N_HOLES) || sheet.acts(N_ZIGZAG)), WEB_HOLES)
                .noteIf(inWebPlane && section.is(Shape.CHANNEL), CHANNEL_TORSION)
                .noteIf(sheet.has(A_STIFF) || !sheet.is(END_POST, EndPost.NONE), STIFFENERS)
                .noteIf(section.is(Shape.WELDED_I), WELDS)
                .noteIf(major && wide, SHEAR_LAG)
                .note(CONNECTIONS);
    }

    private static boolean hasAction(Values values) {
        return values.acts(N)
                || Forces.bends(values)
                || values.acts(VZ_ED)
                || values.acts(VY_ED)
                || values.acts(Torsion.MX)
                || values.acts(F)
                || Deflection.isAsked(values)
                || Vibration.isAsked(values);
    }
}
