package org.rigel.cli.saf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.cli.Run;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;

/** A model that is made of a workbook says no better of a member than the workbook does. */
class ImportedModelTest {
    private static final String ULS = "Result for=Load combination|Load combination=C";
    private static final String RESULTS = "ResultInternalForce1D";
    private static final String MEMBERS = "StructuralCurveMember";
    private static final String SECTIONS = "StructuralCrossSection";
    private static final String UNFACTORED = "warning.unfactored";
    private static final double[][] FORCES = {{0, 0, 3, 0}, {3, 0, 0, 4.5}, {6, 0, -3, 0}};

    @TempDir
    Path folder;

    private static Book beam() {
        return Book.simple()
                .line("Value 1=-1")
                .add("StructuralLoadCombination", "Name=C|Category=ULS|Load case name 1=G|Load factor 1=1|Type=Linear");
    }

    private static Book stored() {
        return beam().stored(ULS, FORCES);
    }

    /** B then lacks nothing but forces. */
    private static Book withLength(Book book) {
        return book.add("RigelInputs", "Name=B|Object=member|Input=L|Value=6");
    }

    private static Book divided(Book book) {
        return book.node("M", 2, 0, 0).change(MEMBERS, "Internal nodes=M");
    }

    private static Book withoutForces() {
        Book book = beam().member("D", "A;Z");
        return book.stored(ULS, FORCES[0]).change(RESULTS, "Member=D");
    }

    static Stream<Arguments> faults() {
        Map<String, UnaryOperator<Book>> ofAny = Map.of(
                "profile", book -> book.change(SECTIONS, "Profile=W8x10"),
                "grade",
                        book -> book.change("StructuralMaterial", "Quality=Mild|Name=M")
                                .change(SECTIONS, "Material=M"),
                "grade with a strength",
                        book -> book.change("StructuralMaterial", "Quality=Mild|Name=M")
                                .change(SECTIONS, "Material=M")
                                .add("RigelInputs", "Name=M|Object=material|Input=fy|Value=235"),
                "timber", book -> book.change("StructuralMaterial", "Type=Timber"),
                "taper", book -> book.change(MEMBERS, "Arbitrary definition=AD1"),
                "curve", book -> book.change(MEMBERS, "Segments=Circular Arc"),
                "units", book -> book.model("System of units", "Cubits"),
                "input", book -> book.add("RigelInputs", "Name=B|Object=member|Input=Lz|Value=long"));
        Map<String, UnaryOperator<Book>> ofStored = Map.of(
                "force", book -> book.change(RESULTS, "My=#REF!"),
                "station", book -> book.change(RESULTS, "Section at=9"),
                "no forces", book -> withoutForces());
        Map<String, UnaryOperator<Book>> ofAnalysed = Map.of(
                "load", book -> book.line("Value 1=#REF!"),
                "plate", book -> book.add("StructuralSurfaceMember", "Name=P"));
        return Stream.of(false, true)
                .flatMap(isDivided -> Stream.of(
                                books(ofAny, true, isDivided),
                                books(ofStored, true, isDivided),
                                books(ofAny, false, isDivided),
                                books(ofAnalysed, false, isDivided))
                        .flatMap(books -> books));
    }

    private static Stream<Arguments> books(Map<String, UnaryOperator<Book>> faults, boolean stored, boolean divided) {
        return faults.entrySet().stream().map(fault -> {
            Book book = stored
                    ? withLength(fault.getValue().apply(stored()))
                    : fault.getValue().apply(beam());
            return Arguments.of(fault.getKey(), stored, divided, divided ? divided(book) : book);
        });
    }

    /** Of B, or of its pieces. */
    private static List<ElementResult> verdicts(Path file) {
        return Results.check(OpenedFile.open(file)).elements().stream()
                .filter(result -> result.input().name().startsWith("B"))
                .toList();
    }

    @ParameterizedTest(name = "{0}, stored {1}, divided {2}")
    @MethodSource("faults")
    void aRefusedMemberPassesInNoModel(String fault, boolean stored, boolean divided, Book book) throws IOException {
        Path workbook = book.save(Files.createDirectory(folder.resolve("new")).resolve("t.xlsx"));
        assertThat(verdicts(workbook))
                .extracting(ElementResult::status)
                .isNotEmpty()
                .doesNotContain(Status.PASS);
        Path model = imported(stored ? withLength(stored()) : beam());
        Path updated = folder.resolve("u.rigel");
        Run.of("import", workbook, "--update", model, "--settings", "-o", updated);
        assertThat(verdicts(updated))
                .as("update")
                .extracting(ElementResult::status)
                .isNotEmpty()
                .doesNotContain(Status.PASS);
        for (String command : List.of("import", "design", "design --resize")) {
            Files.deleteIfExists(model);
            Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(workbook, "-o", model))
                    .toArray());
            assertThat(verdicts(model))
                    .as(command)
                    .extracting(ElementResult::status)
                    .isNotEmpty()
                    .doesNotContain(Status.PASS);
        }
    }

    @Test
    void aSoundMemberPassesInTheModel() throws IOException {
        for (Book book : List.of(beam(), divided(beam()), withLength(stored()), divided(stored()))) {
            assertThat(verdicts(imported(book)))
                    .extracting(ElementResult::status)
                    .containsOnly(Status.PASS);
        }
    }

    private Path imported(Book book) throws IOException {
        Path model = folder.resolve("t.rigel");
        Files.deleteIfExists(model);
        Run.of("import", book.save(folder.resolve("t.xlsx")), "-o", model);
        return model;
    }

    @Test
    void aMendedProfileDoesNotPassWithoutItsForces() throws IOException {
        Path model = imported(withLength(stored()).change(SECTIONS, "Profile=W8x10"));
        Files.writeString(model, Files.readString(model).replace("W8x10", "IPE300"));

        assertThat(verdicts(model)).extracting(ElementResult::status).containsExactly(Status.INVALID);
        assertThat(Book.said(verdicts(model).get(0).problems())).contains("section", "import it again");
    }

    @Test
    void anErrorThatIsOfNoMemberStaysInTheModel() throws IOException {
        Path model = imported(stored().change(RESULTS, "Member=X"));

        assertThat(Results.check(OpenedFile.open(model)).status()).isEqualTo(Status.INVALID);
    }

    @Test
    void forcesWithNoUltimateCombinationKeepTheirWarning() throws IOException {
        assertThat(warnings(imported(Book.simple().stored("Load case=G", FORCES))))
                .contains(UNFACTORED);
        Book service = stored().change("StructuralLoadCombination", "Category=SLS");
        assertThat(warnings(imported(service))).contains(UNFACTORED);
        assertThat(warnings(imported(stored()))).doesNotContain(UNFACTORED);
        assertThat(warnings(imported(beam().stored("Load case=G", FORCES)))).doesNotContain(UNFACTORED);
    }

    private static List<String> warnings(Path model) {
        return verdicts(model).get(0).notes(Note.Kind.WARNING).stream()
                .map(Note::key)
                .toList();
    }

    private Run update(Path model, Book book) throws IOException {
        return Run.of("import", book.save(folder.resolve("t.xlsx")), "--update", model, "-o", model);
    }

    @Test
    void anUpdateWithSoundForcesLiftsRefusalsAndWarnings() throws IOException {
        for (Book earlier : List.of(
                stored().change(RESULTS, "My=#REF!"),
                beam().change("StructuralLoadCombination", "Category=SLS").stored(ULS, FORCES))) {
            Path model = imported(withLength(earlier));

            assertThat(update(model, stored()).code()).isZero();
            assertThat(Results.check(OpenedFile.open(model)).status()).isEqualTo(Status.PASS);
            assertThat(warnings(model)).doesNotContain(UNFACTORED);
        }
    }

    @Test
    void anAnalysedFrameFollowsItsWorkbookAndKeepsItsSettings() throws IOException {
        Path model = imported(beam());
        Files.writeString(model, Files.readString(model).replace("name=\"B\"", "name=\"B\" restraint=\"continuous\""));
        double before = verdicts(model).get(0).utilisation().orElseThrow();

        assertThat(update(model, beam().line("Value 1=-1")).out()).contains("B: its nodes, releases or loads follow");
        assertThat(verdicts(model).get(0).utilisation().orElseThrow()).isCloseTo(2 * before, within(1e-9));
        assertThat(model)
                .content(StandardCharsets.UTF_8)
                .containsOnlyOnce("<frame ")
                .containsOnlyOnce("<section ")
                .containsOnlyOnce("<material ");
    }
}
