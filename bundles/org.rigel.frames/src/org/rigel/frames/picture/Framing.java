package org.rigel.frames.picture;

import org.rigel.drawing.Point;

/**
 * How a frame is placed on a paper, whose sizes are in mm. Signs and letters keep their size at any zoom.
 *
 * @param zoom 1 shows the whole frame
 * @param shift of the middle of the frame from the middle of the paper
 */
public record Framing(Camera camera, double width, double height, double zoom, Point shift) {
    private static final double LEAST_ZOOM = 0.25;
    private static final double MOST_ZOOM = 500;

    public static Framing whole(Camera camera, double width, double height) {
        return new Framing(camera, width, height, 1, new Point(0, 0));
    }

    public Framing resized(double newWidth, double newHeight) {
        return new Framing(camera, newWidth, newHeight, zoom, shift);
    }

    public Framing seenBy(Camera other) {
        return new Framing(other, width, height, zoom, shift);
    }

    public Framing moved(double right, double up) {
        return new Framing(camera, width, height, zoom, shift.plus(right, up));
    }

    /** What lies under a point of the paper stays there. */
    public Framing zoomed(double factor, Point about) {
        double ratio = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor)) / zoom;
        Point fixed = about.plus(-middle().x(), -middle().y());
        return new Framing(camera, width, height, zoom * ratio, fixed.between(shift, ratio));
    }

    /** Of the paper above the legend. */
    Point middle() {
        return new Point(width / 2, (height + Legend.HEIGHT) / 2);
    }
}
