package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.concrete.Bars;

/**
 * One position of a bar schedule: like bars of one member.
 *
 * @param count in one of its assembly
 */
record Piece(int position, Role role, Assembly assembly, BarClass steel, double diameter, double length, int count) {
    /** In kg/mm3. */
    private static final double DENSITY = 7850e-9;

    enum Role {
        MAIN,
        SECOND,
        STIRRUP,
        TOP,
        MESH,
        DISTRIBUTION,
        CROSS,
        LOOP,
        TIE_ALONG_B,
        TIE_ALONG_H
    }

    /**
     * A cage or a mesh, and how many a member has.
     *
     * @param kind the end of the message key of its name
     */
    record Assembly(String kind, String mark, int count) implements Text {
        /** Stands for the pieces that belong to none. */
        static final Assembly LOOSE = new Assembly("", "", 1);

        @Override
        public String in(Language language) {
            return text("assembly." + kind, mark).in(language);
        }
    }

    double unitMass() {
        return Bars.areaOf(diameter) * length * DENSITY;
    }

    int countInMember() {
        return count * assembly.count();
    }

    double massInMember() {
        return unitMass() * countInMember();
    }

    /** As {@code Ø22 A400C}. */
    String size(Language language) {
        return "Ø" + Math.round(diameter) + " " + steel.designation(language);
    }
}
