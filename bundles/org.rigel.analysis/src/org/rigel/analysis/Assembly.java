package org.rigel.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.analysis.sparse.Block;
import org.rigel.analysis.sparse.SparseCholesky;

/**
 * The equations of a structure, factorised once for all its loads. A vector "of joints" has six items for each joint.
 * One "of equations" has an item for each freedom that can move, and may go on with the bars' inner freedoms.
 */
final class Assembly {
    private static final int HELD = -1;

    final Structure structure;
    final List<Member> members = new ArrayList<>();
    final SparseCholesky factor;
    /** The count of the equations and the inner freedoms. */
    final int size;
    /** The mean length of the bars, by which rotations compare with movements. */
    final double scale;
    /** The place among the joints' freedoms of each equation. */
    final int[] places;
    /** For each of the joints' freedoms, the stiffness of its support. */
    final double[] restraints;

    private final int[] equations;
    private final int[] idle;

    Assembly(Structure structure) throws Mechanism {
        this.structure = structure;
        restraints = new double[Structure.FREEDOMS * structure.joints().size()];
        Arrays.setAll(restraints, i -> structure.restraint(i / Structure.FREEDOMS, i % Structure.FREEDOMS));
        boolean[] turns = turningJoints();
        IntPredicate isIdle = i -> restraints[i] == 0 && i % Structure.FREEDOMS >= 3 && !turns[i / Structure.FREEDOMS];
        places = IntStream.range(0, restraints.length)
                .filter(i -> restraints[i] != Fixity.RIGID && !isIdle.test(i))
                .toArray();
        equations = new int[restraints.length];
        Arrays.fill(equations, HELD);
        int[] firstEquation = new int[turns.length + 1];
        for (int equation = 0; equation < places.length; equation++) {
            equations[places[equation]] = equation;
            firstEquation[places[equation] / Structure.FREEDOMS + 1]++;
        }
        Arrays.parallelPrefix(firstEquation, Integer::sum);
        int next = places.length;
        for (int bar = 0; bar < structure.bars().size(); bar++) {
            members.add(new Member(structure, bar, next));
            next += members.get(bar).innerCount();
        }
        size = next;
        scale = members.stream().mapToDouble(member -> member.length).average().orElse(1);
        factor = new SparseCholesky(firstEquation, blocks());
        idle = IntStream.concat(
                        IntStream.range(0, restraints.length).filter(isIdle),
                        IntStream.of(factor.lostEquations()).map(equation -> places[equation]))
                .toArray();
    }

    /** The rotation of a joint of truss bars alone needs no equations. */
    private boolean[] turningJoints() {
        boolean[] turns = new boolean[structure.joints().size()];
        for (Structure.Bar bar : structure.bars()) {
            turns[bar.start()] |= !bar.truss();
            turns[bar.end()] |= !bar.truss();
        }
        return turns;
    }

    private List<Block> blocks() {
        Stream<Block> bars = members.parallelStream().map(member -> {
            int[] own = new int[Member.FREEDOMS];
            Arrays.setAll(own, freedom -> equations[member.place(freedom)]);
            return new Block(member.bar.start(), member.bar.end(), own, member.stiffness());
        });
        Stream<Block> springs = IntStream.of(places)
                .filter(place -> restraints[place] > 0)
                .mapToObj(place -> {
                    int joint = place / Structure.FREEDOMS;
                    return new Block(joint, joint, new int[] {equations[place]}, new double[] {restraints[place]});
                });
        return Stream.concat(bars, springs).toList();
    }

    /** The places of the rotations that nothing resists, and that move no bar. They can take no moment. */
    IntStream idlePlaces() {
        return IntStream.of(idle);
    }

    /** Adds the items of the freedoms that can move. */
    void gather(double[] ofJoints, double[] ofEquations) {
        for (int equation = 0; equation < places.length; equation++) {
            ofEquations[equation] += ofJoints[places[equation]];
        }
    }

    /** Held freedoms get 0. */
    double[] scatter(double[] ofEquations) {
        double[] ofJoints = new double[equations.length];
        for (int equation = 0; equation < places.length; equation++) {
            ofJoints[places[equation]] = ofEquations[equation];
        }
        return ofJoints;
    }
}
