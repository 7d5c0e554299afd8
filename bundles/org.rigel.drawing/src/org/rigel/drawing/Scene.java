package org.rigel.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * A finished picture for white paper, in mm from its bottom left corner, with y upwards. Its shapes are painted in
 * order.
 */
public record Scene(double width, double height, List<Shape> shapes) {
    public Scene {
        shapes = List.copyOf(shapes);
    }

    /** The shapes, moved onto a paper that just holds them within a margin. */
    public static Scene around(List<Shape> shapes, double margin) {
        Box box = Box.union(shapes.stream().map(Shape::bounds).toList()).grown(margin);
        return new Scene(
                box.width(),
                box.height(),
                shapes.stream()
                        .map(shape -> shape.moved(-box.left(), -box.bottom()))
                        .toList());
    }

    /** Its shapes with its bottom left corner at a point, to become part of another scene. */
    public List<Shape> at(double x, double y) {
        return shapes.stream().map(shape -> shape.moved(x, y)).toList();
    }

    public List<Shape.Text> texts() {
        return shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();
    }

    /** Describes, for tests, each text that overlaps another or leaves the paper. */
    public List<String> overlaps() {
        return overlaps(new Box(0, 0, width, height));
    }

    /** As {@link #overlaps()}, for texts that must stay within a frame. */
    public List<String> overlaps(Box frame) {
        List<Shape.Text> texts = texts();
        List<Box> boxes = texts.stream().map(Shape::bounds).toList();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (!frame.contains(boxes.get(i))) {
                faults.add("'" + texts.get(i).text() + "' leaves the frame at "
                        + texts.get(i).at());
            }
            for (int j = 0; j < i; j++) {
                if (boxes.get(i).overlaps(boxes.get(j))) {
                    faults.add("'" + texts.get(i).text() + "' overlaps '"
                            + texts.get(j).text() + "' at " + texts.get(i).at());
                }
            }
        }
        return faults;
    }
}
