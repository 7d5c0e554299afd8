package org.rigel.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rigel.analysis.sparse.Vectors;

/** Loads as the right side of the equations. */
final class LoadVector {
    final Loads loads;
    final List<Span> spans = new ArrayList<>();
    /** Of joints: the settlements of rigid supports. */
    final double[] imposed;
    /** Of equations. */
    final double[] forces;
    /** The largest force or moment, over the scale, on a bar whose joints are held. */
    final double largestRestraint;

    private final Assembly assembly;

    LoadVector(Assembly assembly, Loads loads) throws Mechanism {
        this.assembly = assembly;
        this.loads = loads;
        double[] restraints = assembly.restraints;
        imposed = new double[restraints.length];
        Arrays.setAll(imposed, i -> restraints[i] == Fixity.RIGID ? loads.settlements[i] : 0);
        boolean settles = Vectors.norm(imposed) > 0;
        double[] onJoints = new double[restraints.length];
        double largest = 0;
        for (Member member : assembly.members) {
            Span span = new Span(member.length, loads.onBar(spans.size()));
            member.requireHeld(span);
            spans.add(span);
            if (settles || !span.loads.isEmpty()) {
                double[] held = member.endForces(member.local(imposed), span);
                member.addTo(onJoints, held);
                largest = Math.max(largest, Balance.largest(held, assembly.scale));
            }
        }
        largestRestraint = largest;
        Arrays.setAll(
                onJoints,
                i -> loads.onJoints[i]
                        - onJoints[i]
                        + (restraints[i] == Fixity.RIGID ? 0 : restraints[i] * loads.settlements[i]));
        forces = new double[assembly.places.length];
        assembly.gather(onJoints, forces);
    }

    /** The same with the loads on the inner freedoms. */
    double[] withInner() {
        double[] all = Arrays.copyOf(forces, assembly.size);
        for (int bar = 0; bar < spans.size(); bar++) {
            if (!spans.get(bar).loads.isEmpty()) {
                assembly.members.get(bar).addInnerLoads(spans.get(bar), all);
            }
        }
        return all;
    }
}
