package org.rigel.frames;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rigel.analysis.BarLoad;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;
import org.rigel.engine.FrameMember;

/** The horizontal forces that stand for an initial lean: φ times the vertical load at each node. */
final class Imperfections {
    private final Structure structure;
    private final FrameMember.Method method;
    private final double phi;
    private final Vector[] loads;

    Imperfections(FrameModel model, FrameMember.Method method, Loads acting) {
        this.method = method;
        structure = model.structure();
        phi = lean(model, method);
        loads = new Vector[structure.joints().size()];
        Arrays.setAll(loads, acting::force);
        for (int index = 0; index < structure.bars().size(); index++) {
            Structure.Bar bar = structure.bars().get(index);
            for (BarLoad load : acting.onBar(index)) {
                if (load instanceof BarLoad.Point point) {
                    share(bar, point.at(), point.force());
                } else if (load instanceof BarLoad.Line line) {
                    double width = line.to() - line.from();
                    share(bar, line.from() + width / 3, line.first().times(width / 2));
                    share(bar, line.to() - width / 3, line.last().times(width / 2));
                }
            }
        }
    }

    /** 0 for a frame with no height. */
    static double lean(FrameModel model, FrameMember.Method method) {
        DoubleSummaryStatistics levels = extent(model.structure(), 2);
        double height = levels.getMax() - levels.getMin();
        return height < FrameReader.SAME_PLACE
                ? 0
                : method.lean(height, model.input().settings().columns());
    }

    private static DoubleSummaryStatistics extent(Structure structure, int axis) {
        return structure.bars().stream()
                .flatMapToInt(bar -> IntStream.of(bar.start(), bar.end()))
                .mapToDouble(joint -> structure.joints().get(joint).at().get(axis))
                .summaryStatistics();
    }

    private void share(Structure.Bar bar, double at, Vector local) {
        Vector force = structure.axes(bar).toGlobal(local);
        double part = at / structure.reach(bar).length();
        loads[bar.start()] = loads[bar.start()].plus(force.times(1 - part));
        loads[bar.end()] = loads[bar.end()].plus(force.times(part));
    }

    /** By their names: each way along each axis where a lean counts, and both ways of twisting. */
    Map<String, Loads> leanings() {
        Map<String, Loads> leanings = new LinkedHashMap<>();
        boolean alongX = counts(0);
        boolean alongY = !structure.plane() && counts(1);
        if (alongX) {
            addBothWays(leanings, "X", at -> Vector.X);
        }
        if (alongY) {
            addBothWays(leanings, "Y", at -> Vector.Y);
        }
        // Opposite faces lean opposite ways. The pair that stands farther apart twists the frame more.
        DoubleSummaryStatistics xs = extent(structure, 0);
        DoubleSummaryStatistics ys = extent(structure, 1);
        double length = xs.getMax() - xs.getMin();
        double width = ys.getMax() - ys.getMin();
        if ((alongX || alongY) && Math.min(length, width) > FrameReader.SAME_PLACE) {
            addBothWays(
                    leanings,
                    "RZ",
                    at -> length >= width
                            ? Vector.Y.times(Math.signum(at.x() - xs.getMin() - length / 2))
                            : Vector.X.times(Math.signum(ys.getMin() + width / 2 - at.y())));
        }
        return leanings;
    }

    /** Whether any storey has too little horizontal load along this axis for its lean to be left out. */
    private boolean counts(int axis) {
        NavigableMap<Double, Vector> byLevel = new TreeMap<>();
        for (int joint = 0; joint < loads.length; joint++) {
            if (structure.restraint(joint, axis) != Fixity.RIGID) {
                byLevel.merge(Math.rint(structure.joints().get(joint).at().z()), loads[joint], Vector::plus);
            }
        }
        Vector above = Vector.ZERO;
        for (Vector level : byLevel.descendingMap().values()) {
            above = above.plus(level);
            if (Math.abs(above.get(axis)) < method.leanNeededBelow() * -above.z()) {
                return phi > 0;
            }
        }
        return false;
    }

    private void addBothWays(Map<String, Loads> leanings, String name, UnaryOperator<Vector> direction) {
        Loads forwards = new Loads(loads.length);
        for (int joint = 0; joint < loads.length; joint++) {
            forwards.onJoint(
                    joint,
                    direction.apply(structure.joints().get(joint).at()).times(-phi * loads[joint].z()),
                    Vector.ZERO);
        }
        leanings.put("+" + name, forwards);
        leanings.put("-" + name, new Loads(loads.length).add(forwards, -1));
    }
}
