package org.rigel.frames.picture;

import org.rigel.analysis.Vector;
import org.rigel.frames.FrameInput;

/**
 * A parallel projection that keeps Z upright.
 *
 * @param yaw degrees about Z; at 0 the eye looks along Y
 * @param pitch degrees by which the eye is raised
 */
public record Camera(double yaw, double pitch) {
    public static final Camera FRONT = new Camera(0, 0);
    public static final Camera SIDE = new Camera(90, 0);
    public static final Camera TOP = new Camera(0, 90);
    public static final Camera AXONOMETRIC = new Camera(33, 21);

    public Camera {
        yaw = Math.IEEEremainder(yaw, 360);
        pitch = Math.max(-90, Math.min(90, pitch));
    }

    /** The one that shows a frame best. */
    public static Camera of(FrameInput frame) {
        return frame.settings().plane() ? FRONT : AXONOMETRIC;
    }

    public Camera turned(double about, double up) {
        return new Camera(yaw + about, pitch + up);
    }

    Vector right() {
        return new Vector(Math.cos(Math.toRadians(yaw)), Math.sin(Math.toRadians(yaw)), 0);
    }

    Vector up() {
        double raised = Math.toRadians(pitch);
        return Vector.Z.times(Math.cos(raised)).plus(Vector.Z.cross(right()).times(Math.sin(raised)));
    }
}
