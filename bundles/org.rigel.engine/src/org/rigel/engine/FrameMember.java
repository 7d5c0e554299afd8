package org.rigel.engine;

import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;

/**
 * What a code adds so that one of its types can be a member of a frame. Values are in the base units. A method that
 * takes inputs may throw a {@link org.rigel.calc.Halt} where they are wrong.
 *
 * @noreference It is no part of the API.
 */
public interface FrameMember {
    /** Of a section and its material; h lies along z, and b along y. */
    record Stiffness(
            double A,
            double Iy,
            double Iz,
            double It,
            double h,
            double b,
            double E,
            double G,
            double density,
            double expansion) {}

    /**
     * The straight length, between the places where the frame holds it, of which a member is a part.
     *
     * @param cantilever one of its ends is free
     * @param builtIn the other end of that cantilever is a fixed support
     */
    record Span(double length, boolean cantilever, boolean builtIn) {}

    /** The spans are those against movement along the member's z and along its y. */
    record Place(double length, Span alongZ, Span alongY) {}

    /** The loads across a member in one plane. */
    enum SpanLoad {
        NONE,
        UNIFORM,
        AT_MIDDLE,
        OTHER
    }

    /** The moments of one plane at the start, the middle and the end; then the largest moment and shear. */
    record Bending(SpanLoad load, double atStart, double atMiddle, double atEnd, double moment, double shear) {}

    /**
     * The extremes along a member under one combination. Tension is positive.
     *
     * @param atTip My at the free end of the cantilever of which it is a part; 0 where that is not known
     */
    record Actions(
            double leastN,
            double greatestN,
            double torque,
            Bending aboutY,
            Bending aboutZ,
            boolean secondOrder,
            double atTip) {
        public Actions(
                double leastN, double greatestN, double torque, Bending aboutY, Bending aboutZ, boolean secondOrder) {
            this(leastN, greatestN, torque, aboutY, aboutZ, secondOrder, 0);
        }
    }

    /** The inputs of one load case: its forces, and what is assumed unless the user says otherwise. */
    record Row(Choice given, Choice assumed) {}

    /** How the code wants a frame analysed. */
    interface Method {
        Clause secondOrderClause();

        /** The α_cr from which a first-order analysis is enough. */
        double firstOrderFrom();

        Clause imperfectionClause();

        /** The initial lean of a frame of this height, with so many columns in a row. */
        double lean(double height, int columns);

        /** The ratio of horizontal to vertical load from which the lean may be left out. */
        double leanNeededBelow();

        /** The part of its Euler load above which the bow of a rigidly joined member matters to a sway frame. */
        double bowMattersAbove();
    }

    Method method();

    Stiffness properties(Values inputs);

    /** Its initial bow over its length, for bending about y or else about z. */
    double bow(Values inputs, boolean aboutY);

    /** The inputs of a member that is held sideways and against twist at this spacing. */
    Choice heldEvery(double spacing);

    /** The inputs that the frame supplies, and that the user must leave empty. */
    List<Symbol> supplied();

    /** One load case, or more where one set of inputs cannot hold the extremes. */
    List<Row> ultimate(Values inputs, Place place, Actions actions);

    /** The load case of a deflection along z, measured from the chord of a span or from the root of a cantilever. */
    Row serviceability(Span span, double deflection);

    /** The safe-side choice for the inputs that a check needs, and that no analysis program exports. */
    default Choice lacking(Values inputs, Place place) {
        return Choice.NONE;
    }

    /** What the user must know of the assumptions that it makes for this member. */
    List<Note> assumptions(Values inputs, Place place);

    /**
     * The sizes from which a design chooses, from the lightest up; none where the size is fixed.
     *
     * @param anew whether a size from a catalogue stands for its family
     */
    List<Choice> sizes(Values inputs, boolean anew);
}
