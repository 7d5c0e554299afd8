package org.rigel.frames.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Vector;
import org.rigel.drawing.Box;
import org.rigel.drawing.Point;
import org.rigel.frames.FrameInput;

/** The lines of a frame. It takes any input, however wrong: a member that lacks a node is left out. */
final class Geometry {
    final FrameInput frame;
    /** The indices of the members that have two nodes. */
    final int[] placed;

    final List<List<Integer>> membersAt = new ArrayList<>();
    /** The median of their lengths. */
    final double usualLength;

    Geometry(FrameInput frame) {
        this.frame = frame;
        placed = IntStream.range(0, frame.members().size())
                .filter(bar -> placement(bar).start() != placement(bar).end())
                .toArray();
        frame.joints().forEach(joint -> membersAt.add(new ArrayList<>()));
        for (int bar : placed) {
            membersAt.get(placement(bar).start()).add(bar);
            membersAt.get(placement(bar).end()).add(bar);
        }
        usualLength = IntStream.of(placed)
                .mapToDouble(this::length)
                .sorted()
                .skip(placed.length / 2)
                .findFirst()
                .orElse(1000);
    }

    FrameInput.Placement placement(int bar) {
        return frame.members().get(bar).placement();
    }

    int nodeCount() {
        return frame.joints().size();
    }

    Vector node(int index) {
        return frame.joints().get(index).at();
    }

    private Vector reach(int bar) {
        return node(placement(bar).end()).minus(node(placement(bar).start()));
    }

    double length(int bar) {
        return reach(bar).length();
    }

    Axes axes(int bar) {
        return Axes.along(reach(bar), placement(bar).rotation());
    }

    /** Around its nodes as a camera sees them, in the lengths of the model. */
    Box extent(Camera camera) {
        Vector right = camera.right();
        Vector up = camera.up();
        return Box.around(frame.joints().stream()
                .map(joint -> new Point(joint.at().dot(right), joint.at().dot(up)))
                .toList());
    }
}
