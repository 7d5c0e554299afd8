package org.rigel.concrete;

import java.util.List;

/** Concrete and rows of bars that displace none of it. Moments are about the centroid of the gross concrete. */
public final class ReinforcedSection {
    private final Region concrete;
    private final StressDiagram concreteDiagram;
    private final List<Bars> rows;
    private final StressDiagram barDiagram;
    private final double axis;

    /** Rows with no area are dropped. Some must be left, and all must lie inside the concrete's depth. */
    public ReinforcedSection(
            Region concrete, StressDiagram concreteDiagram, List<Bars> rows, StressDiagram barDiagram) {
        this.concrete = concrete;
        this.concreteDiagram = concreteDiagram;
        this.rows = rows.stream().filter(row -> row.area() != 0).toList();
        this.barDiagram = barDiagram;
        this.axis = concrete.whole().centroid();
        if (this.rows.isEmpty() || !this.rows.stream().allMatch(row -> holds(concrete, row))) {
            throw new IllegalArgumentException("The section needs bars within its depth, not " + rows);
        }
    }

    private static boolean holds(Region concrete, Bars row) {
        return row.area() > 0 && concrete.top() < row.depth() && row.depth() < concrete.bottom();
    }

    public Region concrete() {
        return concrete;
    }

    public List<Bars> rows() {
        return rows;
    }

    /** What the stresses of a plane add up to. */
    public Forces forces(StrainPlane plane) {
        double axial = 0;
        double moment = 0;
        for (int i = 0; i < rows.size(); i++) {
            Bars row = rows.get(i);
            double force = row.area() * barDiagram.stress(plane.at(row.depth()));
            axial += force;
            moment += force * (row.depth() - axis);
        }
        return concreteDiagram.forces(concrete, plane, axis).plus(new Forces(axial, moment));
    }
}
