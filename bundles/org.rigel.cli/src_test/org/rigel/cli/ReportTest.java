package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.model.Combination;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.Term;
import org.rigel.report.Depth;
import org.rigel.report.Report;
import org.rigel.report.ReportFile;
import org.rigel.report.ReportFormat;
import org.rigel.report.document.Document;

class ReportTest {
    private static final LocalDate DAY = LocalDate.of(2025, 3, 9);

    @TempDir
    Path folder;

    private String report(Path input, ReportFormat format, String... options) throws Exception {
        Path file = folder.resolve("report." + format.extension());
        Run.of(Stream.concat(Stream.of("report", input, "-o", file), Stream.of(options))
                .toArray());
        return Printed.text(file).replace('\u00a0', ' ');
    }

    private static Document document(OpenedFile file) {
        return new Report(Style.of(Language.EN), Depth.FULL).of(file.project(), Results.check(file), "Title", DAY);
    }

    @ParameterizedTest
    @EnumSource
    void aReportHasEveryPart(ReportFormat format) throws Exception {
        OpenedFile file =
                OpenedFile.open(Run.table(folder, Run.PASSING, Run.FAILING, "X,steel-member,IPE301,S235,6,50\n"));
        Project project = file.project();
        project.setSite("Lviv");
        project.setAuthor("The author");
        project.setRevision("Rev C");
        Term term = RigelFactory.eINSTANCE.createTerm();
        term.setFactor(1.35);
        term.setLoadCase(RigelFactory.eINSTANCE.createLoadCase());
        term.getLoadCase().setName("Dead");
        Combination combination = RigelFactory.eINSTANCE.createCombination();
        combination.getTerms().add(term);
        project.getLoadings().add(combination);
        Path saved = folder.resolve("r." + format.extension());

        new ReportFile(saved, format).write(document(file), new NullProgressMonitor());

        assertThat(Printed.text(saved).replace('\u00a0', ' '))
                .containsSubsequence(
                        "Lviv",
                        "Rev C",
                        "2025-03-09",
                        "Hash of the inputs",
                        "The author",
                        "Checked by",
                        "Contents",
                        "Codes used",
                        "Ukrainian",
                        "Summary",
                        "✗ fail",
                        "IPE301",
                        "Not checked",
                        "Differs from the source",
                        "Materials and sections",
                        "235 MPa",
                        "53.81 cm²",
                        "1.35 · Dead",
                        "B1",
                        "Sketch: B1",
                        "Resistance to bending",
                        "B2",
                        "List of quantities",
                        "12.00",
                        "506.9",
                        "Not counted: X.");
    }

    @ParameterizedTest
    @EnumSource
    void namesStayText(ReportFormat format) throws Exception {
        String[] names = {"<b>ґї</b>", "a & b", "\\frac{", "=1+2", "(x) ]]> {0}"};
        StringBuilder table = new StringBuilder("name,type,case,section,grade,L,My\n");
        Stream.of(names).forEach(name -> table.append(name + ",steel-member,c" + name + ",IPE300,S235,6,50\n"));
        table.append("odd\1\uffff\u202e😀漢" + "w".repeat(400) + ",steel-member,,IPE300,S235,6,50\n");

        String text = report(Files.writeString(folder.resolve("t.csv"), table), format, "--depth", "governing");

        assertThat(text).doesNotContain("\u202e");
        Stream.of(names).forEach(name -> assertThat(text).contains("Sketch: " + name, "case c" + name));
    }

    @Test
    void theDepthChoosesTheCalculationsButKeepsEveryVerdict() throws Exception {
        Path table = Run.table(folder, Run.PASSING);

        assertThat(report(table, ReportFormat.HTML, "--depth", "summary"))
                .contains("0.70", "Not checked")
                .doesNotContain("Verification");
        assertThat(report(table, ReportFormat.HTML, "--depth", "governing"))
                .contains("Bending about y", "Elastic critical moment")
                .doesNotContain("Resistance to bending about y");
        assertThat(report(table, ReportFormat.HTML)).contains("Resistance to bending about y");
    }

    @Test
    void defaultsAndChoicesAreMarkedAndAReplacedDefaultIsNotShown() throws Exception {
        String text = report(Run.table(folder, "B1,steel-member,IPE,S235,6,50\n"), ReportFormat.HTML, "--design");

        assertThat(text)
                .contains("IPE270 chosen by design", "Ukrainian default")
                .doesNotContain("Root radiusr0 mm");
    }

    @Test
    void ukrainianHasItsCommaAndTonnesForce() throws Exception {
        String text = report(
                Run.table(folder, "B1,steel-member,IPE300,S235,6,5.12345 tf*m\n"),
                ReportFormat.HTML,
                "--lang",
                "uk",
                "--units",
                "tf");

        assertThat(text).contains("5,12345 тс·м", "2396 кгс/см²", "53,81 см²");
    }

    @Test
    void aFailureNeverReadsAsOne() throws Exception {
        Path table = Run.table(folder, Run.PASSING);
        double utilisation = (Double) Run.of("check", table, "--format", "json")
                .json("elements")
                .get(0)
                .get("utilisation");

        String text =
                report(Run.table(folder, Run.PASSING.replace(",50", "," + 50.001 / utilisation)), ReportFormat.HTML);

        assertThat(text).contains("1.01", "1.001>1").doesNotContain("1.00 ", "1.000>");
    }

    @Test
    void aSelectionSaysThatItIsOne() throws Exception {
        Path table = Run.table(folder, Run.PASSING, Run.FAILING);

        assertThat(report(table, ReportFormat.HTML, "--element", "B1"))
                .contains("1 of the project's 2")
                .doesNotContain("B2");
        assertThat(Run.of("report", table, "-o", folder.resolve("r.pdf"), "--element", "B22")
                        .err())
                .contains("“B22”", "B2.");
    }

    @Test
    void theHashFollowsTheInputsAlone() throws IOException {
        Path table = Run.table(folder, Run.PASSING);
        Run.of("import", table, "-o", folder.resolve("m.rigel"));
        String stamp = document(OpenedFile.open(table)).stamp();

        assertThat(document(OpenedFile.open(folder.resolve("m.rigel"))).stamp()).isEqualTo(stamp);
        assertThat(document(OpenedFile.open(Run.table(folder, Run.PASSING.replace(",50", ",50.0001"))))
                        .stamp())
                .isNotEqualTo(stamp);
    }

    @ParameterizedTest
    @EnumSource
    void theSameModelGivesTheSameBytes(ReportFormat format) throws IOException {
        Path table = Run.table(folder, Run.PASSING);
        for (String name : List.of("first", "second")) {
            new ReportFile(folder.resolve(name), format)
                    .write(document(OpenedFile.open(table)), new NullProgressMonitor());
        }

        assertThat(folder.resolve("first")).hasSameBinaryContentAs(folder.resolve("second"));
    }

    @ParameterizedTest
    @EnumSource
    void aCancelledExportLeavesTheEarlierFile(ReportFormat format) throws IOException {
        Document document = document(OpenedFile.open(Run.table(folder, Run.PASSING)));
        Path earlier = Files.writeString(folder.resolve("earlier"), "signed");
        NullProgressMonitor impatient = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                setCanceled(true);
            }
        };

        assertThatThrownBy(() -> new ReportFile(earlier, format).write(document, impatient))
                .isInstanceOf(OperationCanceledException.class);

        assertThat(earlier).hasContent("signed");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("earlier", "members.csv");
    }

    @Test
    void aLongReportShowsItsProgress() throws IOException {
        Path table = Run.table(
                folder,
                IntStream.range(0, 100)
                        .mapToObj(i -> "E" + i + ",steel-member,IPE300,S235,6,\n")
                        .toArray(String[]::new));

        assertThat(Run.of("report", table, "-o", folder.resolve("r.html"), "--depth", "governing")
                        .err())
                .containsSubsequence("10 %", "50 %", "100 %");
    }

    @Test
    void aFirmsTemplateGivesStylesHeaderAndLogo() throws Exception {
        Path table = Run.table(folder, Run.PASSING);
        report(table, ReportFormat.DOCX, "--depth", "summary");
        Path firm = folder.resolve("firm.dotx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(firm))) {
            Map<String, String> parts = Printed.parts(folder.resolve("report.docx"));
            parts.put("word/media/logo.png", "logo");
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                // Word in Ukrainian names its built-in styles so.
                zip.write(part.getValue()
                        .replace("\"Heading1\"", "\"1\"")
                        .replace("Rigel Cell", "Other")
                        .replace("RigelCell", "Other")
                        .replace("document.main", "template.main")
                        .replace("</w:hdr>", "<w:p><w:r><w:t>The firm</w:t></w:r></w:p></w:hdr>")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }

        String text = report(table, ReportFormat.DOCX, "--template", firm.toString());

        Map<String, String> parts = Printed.parts(folder.resolve("report.docx"));
        assertThat(text).contains("Verification").doesNotContain("The firm");
        assertThat(parts).containsEntry("word/media/logo.png", "logo");
        assertThat(parts.keySet())
                .filteredOn(name -> name.startsWith("word/header"))
                .singleElement()
                .extracting(parts::get)
                .asString()
                .contains("The firm");
        assertThat(parts.get("word/document.xml")).contains("<w:pStyle w:val=\"1\"/>", "headerReference");
        assertThat(parts.get("word/styles.xml")).contains("Rigel Cell");
        assertThat(parts.get("[Content_Types].xml")).contains("document.main").doesNotContain("template.main");
    }

    @Test
    void anEarlierReportAsTemplateLeavesNoHashOrSketchOfItsOwn() throws Exception {
        Path earlier = folder.resolve("earlier.docx");
        Run.of("report", Run.table(folder, Run.FAILING), "-o", earlier, "--depth", "governing");
        Path table = Run.table(folder, Run.PASSING);

        report(table, ReportFormat.DOCX, "--template", earlier.toString(), "--depth", "summary");

        Map<String, String> parts = Printed.parts(folder.resolve("report.docx"));
        assertThat(parts.keySet()).noneMatch(name -> name.contains("media"));
        assertThat(parts.keySet())
                .filteredOn(name -> name.startsWith("word/footer"))
                .singleElement()
                .extracting(parts::get)
                .asString()
                .contains(document(OpenedFile.open(table)).stamp());
    }

    @Test
    void aBadTemplateLeavesTheEarlierFile() throws IOException {
        Path table = Run.table(folder, Run.PASSING);
        Path earlier = Files.writeString(folder.resolve("r.docx"), "signed");

        assertThat(Run.of("report", table, "-o", earlier, "--template", table).err())
                .contains("not a plain Word document");
        assertThat(Run.of("report", table, "-o", earlier, "--template", folder.resolve("none.docx"))
                        .err())
                .contains("cannot be opened");
        assertThat(Run.of("report", table, "-o", earlier, "--template", earlier).err())
                .contains("is an input");

        assertThat(earlier).hasContent("signed");
    }
}
