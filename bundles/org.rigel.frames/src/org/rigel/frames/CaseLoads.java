package org.rigel.frames;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Vector;

/** The loads of one case on one frame. Those that depend on the sections wait for a {@link FrameModel}. */
public final class CaseLoads {
    /** The changes of the mean temperature, and of the difference between the + and − faces along y and z. */
    public record Warming(int bar, Vector change) {}

    final String name;
    final Loads direct;
    final List<Warming> warmings = new ArrayList<>();
    double selfWeight;

    CaseLoads(String name, int jointCount) {
        this.name = name;
        direct = new Loads(jointCount);
    }

    public String name() {
        return name;
    }

    /** All but the self weight and the changes of temperature. They must not be changed. */
    public Loads direct() {
        return direct;
    }

    /** The factor on the weight of the members. */
    public double selfWeight() {
        return selfWeight;
    }

    public List<Warming> warmings() {
        return Collections.unmodifiableList(warmings);
    }
}
