package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.exchange.workbook.WorkbookWriter;
import org.rigel.model.file.AtomicFile;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.dialog.Workbooks;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.widget.Listing;

class ImportTest extends WorkbenchCase {
    private static final double TONNE = 9806.65;
    private static final String LIRA = """
            Усилия
            № элем;№ сечен;N (т);Mk (т*м);My (т*м);Qz (т);Mz (т*м);Qy (т);№ загруж
            1;1;10;0;1,5;2;0;0;1
            2;1;8;0;-3;1;0;0;1
            3;1;-4;0;0;0;0;0;1
            1;1;2;0;1;0;0;0;2
            2;1;2;0;-1;0;0;0;2
            3;1;-1;0;0;0;0;0;2
            """;

    /** Each sheet is its name, its header and its rows. */
    private static final String SAF = """
            StructuralMaterial
            Name|Type|Quality
            M|Steel|house steel

            StructuralCrossSection
            Name|Material|Cross-section type|Profile
            CS|M|Manufactured|IPE300

            StructuralPointConnection
            Name|Coordinate X|Coordinate Y|Coordinate Z
            A|0|0|0
            B|6|0|0
            C|12|0|0

            StructuralCurveMember
            Name|Cross section|Nodes|LCS|Coordinate X|Coordinate Y|Coordinate Z
            S1|CS|A;B|z by vector|0|0|1
            S2|CS|B;C|z by vector|0|0|1

            StructuralPointSupport
            Name|Node|ux|uy|uz|fix|fiy|fiz
            PA|A|Rigid|Rigid|Rigid|Rigid|Free|Free
            PB|B|Free|Rigid|Rigid|Rigid|Free|Free
            PC|C|Free|Rigid|Rigid|Rigid|Free|Free

            StructuralLoadCase
            Name|Action type
            G|Permanent

            StructuralLoadCombination
            Name|Category|Type|Load case name 1|Load factor 1
            U|ULS|Linear|G|1.5

            StructuralCurveAction
            Name|Load case|Member|Direction|Value 1
            Q|G|S1|Z|-4

            ResultInternalForce1D
            Member|Result for|Load combination|Section at|Index|N|Vy|Vz|Mx|My|Mz
            S1|Load combination|U|0|1|0|0|0|0|25|0
            S1|Load combination|U|6|2|0|0|0|0|25|0
            """;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path workbook(String text) throws IOException {
        List<NewSheet> sheets = new ArrayList<>(
                List.of(NewSheet.of("Model", List.of(), List.of(List.of("System of units", "Metric")))));
        for (String sheet : text.split("\n\n")) {
            List<List<String>> lines =
                    sheet.lines().map(line -> List.of(line.split("\\|"))).toList();
            sheets.add(NewSheet.of(
                    lines.get(0).get(0),
                    lines.get(1),
                    lines.stream()
                            .skip(2)
                            .map(cells -> cells.stream()
                                    .map(cell -> cell.matches("-?[\\d.]+") ? (Object) Double.valueOf(cell) : cell)
                                    .toList())
                            .toList()));
        }
        Path file = folder.resolve("frame.xlsx");
        AtomicFile.write(file, out -> WorkbookWriter.write(sheets, out));
        return file;
    }

    private static void assertSays(String said, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(said.contains(part), part + " in " + said));
    }

    private static byte[] content() {
        return ModelFile.content(focus().model().project());
    }

    private static void set(String element, String column, String text) {
        focus().select(List.of(element(element)));
        focus().showTab(Focus.Tab.INPUTS);
        User.fill(column, text);
    }

    @Test
    void finiteElementsBecomeMembersAndASecondImportIsOneStepThatKeepsTheSettings() throws IOException {
        Importing.run(file("lira.csv", LIRA), wizard -> {
            wizard.turnTo("forces").paste(0, 2, 1, "-1");
            wizard.type(1, 0, 1, "1.1*1 + 1.5*2");
            wizard.turnTo("members").paste(0, 0, 2, "HEB200\tS235\t2\n\t\t1,5\nIPE200\tS235\t3\n");
            User.click(wizard.grid(0), 0, 0, 0);
            User.click(wizard.grid(0), 1, 0, SWT.SHIFT);
            wizard.push("members.join");
            wizard.type(0, 0, 0, "К1");
            assertSays(wizard.lists(), "К1|1 2|HEB200|S235|");
            assertSays(wizard.turnTo("confirm").lists(), "80665");
            wizard.confirm();
        });
        assertEquals(List.of("К1", "3"), names());
        assertEquals(3500.0, value("К1", 0, "L"));
        assertEquals(-(1.1 * 10 + 1.5 * 2) * TONNE, (Double) value("К1", 0, "N"), 1e-6);
        assertEquals(-(1.1 * 3 + 1.5) * TONNE * 1000, (Double) value("К1", 0, "My"), 1e-3);

        set("К1", "Lz", "1.75");
        set("К1", "section", "HEB220");
        byte[] before = content();
        Importing.run(file("lira 2.csv", LIRA.replace("1;1;10;", "1;1;20;")), wizard -> {
            assertSays(wizard.turnTo("confirm").lists(), "К1, ULS1: N", "HEB220");
            wizard.confirm();
        });
        assertEquals(-(1.1 * 20 + 1.5 * 2) * TONNE, (Double) value("К1", 0, "N"), 1e-6);
        assertEquals(1750.0, value("К1", 0, "Lz"));
        assertEquals("HEB220", value("К1", 0, "section"));
        User.choose("undo");
        assertArrayEquals(before, content());

        // A table of members takes the place of those that are remembered.
        List<Path> both = List.of(
                file("lira 3.csv", LIRA),
                file("members.csv", "name,elements,section,grade,L\nК1,1-3,HEB220,S235,3.5\n"));
        Importing.run(both, wizard -> {
            assertSays(wizard.turnTo("confirm").lists(), "3: ");
            wizard.confirm();
        });
        assertEquals(2, element("К1").getCases().size());
    }

    @Test
    void columnsAndNamesAreMappedOnceAndAProblemLeadsToItsCell() throws IOException {
        String table = "Поз;Прокат;Сталь;Прогін [m];Згин [kN*m]\nБ1;балка-А;S235;6;20\nБ2;IPE300;S235;6;#REF!\n";
        Importing.run(file("own.csv", table), wizard -> {
            Combo type = User.all(wizard.wizard(), Combo.class).get(2);
            type.select(1);
            type.notifyListeners(SWT.Selection, new Event());
            User.rest();
            wizard.paste(0, 0, 1, "name\tsection\tgrade\tL\tMy\n");
            wizard.turnTo("names").paste(0, 0, 1, "IPE330");
            User.click(User.all(wizard.wizard(), Listing.class).get(1), 0, 0, 0);
            assertSays(Importing.focused(wizard.grid(0)), "3|Б2|");
            wizard.confirm();
        });
        assertEquals("IPE330", value("Б1", 0, "section"));
        assertEquals(Status.INVALID, result("Б2").status());

        Importing.run(file("other.csv", table.replace("Б", "П").replace("#REF!", "30")), Importing::confirm);
        assertEquals(List.of("П1", "П2"), names());
        assertEquals("IPE330", value("П1", 0, "section"));
        assertEquals(30e6, value("П2", 0, "My"));
    }

    @Test
    void aWorkbookIsAskedWhatItLacksAndAMemberWithNoStoredForcesNeverPasses() throws IOException {
        Importing.run(workbook(SAF), wizard -> {
            wizard.turnTo("answers").paste(0, 0, 2, "S355");
            wizard.confirm();
        });
        assertEquals("S355", value("S1", 0, "grade"));
        assertEquals(Status.PASS, result("S1").status());
        assertNotEquals(Status.PASS, result("S2").status());

        set("S1", "Lz", "2");
        Importing.run(workbook(SAF.replace("|25|", "|35|")), Importing::confirm);
        assertEquals(35e6, value("S1", 0, "My"));
        assertEquals(2000.0, value("S1", 0, "Lz"));
        assertNotEquals(Status.PASS, result("S2").status());
    }

    @Test
    void anAnalysedFrameFollowsItsWorkbookAndGoesBackOut() throws IOException {
        String loads = SAF.replace("house steel", "S235").replaceFirst("(?s)\nResultInternal.*", "");
        Importing.run(workbook(loads), Importing::confirm);
        set("S1", "restraint", "continuous");
        double earlier = result("S1").utilisation().orElseThrow();
        byte[] before = content();
        Importing.run(workbook(loads.replace("Z|-4", "Z|-8")), wizard -> {
            assertSays(wizard.turnTo("confirm").lists(), "S1: ");
            wizard.confirm();
        });
        assertEquals(2 * earlier, result("S1").utilisation().orElseThrow(), 1e-6);
        assertEquals(1, Projects.frames(focus().model().project()).size());
        User.choose("undo");
        assertArrayEquals(before, content());

        Path saf = folder.resolve("out.xlsx");
        User.answering(
                () -> Workbooks.saf(focus().model(), saf),
                List.of(dialog -> User.push(dialog, "export.anyway"), dialog -> User.push(dialog, "close")));
        assertEquals(
                earlier,
                Results.check(OpenedFile.open(saf))
                        .elements()
                        .get(0)
                        .utilisation()
                        .orElseThrow(),
                1e-9);
    }

    @Test
    void exportedTablesOpenAgainWithNoQuestion() throws IOException {
        Focus focus = open(BEAMS);
        Path tables = folder.resolve("beams.xlsx");
        User.answering(() -> Workbooks.tables(focus.model(), tables), List.of(dialog -> User.push(dialog, "close")));
        User.answering(() -> Wizards.open(tables), List.of());
        User.await(
                "the new model",
                () -> Session.focus().filter(front -> front != focus).isPresent());
        assertEquals(150e6, value("B2", 1, "My"));
    }
}
