package org.rigel.concrete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The ultimate strain planes of a section. In each sense of bending they form one family, along which compression only
 * grows. First the row farthest from the compressed face stays at its limit, while that face goes from the same strain
 * to crushing. Then the face stays there, while the row goes to the crushing strain too.
 */
public final class InteractionDiagram {
    /** Places along a family. */
    private static final double STRETCHED = 0;

    private static final double BALANCED = 1;
    private static final double SQUASHED = 2;

    /** An axial force this small beside the moment is lost in the rounding of the plane of pure bending. */
    private static final double NEGLIGIBLE = 1e-8;

    private static final int SCAN_STEPS = 40;

    private final ReinforcedSection section;
    private final double crushingStrain;
    private final double ruptureStrain;
    private final double highestRow;
    private final double lowestRow;
    private final Forces stretched;
    private final Forces squashed;

    /** The limits of strain, of the concrete and of the bars, are magnitudes. */
    public InteractionDiagram(ReinforcedSection section, double crushingStrain, double ruptureStrain) {
        if (!(crushingStrain > 0 && ruptureStrain > 0)) {
            throw new IllegalArgumentException("No limits of strain: " + crushingStrain + ", " + ruptureStrain);
        }
        this.section = section;
        this.crushingStrain = crushingStrain;
        this.ruptureStrain = ruptureStrain;
        var depths = section.rows().stream().mapToDouble(Bars::depth).summaryStatistics();
        highestRow = depths.getMin();
        lowestRow = depths.getMax();
        stretched = section.forces(new StrainPlane(ruptureStrain, 0));
        squashed = section.forces(new StrainPlane(-crushingStrain, 0));
    }

    /** The resistance to uniform stretching. */
    public double tensileLoad() {
        return stretched.axial();
    }

    /** The resistance to uniform shortening, as a magnitude. */
    public double squashLoad() {
        return -squashed.axial();
    }

    /** The state with this axial force. There is none unless the force is strictly between the two limiting loads. */
    public Optional<UltimateState> at(double axial, Sense sense) {
        if (!(squashed.axial() < axial && axial < stretched.axial())) {
            return Optional.empty();
        }
        OptionalDouble place = placeOf(axial, sense);
        return place.isEmpty() ? Optional.empty() : Optional.of(state(place.getAsDouble(), sense));
    }

    /** The first state that the forces reach when both grow in proportion. There is none for no forces. */
    public Optional<UltimateState> towards(Forces forces) {
        if (!Double.isFinite(forces.axial() + forces.moment()) || forces.axial() == 0 && forces.moment() == 0) {
            return Optional.empty();
        }
        if (Math.abs(forces.axial()) * depth() <= NEGLIGIBLE * Math.abs(forces.moment())) {
            return at(0, Sense.of(forces.moment()));
        }
        // Unequal rows give even a uniform strain a moment, and can dent the diagram: the line of the forces may meet
        // either side of it, and more than once.
        List<UltimateState> met = new ArrayList<>();
        for (Sense sense : Sense.values()) {
            if (!addCrossings(forces, sense, met)) {
                return Optional.empty();
            }
        }
        return met.stream().min(Comparator.comparingDouble(state -> forces.factorTo(state.forces(), depth())));
    }

    /** Goes from pure bending to the limiting load with the sign of the forces. False if a search fails. */
    private boolean addCrossings(Forces forces, Sense sense, List<UltimateState> met) {
        OptionalDouble bending = placeOf(0, sense);
        if (bending.isEmpty()) {
            return false;
        }
        DoubleUnaryOperator miss = place -> state(place, sense).forces().cross(forces);
        double end = forces.axial() > 0 ? STRETCHED : SQUASHED;
        double from = bending.getAsDouble();
        double missFrom = miss.applyAsDouble(from);
        for (int left = SCAN_STEPS - 1; left >= 0; left--) {
            // The steps shorten towards the end, where the neutral axis moves fastest.
            double share = (double) left / SCAN_STEPS;
            double to = end + (bending.getAsDouble() - end) * share * share * share;
            double missTo = miss.applyAsDouble(to);
            if (!(missFrom * missTo > 0)) {
                OptionalDouble place = Root.between(from, to, miss);
                if (place.isEmpty()) {
                    return false;
                }
                met.add(state(place.getAsDouble(), sense));
            }
            from = to;
            missFrom = missTo;
        }
        return true;
    }

    /** The forces over those of {@link #towards}: 0 for no forces, and above 1 outside the diagram. */
    public OptionalDouble utilisation(Forces forces) {
        if (forces.axial() == 0 && forces.moment() == 0) {
            return OptionalDouble.of(0);
        }
        return towards(forces)
                .map(state -> OptionalDouble.of(state.forces().factorTo(forces, depth())))
                .orElse(OptionalDouble.empty());
    }

    /** One side of the diagram, for a plot: from tension to compression, in equal steps of axial force. */
    public List<Forces> boundary(Sense sense, int steps) {
        List<Forces> points = new ArrayList<>(List.of(stretched));
        for (int i = 1; i < steps; i++) {
            at(stretched.axial() + (squashed.axial() - stretched.axial()) * i / steps, sense)
                    .ifPresent(state -> points.add(state.forces()));
        }
        points.add(squashed);
        return points;
    }

    private OptionalDouble placeOf(double axial, Sense sense) {
        return Root.between(
                STRETCHED, SQUASHED, place -> state(place, sense).forces().axial() - axial);
    }

    private UltimateState state(double place, Sense sense) {
        double range = ruptureStrain + crushingStrain;
        double face = place < BALANCED ? ruptureStrain - range * place : -crushingStrain;
        double bar = place < BALANCED ? ruptureStrain : -crushingStrain + range * (SQUASHED - place);
        StrainPlane plane = sense == Sense.SAGGING
                ? StrainPlane.through(section.concrete().top(), face, lowestRow, bar)
                : StrainPlane.through(section.concrete().bottom(), face, highestRow, bar);
        return new UltimateState(plane, section.forces(plane), face, bar);
    }

    private double depth() {
        return section.concrete().bottom() - section.concrete().top();
    }
}
