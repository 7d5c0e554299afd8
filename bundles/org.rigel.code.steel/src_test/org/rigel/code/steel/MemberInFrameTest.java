package org.rigel.code.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.rigel.code.steel.Members.member;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.Diagram;
import org.rigel.code.steel.model.EndConnection;
import org.rigel.code.steel.model.RootRestraint;
import org.rigel.engine.Choice;
import org.rigel.engine.FrameMember;
import org.rigel.engine.FrameMember.Actions;
import org.rigel.engine.FrameMember.Bending;
import org.rigel.engine.FrameMember.Place;
import org.rigel.engine.FrameMember.Row;
import org.rigel.engine.FrameMember.Span;
import org.rigel.engine.FrameMember.SpanLoad;

class MemberInFrameTest {
    private static final Span WHOLE = new Span(6000, false, false);
    private static final Span BUILT_IN = new Span(6000, true, true);
    private static final Place HELD = new Place(6000, WHOLE, WHOLE);
    private static final Place CANTILEVER = new Place(6000, BUILT_IN, BUILT_IN);
    private static final Place OVERHANG = new Place(6000, BUILT_IN, WHOLE);
    private static final Bending UNBENT = new Bending(SpanLoad.NONE, 0, 0, 0, 0, 0);
    private static final Bending REVERSED = new Bending(SpanLoad.NONE, -40, 30, 100, 100, 7);

    private final FrameMember frame = MemberInFrame.INSTANCE;

    @ParameterizedTest
    @CsvSource({"1000, 1, 0.005", "6250, 2, 0.0034641", "16000, 4, 0.0026352"})
    void theLeanFallsWithHeightAndWithTheCountOfColumns(double height, int columns, double lean) {
        assertThat(frame.method().lean(height, columns)).isCloseTo(lean, within(1e-7));
    }

    @Test
    void theThresholdsAreThoseOfTheStandard() {
        FrameMember.Method method = frame.method();
        assertThat(List.of(method.firstOrderFrom(), method.leanNeededBelow(), method.bowMattersAbove()))
                .containsExactly(10.0, 0.15, 0.25);
        assertThat(method.secondOrderClause().equation()).isEqualTo("5.1");
        assertThat(method.imperfectionClause().equation()).isEmpty();
        assertThat(frame.bow(inputs(""), true)).isEqualTo(1.0 / 300);
        assertThat(frame.bow(inputs(""), false)).isEqualTo(1.0 / 250);
    }

    @Test
    void aPairIsAsWideAsBothItsPartsAndTheGap() {
        assertThat(frame.properties(inputs("")).b()).isEqualTo(100);
        assertThat(frame.properties(inputs("section=L100x10, arrangement=back-to-back, gap=10"))
                        .b())
                .isEqualTo(210);
    }

    @ParameterizedTest
    @CsvSource({"-5, 3, '[-5.0, 3.0]'", "-5, -1, [-5.0]", "-5, 0, [-5.0]", "0, 3, [3.0]", "0, 0, [null]"})
    void eachSignOfTheAxialForceGetsItsExtreme(double least, double greatest, String forces) {
        List<Row> rows = frame.ultimate(inputs(""), HELD, new Actions(least, greatest, 0, UNBENT, UNBENT, false));
        assertThat(rows.stream().map(row -> named(row.given()).get("N")).toList())
                .hasToString(forces);
    }

    @Test
    void aDiagramHoldsOnlyOverAWholeSpan() {
        Bending sideways = new Bending(SpanLoad.UNIFORM, -20, 10, -10, -20, 3);
        Actions actions = new Actions(0, 0, 2, REVERSED, sideways, false);
        assertThat(named(row(HELD, actions).given()))
                .containsAllEntriesOf(Map.of("L", 6000.0, "My", 100.0, "Vz", 7.0, "Mz", -20.0, "Vy", 3.0, "Mx", 2.0))
                .contains(entry("diagram_y", Diagram.LINEAR), entry("psi_y", -0.4))
                .contains(entry("diagram_z", Diagram.UDL), entry("psi_z", 0.5), entry("Mh_Ms_z", -2.0));
        assertThat(named(row(new Place(3000, WHOLE, WHOLE), actions).given()))
                .doesNotContainKeys("diagram_y", "diagram_z");
    }

    @Test
    void aDiagramPassesThroughItsEndsAndItsMiddle() {
        MomentDiagram point = MomentDiagram.of(new Bending(SpanLoad.AT_MIDDLE, -20, 10, -10, -20, 3));
        assertThat(List.of(point.at(0), point.at(0.25), point.at(0.5), point.at(1)))
                .containsExactly(-2.0, -0.5, 1.0, -1.0);
        assertThat(MomentDiagram.of(new Bending(SpanLoad.UNIFORM, 0, 10, 0, 10, 3))
                        .at(0.25))
                .isEqualTo(0.75);
        assertThat(MomentDiagram.of(REVERSED).at(0.5)).isCloseTo(0.3, within(1e-12));
        assertThat(MomentDiagram.of(new Bending(SpanLoad.OTHER, 1, 2, 3, 3, 1))).isEqualTo(MomentDiagram.UNIFORM);
    }

    @ParameterizedTest
    @CsvSource({"-5, true, true", "-5, false, false", "0, true, false"})
    void aCompressedMemberOfASecondOrderAnalysisSways(double axial, boolean secondOrder, boolean sways) {
        Row row = row(HELD, new Actions(axial, axial, 0, REVERSED, REVERSED, secondOrder));
        assertThat(named(row.assumed()).keySet())
                .isEqualTo(sways ? Set.of("Lz", "Lcr_y", "Lcr_z", "sway_y", "sway_z") : Set.of("Lz"));
    }

    @Test
    void theSwayFactorIsTakenOnlyWhereTheTableGivesLess() {
        for (String load : List.of("linear", "udl", "point")) {
            for (double psi : new double[] {-0.9, -0.3, 0.7, 0.8}) {
                for (double R : load.equals("linear") ? List.of(0.0) : List.of(-3.0, -1.05, -0.5, 0.5, 1.1, 1.2)) {
                    double Cm = member("column", "My=10, diagram_y=" + load + ", psi_y=" + psi + ", Mh_Ms_y=" + R)
                            .value("Cmy");
                    Diagram shape = Diagram.valueOf(load.toUpperCase(Locale.ROOT));
                    assertThat(MomentFactor.isBelowSway(new MomentDiagram(shape, psi, R)))
                            .isEqualTo(Cm < 0.9);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0, false", "6, 0, true", "0, 6, true"})
    void aTipMomentCountsFromATwentieth(double atEnd, double atTip, boolean counts) {
        Bending bending = new Bending(SpanLoad.NONE, -100, -50, -atEnd, -100, 1);
        Row row = row(CANTILEVER, new Actions(0, 0, 0, bending, UNBENT, false, atTip));
        assertThat(named(row.assumed())).contains(entry("cantilever", true), entry("root", RootRestraint.BUILT_IN));
        assertThat(named(row.assumed()).containsKey("tip_moment")).isEqualTo(counts);
    }

    @Test
    void aRootThatIsNotBuiltInIsTakenAsTheWeakest() {
        Row row = row(OVERHANG, new Actions(0, 0, 0, REVERSED, UNBENT, false));
        assertThat(named(row.assumed())).containsEntry("root", RootRestraint.TOP_FLANGE);
        assertThat(frame.assumptions(inputs(""), OVERHANG))
                .extracting(Note::key)
                .containsExactly("info.frame-length", "unchecked.frame-restraints", "info.frame-root");
        assertThat(frame.assumptions(inputs("Lcr_y=3, Lz=3"), CANTILEVER)).isEmpty();
        assertThat(frame.assumptions(inputs("Lcr_y=3, Lz=3, cantilever=false"), OVERHANG))
                .isEmpty();
    }

    @Test
    void aDeflectionKeepsItsSpan() {
        assertThat(named(frame.serviceability(WHOLE, 12).given())).containsOnly(entry("L", 6000.0), entry("w", 12.0));
        assertThat(named(frame.serviceability(BUILT_IN, 12).assumed())).containsOnly(entry("cantilever", true));
        assertThat(named(frame.heldEvery(1500))).containsOnly(entry("Lz", 1500.0));
        assertThat(frame.supplied()).extracting(Object::toString).contains("N", "My", "L", "w");
    }

    @Test
    void anAngleOrAChannelIsTakenAsFixedByOneFace() {
        var welded = Map.<String, Object>entry("end_connection", EndConnection.WELDED);
        assertThat(lacking("section=L100x10", HELD)).containsOnly(welded, entry("Lcr_v", 6000.0));
        assertThat(lacking("section=L100x10", CANTILEVER)).containsOnly(welded);
        assertThat(lacking("section=L100x10, Lcr_z=2", HELD)).containsOnly(welded);
        assertThat(lacking("section=UPN200", HELD)).containsOnly(welded);
        assertThat(lacking("section=UPN200, end_connection=concentric", HELD)).isEmpty();
        assertThat(lacking("", HELD)).isEmpty();
    }

    @Test
    void aSizeStandsForItsFamilyOnlyWhenDesignedAnew() {
        assertThat(frame.sizes(inputs(""), false)).isEmpty();
        assertThat(frame.sizes(inputs(""), true)).hasSize(18);
    }

    private Row row(Place place, Actions actions) {
        return frame.ultimate(inputs(""), place, actions).get(0);
    }

    private Map<String, Object> lacking(String changes, Place place) {
        return named(frame.lacking(inputs(changes), place));
    }

    private static Values inputs(String changes) {
        return member("tie", changes).result().input().values(0);
    }

    private static Map<String, Object> named(Choice choice) {
        Map<String, Object> values = new TreeMap<>();
        choice.values().forEach((symbol, value) -> values.put(symbol.name(), value));
        return values;
    }
}
