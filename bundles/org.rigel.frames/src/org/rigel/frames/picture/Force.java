package org.rigel.frames.picture;

import java.util.function.Function;
import org.rigel.analysis.Axes;
import org.rigel.analysis.BarForces;
import org.rigel.analysis.Diagram;
import org.rigel.analysis.Vector;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/** A force along a member. A moment is drawn on the side that it stretches. */
public enum Force implements Text {
    N(BarForces::n, "N", 2, false),
    VZ(BarForces::vz, "Vz", 2, false),
    MY(BarForces::my, "My", 2, true),
    VY(BarForces::vy, "Vy", 1, false),
    MZ(BarForces::mz, "Mz", 1, true),
    MX(BarForces::mx, "Mx", 2, true);

    final Function<BarForces, Diagram> diagram;
    private final String symbol;
    private final int axis;
    private final boolean moment;

    Force(Function<BarForces, Diagram> diagram, String symbol, int axis, boolean moment) {
        this.diagram = diagram;
        this.symbol = symbol;
        this.axis = axis;
        this.moment = moment;
    }

    /** Its name among the headings of {@link ResultTable#MEMBERS}. */
    public String symbol() {
        return symbol;
    }

    Unit unit() {
        return Unit.of(moment ? "kN*m" : "kN");
    }

    boolean isMoment() {
        return moment;
    }

    /** The side of a member on which positive values are drawn. */
    Vector side(Axes axes) {
        return axes.get(axis).times(moment && this != MX ? -1 : 1);
    }

    @Override
    public String in(Language language) {
        return Wordings.MESSAGES.text("force." + symbol).in(language);
    }
}
