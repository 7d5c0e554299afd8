package org.rigel.cli.saf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rigel.cli.saf.Book.EA;
import static org.rigel.cli.saf.Book.EIY;
import static org.rigel.cli.saf.Book.EIZ;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.analysis.Vector;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.frames.ResultTable;

/** Workbooks against statics and closed forms. */
class SafAnalysisTest {
    private static final String MEMBERS = "StructuralCurveMember";

    private static void same(double[] found, double... expected) {
        assertThat(found).containsExactly(expected, within(1e-6));
    }

    private static void same(double found, double expected) {
        assertThat(found).isCloseTo(expected, within(1e-6));
    }

    @Test
    void hasTheSignsOfTheFormat() {
        List<double[]> stations = Book.simple()
                .line("Direction=Vector|Vector 1(X;Y;Z) [kN/m]=(0;1;-1)")
                .table(ResultTable.MEMBERS)
                .get("B");
        same(stations.get(0), 0, 0, -3, 3, 0, 0, 0);
        same(stations.get(2), 3, 0, 0, 0, 0, 4.5, -4.5);
    }

    @ParameterizedTest
    @CsvSource({
        "LCS=Z by vector|Coordinate X=5, 0, -60",
        "LCS=y by vector, -60, 0",
        "LCS=z by point|Coordinate X=3|Coordinate Y=4|Coordinate Z=0, 60, 0",
        "LCS=y by point|Coordinate Y=-4|Coordinate Z=0, 0, 60",
        "LCS Rotation [deg]=90, -60, 0"
    })
    void turnsAMemberByItsLcs(String cells, double mz, double my) {
        Book book = Book.cantilever().change(MEMBERS, cells).force("Z", "Z", -10);
        double[] root = book.table(ResultTable.MEMBERS).get("B").get(0);
        same(new double[] {root[5], root[6]}, my, mz);
        same(book.movement("Z")[2], -1000 * 10 * 216 / (3 * (my == 0 ? EIZ : EIY)));
    }

    @ParameterizedTest
    @CsvSource({"X, 0, 1", "Y, 1, 1", "Z, 2, 1", "minus X, 0, -1", "minus Y, 1, -1", "minus Z, 2, -1"})
    void weighsAgainstTheVerticalAxisAndAnswersInTheWorkbooksAxes(String vertical, int axis, double sense) {
        Book book = new Book()
                .model("Global coordinate system", vertical + " vertical")
                .node("A", 0, 0, 0)
                .node("Z", 2, 3, 6)
                .member("B", "A;Z")
                .support("A", "ux uy uz fix fiy fiz")
                .change("StructuralLoadCase", "Load type=Self weight");
        Vector up = new Vector(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)
                .times(sense * 0.005 * 7.85 * 9.81 * 7);
        Vector moment = new Vector(1, 1.5, 3).cross(up);
        same(book.reaction("A"), up.x(), up.y(), up.z(), moment.x(), moment.y(), moment.z());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MinusYZX",
                "MinusZMinusYX",
                "YMinusZX",
                "YZMinusX",
                "MinusZYMinusX",
                "MinusYMinusZMinusX",
                "ZMinusYMinusX"
            })
    void theAxesOfTheSectionLeaveThoseOfTheMember(String axes) {
        Book book = Book.cantilever()
                .support("Z", "uy uz fiy fiz")
                .add("RelConnectsStructuralMember", "Member=B|Position=End|" + Book.held("ux uy uz fix fiz"))
                .line("Direction=Vector|Vector 1=(1;2;-10)|Coordinate system=Local")
                .model("LCS of cross-section", axes);
        same(book.table(ResultTable.MEMBERS).get("B").get(0), 0, 6, -6, 37.5, 0, -45, 6);
        same(
                Book.cantilever()
                        .model("LCS of cross-section", axes)
                        .force("Z", "Z", -10)
                        .movement("Z")[2],
                -720_000 / EIY);
    }

    @Test
    void aSectionWithYUpHasItsDepthAlongY() {
        Book book = Book.cantilever()
                .change("StructuralCrossSection", "Iy=|Iz=")
                .force("Z", "Y", 1)
                .force("Z", "Z", 1);
        double[] usual = book.movement("Z");
        same(book.model("LCS of cross-section", "YMinusZX").movement("Z")[1], usual[2]);
    }

    @Test
    void readsImperialUnits() {
        Book book = Book.beam()
                .model("System of units", "Imperial")
                .support("A", "ux uy uz fix fiz")
                .change("StructuralPointSupport", "fiy=Flexible|Stiffness Fiy=100")
                .change("StructuralMaterial", "E modulus=29000")
                .change("StructuralCrossSection", "Iy=0.01")
                .force("Z", "Z", -2)
                .line("Value 1=0");
        double feet = 2 * 216 / (3 * 29000 * 144 * 0.01) + 6 * Math.toRadians(12 / 100.0);
        same(book.movement("Z")[2], -304.8 * feet);
        same(book.line("Value 1=-1").reaction("A")[2], 8 * 4.4482216152605);
    }

    @Test
    void givesADividedMemberWholeAndNamesASupportOnIt() {
        Book book = Book.simple()
                .node("M", 1, 0, 0)
                .change(MEMBERS, "Internal nodes=M")
                .line("Extent=Full")
                .add(
                        "StructuralPointSupport",
                        "Name=Mid|Boundary condition=On beam|Member=B|Coordinate system=Local|Coordinate definition=Relative|Position x=0.5|"
                                + Book.held("uz"));
        assertThat(book.table(ResultTable.NODES)).containsOnlyKeys("A", "Z", "M");
        same(book.reaction("Mid")[2], 37.5);
        Map<String, List<double[]>> members = book.table(ResultTable.MEMBERS);
        assertThat(members).containsOnlyKeys("B");
        List<double[]> stations = members.get("B");
        assertThat(stations).filteredOn(at -> at[0] == 1).hasSize(1);
        same(stations.stream().filter(at -> at[0] == 3).mapToDouble(at -> at[3]).toArray(), -18.75, 18.75);
        same(stations.get(stations.size() - 1)[0], 6);
    }

    @Test
    void followsAPolyline() {
        Book book = new Book()
                .node("A", 0, 0, 0)
                .node("K", 3, 0, 0)
                .node("Z", 3, 4, 0)
                .member("B", "A;K;Z")
                .support("A", "ux uy uz fix fiy fiz")
                .line("Extent=Full");
        same(book.reaction("A"), 0, 0, 70, 80, -165, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "Coordinate definition=Absolute|Start point=1|End point=3, 20, 2",
        "Coordinate definition=Relative|Origin=From end|Start point=0|End point=0.5|Distribution=Trapez|Value 2=0, 15, 5",
        "Coordinate definition=Absolute|Distribution=Trapez|Value 1=0|Value 2=-10|Start point=0|End point=6, 30, 4"
    })
    void placesALineLoadAcrossAnInternalNode(String cells, double total, double arm) {
        Book book = Book.cantilever()
                .node("M", 2, 0, 0)
                .change(MEMBERS, "Internal nodes=M")
                .line(cells);
        same(book.reaction("A"), 0, 0, total, 0, -total * arm, 0);
    }

    @Test
    void projectsALoad() {
        same(
                Book.cantilever()
                        .change("StructuralPointConnection", "Coordinate Z=8")
                        .line("Location=Projection")
                        .reaction("A")[2],
                60);
    }

    @Test
    void repeatsPointLoadsAndCountsOneAtANodeOnce() {
        String place =
                "Load case=G|Force action=On beam|Reference member=B|Origin=From end|Coordinate definition=Relative|Position x=0|Repeat (n)=3|Delta x=0.25|";
        Book book = Book.cantilever()
                .node("M", 3, 0, 0)
                .change(MEMBERS, "Internal nodes=M")
                .add("StructuralPointAction", place + "Direction=Vector|Vector (X;Y;Z) [kN]=(1;0;-10)")
                .add("StructuralPointMoment", place + "Direction=Mz|Value [kNm]=2");
        same(book.reaction("A"), -3, 0, 30, 0, -135, -6);
    }

    @Test
    void twistsUnderAnEccentricLoadAndBendsUnderALineMoment() {
        same(Book.cantilever().line("Eccentricity ey=100").movement("Z")[3], -1 * 36 / (2 * 80e6 * 2e-7));
        Book book = Book.cantilever().add("StructuralCurveMoment", "Load case=G|Member=B|Direction=My|Value 1=2");
        same(book.movement("Z")[2], -1000 * 2 * 216 / (3 * EIY));
        assertThat(Book.said(book.analyse().problems())).contains("couples");
    }

    @Test
    void warmsAndSettles() {
        String thermal = "StructuralCurveActionThermal";
        String half = "Load case=G|Member=B|Coordinate definition=Absolute|Start point=0|End point=3|";
        same(
                Book.cantilever()
                        .support("Z", "ux")
                        .add(thermal, half + "Variation=Constant|deltaT=20")
                        .reaction("A")[0],
                EA * 12e-6 * 10);
        Book bent = Book.cantilever().add(thermal, half + "Variation=Linear|TempL=0|TempR=0|TempT=15|TempB=-15");
        same(bent.movement("Z")[2], -1000 * 12e-6 * 30 / 0.3 * 3 * 4.5);
        Book settled = Book.cantilever()
                .support("Z", "uz")
                .add(
                        "StructuralPointSupportDef",
                        "Load case=G|Point support=SZ|Direction=Z|Translation value [mm]=-10");
        same(settled.reaction("Z")[2], -3 * EIY * 0.01 / 216);
    }

    @Test
    void takesSpringsAndAxialBars() {
        Book book = Book.beam()
                .change(MEMBERS, "Behaviour in analysis=Axial force only")
                .support("Z", "uy uz")
                .support("A", "uy uz")
                .change("StructuralPointSupport", "ux=Flexible|Stiffness X [MN/m]=2")
                .force("Z", "X", 10);
        same(book.movement("Z")[0], 5 + 60_000 / EA);
    }

    private static Book combined(String cells) {
        Book book = Book.cantilever()
                .line("Extent=Full")
                .add("StructuralLoadGroup", "Name=Wind|Load group type=Variable|Relation=Exclusive|Load type=Wind");
        for (String wind : List.of("W1", "W2")) {
            book.add("StructuralLoadCase", "Name=" + wind + "|Action type=Variable|Load group=Wind")
                    .line("Load case=" + wind);
        }
        return book.add(
                "StructuralLoadCombination",
                "Name=C|Load Case name 1=G|Load Factor 1=1.2|Load Multiplier 1=2|Load case name 2=W1|Load factor 2=1.5|Load case name 3=W2|Load factor 3=1|"
                        + cells);
    }

    private static List<String> sums(Book book) {
        return book.analyse("C").entries().stream()
                .map(entry -> entry.situation().name() + ": "
                        + entry.situation().loading().formula().in(Language.EN))
                .toList();
    }

    @Test
    void expandsCombinations() {
        assertThat(sums(combined("Type=Linear"))).containsExactly("C: 2.4 G + 1.5 W1 + 1 W2");
        assertThat(sums(combined("Type=Envelope")))
                .containsExactly("C/1: 2.4 G", "C/2: 2.4 G + 1.5 W1", "C/3: 2.4 G + 1 W2");
        assertThat(sums(combined("Category=According National Standard|National standard=EN-ULS (STR/GEO) Set B")
                        .model("National code", "EC-Standard-EN")))
                .anyMatch(sum -> sum.endsWith("2.7 G + 1.5 W2"))
                .noneMatch(sum -> sum.contains("W1") && sum.contains("W2"));
    }

    @ParameterizedTest
    @CsvSource({
        "StructuralCurveMember, Segments=Circular Arc, Circular Arc",
        "StructuralCurveMember, Arbitrary definition=AD1, AD1",
        "StructuralCurveMember, System line=Top, System line",
        "StructuralCurveMember, Analysis Z Eccentricity of End Node [mm]=50, Analysis Z",
        "StructuralCurveMember, Behaviour in analysis=Tension only, Tension only",
        "StructuralCurveMember, Coordinate X=1|Coordinate Z=0, LCS",
        "StructuralCurveMember, LCS Rotaton=90, LCS Rotation",
        "StructuralCurveMember, Nodes=A;Q, “Q”",
        "StructuralPointSupport, uz=Compression only, Compression only",
        "StructuralPointSupport, uz=Flexible, Stiffness Z",
        "StructuralCurveAction, Force action=On edge, On edge",
        "StructuralCurveAction, Value 1=NaN, NaN",
        "StructuralCurveAction, Load case=Q, “Q”",
        "StructuralCurveAction, Coordinate definition=Absolute|Start point=1|End point=7, End point",
        "StructuralCrossSection, Profile=W8x10|It=, It"
    })
    void refusesWhatWouldMakeTheAnswerWrong(String sheet, String cells, String named) {
        Book book = Book.cantilever()
                .line("Extent=Full")
                .add("StructuralLoadCombination", "Load case name 1=G|Load factor 1=0.1")
                .change(sheet, cells);
        assertThat(book.analyse().entries()).isEmpty();
        assertThat(Book.said(book.analyse().problems())).containsPattern("ERROR t.xlsx:" + sheet + ":2 .*" + named);
        assertThat(book.check().elements()).noneMatch(result -> result.status() == Status.PASS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "StructuralSurfaceMember",
                "RelConnectsRigidLink",
                "StructuralCurveConnection",
                "StructuralPointActionFree"
            })
    void namesASheetThatItCannotAnalyse(String sheet) {
        assertThat(Book.said(Book.cantilever().add(sheet, "Name=X").analyse().problems()))
                .contains("ERROR t.xlsx:" + sheet);
    }

    @ParameterizedTest
    @CsvSource({
        "Rectangle, 400;200, 1.0666667e9",
        "Circle, 200, 7.853982e7",
        "Pipe, 200;10, 2.700984e7",
        "Tube, 200;200;10;100;90, 2.700984e7"
    })
    void worksOutSectionsThatStateNothing(String shape, String parameters, double inertia) {
        Book book = Book.cantilever()
                .force("Z", "Z", 1)
                .change("StructuralMaterial", "Type=Timber")
                .change(
                        "StructuralCrossSection",
                        "Cross-section type=Parametric|Profile=|A=|Iy=|Iz=|It=|Shape=" + shape + "|Parameters [mm]="
                                + parameters);
        assertThat(72e12 / 200_000 / book.movement("Z")[2] / inertia).isCloseTo(1, within(1e-3));
    }
}
