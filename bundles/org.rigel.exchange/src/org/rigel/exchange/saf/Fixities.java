package org.rigel.exchange.saf;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;
import org.rigel.model.Freedom;

/** Carries the stiffness of supports and of the ends of members between rows and the model. */
final class Fixities {
    static final List<String> FREEDOMS = List.of("ux", "uy", "uz", "fix", "fiy", "fiz");
    static final List<String> SPRINGS = Stream.of("X", "Y", "Z", "Fix", "Fiy", "Fiz")
            .map(axis -> "Stiffness " + axis)
            .toList();

    private static final double SQUARE = 1e-6;

    private Fixities() {}

    static Measure measure(int freedom) {
        return freedom < 3 ? Measure.SPRING : Measure.TURNING_SPRING;
    }

    static Fixity read(SafRow row) {
        return Fixity.of(freedom -> {
            String header = FREEDOMS.get(freedom);
            if (row.text(header).matches("(?i).*(only|linear)")) {
                throw row.refusal(header);
            }
            String word = row.word(header, "Rigid", "Free", "Flexible");
            double stiffness = word.equals("Flexible") ? row.number(SPRINGS.get(freedom), measure(freedom)) : 0;
            if (stiffness < 0) {
                throw new Rejection("cell.negative", SPRINGS.get(freedom), row.text(SPRINGS.get(freedom)));
            }
            return word.equals("Rigid") ? Fixity.RIGID : stiffness;
        });
    }

    /**
     * The same in other axes. The row's axes that share a new one must be equally stiff.
     *
     * @param turn gives a direction of the row in the new axes
     */
    static Fixity turned(Fixity given, UnaryOperator<Vector> turn) {
        return Fixity.of(freedom -> {
            double[] shared = IntStream.range(0, 3)
                    .filter(axis ->
                            Math.abs(turn.apply(Conventions.SAME.get(axis)).get(freedom % 3)) > SQUARE)
                    .mapToDouble(axis -> given.get(freedom - freedom % 3 + axis))
                    .distinct()
                    .toArray();
            if (shared.length > 1) {
                throw new Rejection("support.skew");
            }
            return shared[0];
        });
    }

    /** Lists the freedoms that have the stiffness {@code ifListed}, and sets the springs whose names start so. */
    static void write(Fixity fixity, EObject part, List<Freedom> listed, double ifListed, String springs) {
        listed.clear();
        for (Freedom freedom : Freedom.VALUES) {
            double stiffness = fixity.get(freedom.getValue());
            boolean spring = stiffness > 0 && stiffness < Fixity.RIGID;
            part.eSet(
                    part.eClass().getEStructuralFeature(springs + freedom.getLiteral()),
                    spring ? Double.valueOf(stiffness) : null);
            if (stiffness == ifListed) {
                listed.add(freedom);
            }
        }
    }
}
