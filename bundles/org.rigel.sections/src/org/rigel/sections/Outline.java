package org.rigel.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The boundary of one part, for sketches. The origin is the centre of the bounding box of the whole section.
 *
 * @param loops closed polygons whose first point is not repeated: the outer one, anticlockwise, then the holes,
 *     clockwise
 */
public record Outline(List<List<Point>> loops) {
    /** Copies the loops. */
    public Outline {
        List<List<Point>> copies = new ArrayList<>();
        for (List<Point> loop : loops) {
            copies.add(List.copyOf(loop));
        }
        loops = List.copyOf(copies);
    }

    Outline moved(double dy, double dz) {
        return new Outline(loops.stream()
                .map(loop -> loop.stream()
                        .map(p -> new Point(p.y() + dy, p.z() + dz))
                        .toList())
                .toList());
    }

    /** The mirror image in the z axis. */
    Outline mirrored() {
        List<List<Point>> images = new ArrayList<>();
        for (List<Point> loop : loops) {
            List<Point> image = new ArrayList<>();
            loop.forEach(p -> image.add(new Point(-p.y(), p.z())));
            Collections.reverse(image);
            images.add(image);
        }
        return new Outline(images);
    }

    /** Turned through 180 degrees about the origin. */
    Outline halfTurned() {
        return new Outline(loops.stream()
                .map(loop -> loop.stream().map(p -> new Point(-p.y(), -p.z())).toList())
                .toList());
    }
}
