package org.rigel.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.analysis.Rig.EI;
import static org.rigel.analysis.Rig.down;
import static org.rigel.analysis.Rig.uniform;
import static org.rigel.analysis.Vector.ZERO;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Textbook formulas, each with undivided bars. Second order and buckling meet the tolerance of first order too. */
class ClosedFormTest {
    private static final BarLoad FLOOR = uniform(6, down(10));
    private static final double MM = 1e-3;

    private static void near(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.01));
    }

    private static Loads pushed(Rig strut, double force) {
        return strut.loads().onJoint(1, Vector.X.times(-force), ZERO);
    }

    @Test
    void b1TwoSpans() throws Mechanism {
        Rig beam = Rig.spans(2);
        Solution solved = beam.solve(beam.loads().onBar(0, FLOOR).onBar(1, FLOOR));
        near(solved.bar(0).my().before(6), -45);
        near(solved.bar(0).my().extremes().greatest(), 25.3125);
        near(solved.reaction(0).z(), 22.5);
        near(solved.reaction(1).z(), 75);
        near(solved.bar(0).deflection(2).after(3), -3.214286 * MM);
        assertThat(solved.bar(0).stations(1))
                .extracting(BarForces.Station::x)
                .hasSize(3)
                .element(1)
                .satisfies(x -> near(x, 2.25));
    }

    @Test
    void b2PatternsOnThreeSpans() throws Mechanism {
        Rig beam = Rig.spans(3);
        Solution outer = beam.solve(beam.loads().onBar(0, FLOOR).onBar(2, FLOOR));
        near(outer.bar(1).my().after(0), -18);
        near(outer.reaction(0).z(), 27);
        near(outer.bar(0).my().extremes().greatest(), 36.45);
        Solution adjacent = beam.solve(beam.loads().onBar(0, FLOOR).onBar(1, FLOOR));
        near(adjacent.bar(1).my().after(0), -42);
        near(adjacent.bar(1).my().before(6), -12);
    }

    @Test
    void b3PortalSways() throws Mechanism {
        Rig portal = Rig.portal(Fixity.FIXED);
        Solution solved = portal.solve(portal.loads().onJoint(1, Vector.X.times(20), ZERO));
        near(solved.movement(1).x(), 4.063492 * MM);
        near(solved.reactionMoment(0).y(), -24);
        near(solved.bar(1).my().after(0), 16);
        near(solved.reaction(3).z(), 5.333333);
    }

    @Test
    void b4PortalThrusts() throws Mechanism {
        Rig portal = Rig.portal(Fixity.PINNED);
        Solution solved = portal.solve(portal.loads().onBar(1, FLOOR));
        near(solved.reaction(0).x(), 5.192308);
        near(solved.bar(1).my().after(0), -20.76923);
    }

    @ParameterizedTest
    @CsvSource({"xz, z, 8.290468", "xzY, '', 2.072617", "xzY, z, 16.96021", "xzY, zY, 33.16187"})
    void b5EulerStruts(String start, String end, double alpha) throws Mechanism {
        Rig strut = Rig.strut(start, end);
        near(strut.alphaCr(pushed(strut, 1000)), alpha);
    }

    @ParameterizedTest
    @CsvSource({"xz, 2.098939", "xzY, 8.671843"})
    void b6PortalBuckles(String feet, double alpha) throws Mechanism {
        Rig portal = Rig.portal(Rig.held(feet));
        near(portal.alphaCr(portal.loads().onJoint(1, down(1000), ZERO).onJoint(2, down(1000), ZERO)), alpha);
    }

    @Test
    void b7CantileverInSecondOrder() throws Mechanism {
        Rig column = Rig.strut("xzY", "");
        Loads loads = pushed(column, 1000).onJoint(1, down(10), ZERO);
        near(column.solve(loads).movement(1).z(), -19.84127 * MM);
        Solution solved = column.secondOrder(loads).orElseThrow();
        near(solved.movement(1).z(), -38.08608 * MM);
        near(solved.bar(0).my().after(0), -88.08608);
        near(solved.reactionMoment(0).y(), -88.08608);
    }

    @Test
    void b8StrutBowsInSecondOrder() throws Mechanism {
        Rig strut = Rig.strut("xz", "z");
        BarForces bar = strut.secondOrder(pushed(strut, 4000).onBar(0, uniform(5, down(10))))
                .orElseThrow()
                .bar(0);
        near(bar.my().extremes().largest(), 61.25476);
        near(bar.deflection(2).extremes().largest(), -7.501190 * MM);
    }

    @Test
    void b9CornerTwists() throws Mechanism {
        Rig corner = new Rig(false, Rig.USUAL)
                .joint(ZERO, Fixity.FIXED)
                .joint(new Vector(4, 0, 0), Fixity.FREE)
                .joint(new Vector(4, 4, 0), Fixity.FIXED)
                .chained();
        Solution solved = corner.solve(corner.loads().onJoint(1, down(20), ZERO));
        near(solved.bar(0).mx().after(0), 5.567010);
        near(solved.movement(1).z(), -8.037964 * MM);
        near(solved.bar(0).my().after(0), -34.43299);
        near(solved.reaction(2).z(), 10);
    }

    @Test
    void b10SupportSinks() throws Mechanism {
        Rig beam = Rig.spans(2);
        Solution solved = beam.solve(beam.loads().settle(1, down(10 * MM), ZERO));
        near(solved.reaction(1).z(), -5.833333);
        near(solved.bar(1).my().after(0), 17.5);
    }

    @Test
    void b11FixedBeamWarms() throws Mechanism {
        Rig beam = new Rig(true, Rig.USUAL)
                .joint(0, 0, Fixity.FIXED)
                .joint(6, 0, Fixity.FIXED)
                .chained();
        BarLoad warmth = new BarLoad.Strain(new Vector(12e-6 * 30, 0, -12e-6 * 20 / 0.3));
        BarForces bar = beam.solve(beam.loads().onBar(0, warmth)).bar(0);
        near(bar.n().after(2), -378);
        near(bar.my().extremes().least(), 16.8);
        near(bar.my().extremes().greatest(), 16.8);
        assertThat(bar.deflection(2).extremes().largest()).isCloseTo(0, within(1e-15));
    }

    @Test
    void b12PortalBeamWarms() throws Mechanism {
        Rig portal = Rig.portal(Fixity.PINNED);
        Solution solved = portal.solve(portal.loads().onBar(1, new BarLoad.Strain(Vector.X.times(12e-6 * 30))));
        near(solved.reaction(0).x(), 0.327115);
        near(solved.bar(1).my().after(0), -1.30846);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void b13SpringsAtTheEnds(boolean inTheBar) throws Mechanism {
        Fixity spring = Fixity.of(freedom -> freedom == 4 ? 7000 : Fixity.RIGID);
        Fixity support = inTheBar ? Fixity.FIXED : spring;
        Fixity end = inTheBar ? spring : Fixity.FIXED;
        Rig beam = new Rig(true, Rig.USUAL)
                .joint(0, 0, support)
                .joint(6, 0, support)
                .bar(0, 1, end, end);
        Solution solved = beam.solve(beam.loads().onBar(0, FLOOR));
        near(solved.reactionMoment(0).y(), -15);
        near(solved.bar(0).my().after(3), 30);
        near(solved.bar(0).deflection(2).extremes().largest(), -4.821429 * MM);
    }

    @Test
    void b14ThreeBars() throws Mechanism {
        Rig hanger = new Rig(true, Rig.USUAL).joint(0, 0, Fixity.FREE);
        IntStream.rangeClosed(1, 3)
                .forEach(i -> hanger.joint(3 * i - 6, 4, Fixity.PINNED).truss(i, 0));
        Solution solved = hanger.solve(hanger.loads().onJoint(0, down(100), ZERO));
        near(solved.bar(1).n().after(0), 49.40711);
        near(solved.bar(0).n().after(0), 31.62055);
        near(solved.movement(0).z(), -0.188218 * MM);
    }

    @Test
    void theSignsAreThoseOfSaf() throws Mechanism {
        Rig beam = new Rig(false, Rig.USUAL)
                .joint(0, 0, Rig.HINGE)
                .joint(6, 0, Rig.held("yz"))
                .chained();
        BarForces bar = beam.solve(beam.loads().onBar(0, uniform(6, new Vector(0, 1, -1))))
                .bar(0);
        near(bar.vy().after(0), -3);
        near(bar.vz().after(0), 3);
        near(bar.my().after(3), 4.5);
        near(bar.mz().after(3), -4.5);
    }

    @Test
    void aColumnBucklesUnderItsOwnWeight() throws Mechanism {
        Rig column = Rig.strut("xzY", "");
        near(column.alphaCr(column.loads().onBar(0, uniform(5, Vector.X.times(-1)))), 7.837347 * EI / 125);
    }

    @ParameterizedTest
    @ValueSource(doubles = {6000, -6000, -15000})
    void aPointLoadOnAStrutOrATie(double push) throws Mechanism {
        Rig strut = Rig.strut("xz", "z");
        Loads loads = pushed(strut, push).onBar(0, new BarLoad.Point(2.5, down(10), ZERO));
        double c = Math.sqrt(Math.abs(push) / EI);
        double exact = 5 / c * (push > 0 ? Math.tan(2.5 * c) : Math.tanh(2.5 * c));
        double found = strut.secondOrder(loads).orElseThrow().bar(0).my().after(2.5);
        assertThat(found).isCloseTo(exact, withinPercentage(0.1));
    }

    @Test
    void aLeaningTrussBarHalvesTheSwayStiffness() throws Mechanism {
        Rig frame = new Rig(true, Rig.INEXTENSIBLE)
                .joint(0, 0, Fixity.FIXED)
                .joint(0, 5, Fixity.FREE)
                .joint(6, 5, Fixity.FREE)
                .joint(6, 0, Fixity.PINNED)
                .bar(0, 1)
                .truss(1, 2)
                .truss(3, 2);
        double critical = 3 * EI / 25;
        Loads loads = frame.loads().onJoint(2, down(critical / 2), ZERO).onJoint(1, Vector.X, ZERO);
        near(frame.alphaCr(loads), 2);
        near(frame.secondOrder(loads).orElseThrow().reactionMoment(0).y(), -10);
    }
}
