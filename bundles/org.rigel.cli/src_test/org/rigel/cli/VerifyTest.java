package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.cases.CaseSet;
import org.rigel.exchange.cases.CodeNotes;
import org.rigel.exchange.cases.Comparison;
import org.rigel.exchange.cases.Figure;
import org.rigel.exchange.cases.Verification;
import org.rigel.report.ReportFile;
import org.rigel.report.ReportFormat;
import org.rigel.report.verification.Manual;

class VerifyTest {
    private static final String HEAD = "name,symbol,expected,tolerance,origin\n";

    @TempDir
    Path folder;

    @Test
    void anUnknownCodeOrFormatIsRefused() {
        assertThat(Run.of("verify", "lods", "-o", folder.resolve("m.html")).err())
                .contains("lods", "loads");
        assertThat(Run.of("verify", "-o", folder.resolve("m.txt")).code()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0.5%, 100.5, true, 0.5 %",
        "100, 0.5%, 100.6, false, 0.6 %",
        "-100, 1%, -102, false, -2 %",
        "2, 0.01, 2.02, false, 0.02",
        "3, '', 3, true, 0",
        "0, 1%, 0.1, false, 0.1",
        "1, 1%, NaN, false, ''"
    })
    void aFigureAgreesOnlyWithinItsTolerance(
            String expected, String tolerance, double ours, boolean agrees, String difference) {
        Figure figure = new Figure("B1", "x", expected, tolerance, "computed", List.of(ours), Unit.NONE);
        assertThat(figure.agrees()).isEqualTo(agrees);
        assertThat(figure.difference().in(Language.EN).replace('\u00a0', ' ')).isEqualTo(difference);
    }

    @Test
    void whatIsWrongOrMissingDiffers() {
        Comparison set = compare(HEAD + "B1,status,pass,,computed\nB1,utilisation,9,1%,printed: p. 5\n"
                + "B1,nothing,1,1%,computed\nB9,status,pass,,computed\n");
        assertThat(set.differences()).extracting(Figure::symbol).containsExactly("utilisation", "nothing", "status");
        assertThat(set.agrees()).isFalse();
    }

    @Test
    void unreadableOrEmptyExpectationsNeverAgree() {
        assertThat(compare("name,value\nB1,1\n").problems()).hasSize(1);
        assertThat(compare(HEAD).agrees()).isFalse();
    }

    @Test
    void theManualKeepsPrintedFiguresApartAndShowsWhatDiffers() throws IOException {
        Code code = Codes.installed().type("steel-member").orElseThrow().code();
        Verification verified = new Verification(
                code, List.of(compare(HEAD + "B1,status,pass,,computed\nB1,utilisation,9.87,1%,printed: <p. 5>\n")));
        Path file = folder.resolve("m.html");
        new ReportFile(file, ReportFormat.HTML)
                .write(new Manual(Language.EN).of(List.of(verified), LocalDate.EPOCH), new NullProgressMonitor());
        assertThat(verified.status()).isEqualTo(Status.FAIL);
        assertThat(Files.readString(file))
                .containsSubsequence(
                        "Figures that differ",
                        "9.87",
                        "Figures printed in the source",
                        "&lt;p. 5",
                        Note.Kind.DEPARTURE.in(Language.EN),
                        Note.Kind.UNCONFIRMED.in(Language.EN),
                        "Model-computed figures",
                        "status");
    }

    @Test
    void everyNoteIsListedAndOneThatIsMetNamesItsCheck() {
        Code code = Codes.installed().type("steel-member").orElseThrow().code();
        Verification verified = new Verification(code, List.of(compare(HEAD)));
        assertThat(CodeNotes.placed(code, verified.checksByNote(), Note.Kind.DEPARTURE, Language.EN))
                .hasSameSizeAs(CodeNotes.of(code, Note.Kind.DEPARTURE, Language.EN))
                .anyMatch(note -> note.startsWith("Lateral-torsional buckling — "));
    }

    private static Comparison compare(String expectations) {
        return new CaseSet("beams", Run.HEADER + Run.PASSING, expectations).compare();
    }
}
