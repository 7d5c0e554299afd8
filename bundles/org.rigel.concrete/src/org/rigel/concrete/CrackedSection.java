package org.rigel.concrete;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * An elastic section whose concrete takes no tension, transformed to concrete.
 *
 * @param properties of the compressed concrete and all the reinforcement
 * @param stresses the strains times the concrete's modulus: its stress where they are negative
 */
public record CrackedSection(AreaProperties properties, StrainPlane stresses) {
    /** Under a sagging moment of 1. The neutral axis is then at the centroid of {@link #properties}. */
    public static Optional<CrackedSection> inBending(Region concrete, AreaProperties reinforcement) {
        return under(new Forces(0, 1), 0, concrete, reinforcement);
    }

    /**
     * Under any forces. The compressed zone may be next to either face, or be the whole section, or nothing.
     *
     * @param axis the depth at which the axial force acts
     * @param reinforcement all of it, times its modular ratios
     */
    public static Optional<CrackedSection> under(
            Forces forces, double axis, Region concrete, AreaProperties reinforcement) {
        if (forces.axial() == 0 && forces.moment() == 0) {
            return Optional.of(new CrackedSection(concrete.whole().plus(reinforcement), new StrainPlane(0, 0)));
        }
        double h = concrete.bottom() - concrete.top();
        // Forces grow in proportion to the plane, so only its direction is unknown. They do positive work on it, which
        // keeps that direction within a right angle of theirs.
        DoubleFunction<CrackedSection> trial = angle -> {
            double gradient = Math.sin(angle) / h;
            return of(new StrainPlane(Math.cos(angle) - gradient * axis, gradient), concrete, reinforcement);
        };
        double direction = Math.atan2(forces.moment() / h, forces.axial());
        OptionalDouble angle = Root.between(
                direction - Math.PI / 2,
                direction + Math.PI / 2,
                tried -> forces.cross(trial.apply(tried).forces(axis)));
        if (angle.isEmpty()) {
            return Optional.empty();
        }
        CrackedSection unit = trial.apply(angle.getAsDouble());
        double scale = unit.forces(axis).factorTo(forces, h);
        var found = new CrackedSection(
                unit.properties, new StrainPlane(scale * unit.stresses.top(), scale * unit.stresses.curvature()));
        return scale > 0 && forces.balances(found.forces(axis), h) ? Optional.of(found) : Optional.empty();
    }

    private static CrackedSection of(StrainPlane stresses, Region concrete, AreaProperties reinforcement) {
        return new CrackedSection(
                stresses.partOf(concrete, Double.NEGATIVE_INFINITY, 0).plus(reinforcement), stresses);
    }

    private Forces forces(double axis) {
        return properties.forces(stresses.at(properties.centroid()), stresses.curvature(), axis);
    }
}
