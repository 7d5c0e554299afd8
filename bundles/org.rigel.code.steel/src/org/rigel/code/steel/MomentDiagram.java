package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.steel.model.Diagram;
import org.rigel.engine.FrameMember;

/**
 * The shape of a moment diagram.
 *
 * @param psi the smaller end moment over the larger
 * @param R the larger end moment over the span moment
 */
record MomentDiagram(Diagram load, double psi, double R) {
    static final MomentDiagram UNIFORM = new MomentDiagram(Diagram.LINEAR, 1, 0);
    private static final double LARGEST_R = 1000;

    /** The columns that give the diagram about one axis. */
    record Input(Word<Diagram> load, Quantity psi, Quantity R) {
        static final Input Y = about("y");
        static final Input Z = about("z");

        private static Input about(String axis) {
            return new Input(
                    SYMBOLS.word("diagram_" + axis, Diagram.class),
                    SYMBOLS.quantity("psi_" + axis),
                    SYMBOLS.quantity("Mh_Ms_" + axis));
        }

        void validate(Sheet sheet) {
            if (sheet.is(load, Diagram.LINEAR) && sheet.acts(R)) {
                throw sheet.invalid(R, MESSAGES.text("invalid.span-moment", load.name()));
            }
        }

        MomentDiagram read(Values values) {
            return switch (values.get(load)) {
                case UDL_FIXED -> new MomentDiagram(Diagram.UDL_FIXED, 1, -2);
                case POINT_FIXED -> new MomentDiagram(Diagram.POINT_FIXED, 1, -1);
                default -> new MomentDiagram(values.get(load), values.get(psi), values.get(R));
            };
        }
    }

    /** The diagram that an analysis found, or else a uniform one, where no column describes it. */
    static MomentDiagram of(FrameMember.Bending bending) {
        boolean startIsLarger = Math.abs(bending.atStart()) >= Math.abs(bending.atEnd());
        double larger = startIsLarger ? bending.atStart() : bending.atEnd();
        double psi = larger == 0 ? 1 : (startIsLarger ? bending.atEnd() : bending.atStart()) / larger;
        double R = larger == 0 ? 0 : Math.max(-LARGEST_R, Math.min(larger / bending.atMiddle(), LARGEST_R));
        return switch (bending.load()) {
            case NONE -> new MomentDiagram(Diagram.LINEAR, psi, 0);
            case UNIFORM -> new MomentDiagram(Diagram.UDL, psi, R);
            case AT_MIDDLE -> new MomentDiagram(Diagram.POINT, psi, R);
            case OTHER -> UNIFORM;
        };
    }

    boolean isLinear() {
        return load == Diagram.LINEAR;
    }

    boolean isDistributed() {
        return load == Diagram.UDL || load == Diagram.UDL_FIXED;
    }

    boolean isBuiltIn() {
        return load == Diagram.UDL_FIXED || load == Diagram.POINT_FIXED;
    }

    /** Whether it has both a span load and end moments. */
    boolean isMixed() {
        return R != 0;
    }

    /** Whether the tables have a row for it: a span load with no end moments, or with both ends built in. */
    boolean isTabulatedLoad() {
        return isBuiltIn() || !isLinear() && !isMixed();
    }

    /** The moment at a fraction of the length, to some scale; sagging is positive. */
    double at(double x) {
        double ends = 1 + (psi - 1) * x;
        if (isLinear()) {
            return ends;
        }
        double span = isDistributed() ? 4 * x * (1 - x) : 1 - Math.abs(2 * x - 1);
        return R * ends + (1 - R * (1 + psi) / 2) * span;
    }
}
