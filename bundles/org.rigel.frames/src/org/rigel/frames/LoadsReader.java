package org.rigel.frames;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rigel.analysis.Axes;
import org.rigel.analysis.BarLoad;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Vector;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Problem;
import org.rigel.model.Freedom;
import org.rigel.model.LineLoad;
import org.rigel.model.Load;
import org.rigel.model.LoadAxes;
import org.rigel.model.LoadCase;
import org.rigel.model.MemberLoad;
import org.rigel.model.NodeLoad;
import org.rigel.model.PointLoad;
import org.rigel.model.SelfWeight;
import org.rigel.model.Settlement;
import org.rigel.model.project.Projects;

/** Copies the loads of a frame out of the model, case by case. */
final class LoadsReader {
    private static final Unit METRE = Unit.of("m");
    /** A load may pass the end of its member by so many mm, since lengths are typed rounded. */
    private static final double OVERRUN = 5;

    final Map<LoadCase, CaseLoads> byCase = new HashMap<>();
    private final List<FrameInput.Joint> joints;
    private final boolean plane;
    private final List<Problem> problems;

    LoadsReader(List<FrameInput.Joint> joints, boolean plane, List<Problem> problems) {
        this.joints = joints;
        this.plane = plane;
        this.problems = problems;
    }

    private CaseLoads caseOf(Load load, PartReader reader) {
        LoadCase loadCase = load.getOf();
        if (loadCase == null || loadCase.eContainer() == null) {
            reader.report("of", "load.no-case");
            return new CaseLoads("", joints.size());
        }
        return byCase.computeIfAbsent(loadCase, unused -> new CaseLoads(Projects.name(loadCase), joints.size()));
    }

    void read(SelfWeight load, String frame) {
        PartReader reader = new PartReader(load, frame, problems);
        caseOf(load, reader).selfWeight += reader.number("factor", 1);
    }

    void read(NodeLoad load, int joint) {
        PartReader reader = new PartReader(load, joints.get(joint).name(), problems);
        Loads loads = caseOf(load, reader).direct;
        boolean settles = load instanceof Settlement;
        Vector along = reader.vector(settles ? "u#" : "F#");
        Vector about = reader.vector(settles ? "r#" : "M#");
        requireInPlane(reader, along, about);
        if (!settles) {
            loads.onJoint(joint, along, about);
            return;
        }
        for (Freedom freedom : Freedom.VALUES) {
            if (reader.number(freedom.getLiteral(), 0) != 0
                    && joints.get(joint).support().get(freedom.getValue()) == 0) {
                reader.report(freedom.getLiteral(), "load.not-held", freedom.getLiteral());
            }
        }
        loads.settle(joint, along, about);
    }

    void read(MemberLoad load, int bar, FrameInput.Member member) {
        PartReader reader = new PartReader(load, member.name(), problems);
        CaseLoads loads = caseOf(load, reader);
        FrameInput.Placement at = member.placement();
        Vector reach = joints.get(at.end()).at().minus(joints.get(at.start()).at());
        Axes axes = Axes.along(reach, at.rotation());
        if (load instanceof PointLoad) {
            Vector force = local(reader, reader.vector("F#"), axes);
            Vector moment = local(reader, reader.vector("M#"), axes);
            requireInPlane(reader, axes.toGlobal(force), axes.toGlobal(moment));
            if (reader.is("axes", LoadAxes.PROJECTED)) {
                reader.report("axes", "load.projected-point");
            }
            loads.direct.onBar(bar, new BarLoad.Point(place(reader, "at", 0, reach), force, moment));
        } else if (load instanceof LineLoad) {
            loads.direct.onBar(bar, line(reader, axes, reach));
        } else {
            Vector change = new Vector(reader.number("dT", 0), reader.number("dT_y", 0), reader.number("dT_z", 0));
            requireInPlane(reader, axes.toGlobal(change), Vector.ZERO);
            loads.warmings.add(new CaseLoads.Warming(bar, change));
        }
    }

    private BarLoad line(PartReader reader, Axes axes, Vector reach) {
        Vector first = reader.vector("q#");
        Vector last = local(reader, reader.vector("q#_end", first), axes);
        first = local(reader, first, axes);
        requireInPlane(reader, axes.toGlobal(first), Vector.ZERO);
        requireInPlane(reader, axes.toGlobal(last), Vector.ZERO);
        double from = place(reader, "from", 0, reach);
        double to = place(reader, "to", reach.length(), reach);
        if (from >= to) {
            reader.report("from", "load.no-width", METRE.amount(from), METRE.amount(to));
        }
        return new BarLoad.Line(from, to, first, last);
    }

    /** A projected load is per length of the member's shadow, cast along the load. */
    private static Vector local(PartReader reader, Vector given, Axes axes) {
        if (reader.is("axes", LoadAxes.LOCAL)) {
            return given;
        }
        Vector x = axes.x();
        return axes.toLocal(
                reader.is("axes", LoadAxes.PROJECTED)
                        ? new Vector(
                                given.x() * Math.hypot(x.y(), x.z()),
                                given.y() * Math.hypot(x.x(), x.z()),
                                given.z() * Math.hypot(x.x(), x.y()))
                        : given);
    }

    private static double place(PartReader reader, String column, double otherwise, Vector reach) {
        double place = reader.number(column, otherwise);
        if (place > reach.length() + OVERRUN) {
            reader.report(column, "load.past-end", column, METRE.amount(place), METRE.amount(reach.length()));
        }
        return Math.min(place, reach.length());
    }

    private void requireInPlane(PartReader reader, Vector along, Vector about) {
        if (plane
                && (Math.abs(along.y()) > 1e-9 * along.length()
                        || Math.hypot(about.x(), about.z()) > 1e-9 * about.length())) {
            reader.report("", "load.off-plane");
        }
    }
}
