package org.rigel.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A closed polygon whose corners may be rounded. */
final class Contour {
    /** Lets radii fill a face exactly, in spite of rounding. */
    private static final double SLACK = 1e-9;

    /** A vertex, the radius that rounds it, and the dimension to blame if that radius does not fit. */
    record Corner(Point at, double radius, Size source) {
        static Corner sharp(double y, double z) {
            return rounded(y, z, 0, Size.R);
        }

        static Corner rounded(double y, double z, double radius, Size source) {
            return new Corner(new Point(y, z), radius, source);
        }

        Corner scaled(double ky, double kz) {
            return rounded(ky * at.y(), kz * at.z(), radius, source);
        }
    }

    private final List<Corner> corners;

    private Contour(List<Corner> corners) {
        this.corners = corners;
    }

    static Contour of(Corner... corners) {
        return new Contour(List.of(corners));
    }

    /** This open chain of corners, followed by another. */
    Contour then(Contour next) {
        List<Corner> all = new ArrayList<>(corners);
        all.addAll(next.corners);
        return new Contour(all);
    }

    /** This open chain of corners, closed by its mirror image in the y axis. */
    Contour mirroredInY() {
        return closedBy(1, -1);
    }

    /** This open chain of corners, closed by its mirror image in the z axis. */
    Contour mirroredInZ() {
        return closedBy(-1, 1);
    }

    private Contour closedBy(double ky, double kz) {
        List<Corner> all = new ArrayList<>(corners);
        for (Corner corner : reversed().corners) {
            all.add(corner.scaled(ky, kz));
        }
        return new Contour(all);
    }

    Contour reversed() {
        List<Corner> all = new ArrayList<>(corners);
        Collections.reverse(all);
        return new Contour(all);
    }

    /** Throws unless every side has room for the arcs at both its ends. */
    void requireRadiiFit() {
        for (int i = 0; i < corners.size(); i++) {
            double first = setback(i);
            double second = setback(i + 1);
            if (first + second > side(i) * (1 + SLACK)) {
                throw new ProfileException(
                        Fault.RADII_DO_NOT_FIT,
                        corner(first >= second ? i : i + 1).source());
            }
        }
    }

    /** The contours with each arc replaced by so many chords. */
    static Outline outline(List<Contour> contours, int chordsPerArc) {
        List<List<Point>> loops = new ArrayList<>();
        for (Contour contour : contours) {
            loops.add(contour.points(chordsPerArc));
        }
        return new Outline(loops);
    }

    private List<Point> points(int chordsPerArc) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corner(i);
            if (corner.radius() > 0) {
                addArc(i, chordsPerArc, points);
            } else {
                points.add(corner.at());
            }
            boolean meetsNextCorner = setback(i) + setback(i + 1) >= side(i) * (1 - SLACK);
            if (meetsNextCorner) {
                points.remove(points.size() - 1);
            }
        }
        return points;
    }

    private void addArc(int i, int chords, List<Point> points) {
        double radius = corner(i).radius();
        double turn = turn(i);
        double inward = heading(i - 1) + Math.copySign(Math.PI / 2, turn);
        Point centre = corner(i).at().toward(heading(i - 1), -setback(i)).toward(inward, radius);
        for (int k = 0; k <= chords; k++) {
            points.add(centre.toward(inward + turn * k / chords, -radius));
        }
    }

    /** The distance from a vertex to the ends of its arc. */
    private double setback(int i) {
        double radius = corner(i).radius();
        return radius > 0 ? radius * Math.tan(Math.abs(turn(i)) / 2) : 0;
    }

    /** The change of direction at a vertex, positive to the left. */
    private double turn(int i) {
        return Math.IEEEremainder(heading(i) - heading(i - 1), 2 * Math.PI);
    }

    private double heading(int i) {
        Point from = corner(i).at();
        Point to = corner(i + 1).at();
        return Math.atan2(to.z() - from.z(), to.y() - from.y());
    }

    private double side(int i) {
        return corner(i).at().distanceTo(corner(i + 1).at());
    }

    private Corner corner(int i) {
        return corners.get(Math.floorMod(i, corners.size()));
    }
}
