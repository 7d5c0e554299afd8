package org.rigel.cli.saf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.saf.Question;
import org.rigel.exchange.saf.SafImport;
import org.rigel.model.file.ModelFile;

/** A check under stored forces is that of the same row of a table, or a more severe one. */
class StoredForcesTest {
    private static final String ULS = "Result for=Load combination|Load combination=C";

    private static Book beam(String type) {
        return Book.simple()
                .add(
                        "StructuralLoadCombination",
                        "Name=C|Category=ULS|Load case name 1=G|Load factor 1=1.5|Type=" + type);
    }

    /** Of 10 kN/m on the simple span. */
    private static double[][] parabola(double... places) {
        return DoubleStream.of(places)
                .mapToObj(x -> new double[] {x, 0, 30 - 10 * x, 5 * x * (6 - x)})
                .toArray(double[][]::new);
    }

    private static double utilisation(Results results) {
        assertThat(results.errorCount()).as(Book.said(results.problems())).isZero();
        assertThat(results.elements()).hasSize(1);
        return results.elements().get(0).utilisation().orElseThrow();
    }

    private static void isLike(Book book, double n, double moment, double shear, String diagram) {
        String table = "name,type,section,grade,L,N,My,Vz,diagram_y\nB,steel-member,IPE300,S235,6," + n + "," + moment
                + "," + shear + "," + diagram;
        assertThat(utilisation(book.check()))
                .isCloseTo(utilisation(Results.check(OpenedFile.table(table, "t.csv"))), within(1e-9));
    }

    @Test
    void takesAProvenShapeWithItsPeakBetweenStations() {
        isLike(beam("Linear").stored(ULS, parabola(0, 2, 4, 6)), 0, 45, 30, "udl");
        isLike(
                beam("Linear").stored(ULS, new double[][] {
                    {0, 0, 10, 0}, {3, 0, 10, 30}, {3, 0, -10, 30}, {6, 0, -10, 0}
                }),
                0,
                30,
                10,
                "point");
    }

    @Test
    void boundsAPeakThatTheStationsDoNotShow() {
        isLike(beam("Linear").stored(ULS, parabola(0, 6)), 0, 90, 30, "");
        isLike(beam("Linear").stored(ULS, parabola(0, 3, 6)), 0, 45, 30, "");
    }

    @Test
    void aRowThatMayBeOfTheMemberGivesNoPass() {
        Book book = beam("Linear").stored(ULS, parabola(0, 6, 3)).change("ResultInternalForce1D", "Result on=On baem");

        assertThat(book.check().elements().get(0).status()).isNotEqualTo(Status.PASS);
    }

    @Test
    void aNoBreakSpaceInANameIsASpace() {
        Book book = beam("Linear").stored(ULS, parabola(0, 2, 4, 6)).change("ResultInternalForce1D", "Member=B\u00a0");

        isLike(book, 0, 45, 30, "udl");
    }

    @Test
    void rowsInAnyOrderGiveTheSame() {
        isLike(beam("Linear").stored(ULS, parabola(4, 0, 6, 2)), 0, 45, 30, "udl");
    }

    @Test
    void runsUnderAnEnvelopeAreNoDiagram() {
        Book book = beam("Envelope").stored(ULS, new double[][] {
            {0, -50, -10, 30}, {6, -40, -10, -30}, {0, 20, 1, 0}, {6, 20, 1, 6}
        });
        isLike(book, -50, 30, -10, "");
    }

    @Test
    void addsUpStoredLoadCases() {
        isLike(beam("Linear").stored("Load case=G", parabola(0, 2, 4, 6)), 0, 67.5, 45, "udl");
        Book uneven = beam("Linear")
                .add("StructuralLoadCase", "Name=Q|Action type=Variable")
                .change("StructuralLoadCombination", "Load case name 2=Q|Load factor 2=1")
                .stored("Load case=G", parabola(0, 2, 4, 6))
                .stored("Load case=Q", parabola(0, 3, 6));
        isLike(uneven, 0, 112.5, 75, "");
    }

    @Test
    void aDividedMemberIsCheckedWhole() {
        Book book = beam("Linear").node("M", 2, 0, 0).change("StructuralCurveMember", "Internal nodes=M");
        assertThat(book.line("Extent=Full").check().elements())
                .extracting(result -> result.input().name())
                .containsExactly("B");
        isLike(book.stored(ULS, parabola(0, 2, 4, 6)), 0, 45, 30, "udl");
    }

    @Test
    void saysThatNothingUltimateIsStoredAndThatAPlateIsLeftOut() {
        Results results = Book.simple()
                .add("StructuralSurfaceMember", "Name=P")
                .stored("Load case=G", parabola(0, 2, 4, 6))
                .check();
        assertThat(Book.said(results.problems()))
                .contains("no ultimate combination", "StructuralSurfaceMember")
                .doesNotContain("ERROR");
        assertThat(results.elements().get(0).notes())
                .anyMatch(note -> note.key().equals("unchecked.not-ultimate"));
    }

    @ParameterizedTest
    @CsvSource({
        "StructuralMaterial, Name=S235|Quality=Mild|Type=Timber",
        "StructuralCrossSection, Profile=W8x10",
        "StructuralCurveMember, Arbitrary definition=AD1",
        "ResultInternalForce1D, My=#REF!",
        "ResultInternalForce1D, Section at=9"
    })
    void whatCannotBeCheckedIsNotCovered(String sheet, String cells) {
        Results results = beam("Linear")
                .stored(ULS, parabola(0, 2, 4, 6))
                .change(sheet, cells)
                .check();
        assertThat(results.elements().get(0).status()).isEqualTo(Status.NOT_COVERED);
    }

    private static Book strut(String profile) {
        return beam("Linear")
                .change("StructuralCrossSection", "A=|Iy=|Iz=|It=|Profile=" + profile)
                .stored(ULS, new double[][] {{0, -20, 0, 0}, {6, -20, 0, 0}});
    }

    private static double answered(Book book, Question question, String answer) {
        return utilisation(Results.check(
                book.read(SafImport.Use.CHECK, Map.of(question.input(), answer)).file()));
    }

    @ParameterizedTest
    @CsvSource({
        "SHS150/150/8.0, cold-formed, hot",
        "L100x100x8, end_connection, welded",
        "L100x100x8, end_connection, concentric",
        "UNP 200, end_connection, concentric"
    })
    void whatIsLackingIsAskedForAndAssumedOnTheSafeSide(String profile, String said, String answer) {
        Book book = strut(profile);
        SafImport preview = book.read(SafImport.Use.CHECK, Map.of());
        assertThat(Book.said(preview.file().problems())).contains(said);
        assertThat(preview.questions()).hasSize(1);
        assertThat(preview.questions().get(0).choices()).contains(answer);
        assertThat(answered(book, preview.questions().get(0), answer))
                .isLessThanOrEqualTo(utilisation(book.check()) + 1e-9);
    }

    @Test
    void anUnknownProfileCanBeNamed() {
        Book book = strut("My beam");
        assertThat(answered(
                        book,
                        book.read(SafImport.Use.CHECK, Map.of()).questions().get(0),
                        "HEB200"))
                .isEqualTo(utilisation(strut("HE200B").check()));
    }

    @Test
    void aSavedModelKeepsTheVerdict() {
        OpenedFile opened = strut("L100x100x8").open();
        assertThat(utilisation(Results.check(OpenedFile.read(ModelFile.content(opened.project()), "t.rigel"))))
                .isEqualTo(utilisation(Results.check(opened)));
    }
}
