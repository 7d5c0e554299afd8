package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.model.Combination;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.LoadingsPage;
import org.rigel.ui.editor.TablePage;
import org.rigel.ui.widget.Clips;
import org.rigel.ui.widget.Grid;

class GridsTest extends WorkbenchCase {
    private static Grid<TablePage.Row> grid(String tab, int rows) {
        User.choose(tab);
        Grid<TablePage.Row> grid = User.see(TablePage.class).grid();
        User.await("the rows", () -> grid.rows().size() == rows);
        User.rest();
        return grid;
    }

    private static int columnWith(Grid<TablePage.Row> grid, String text) {
        return grid.texts(grid.rows().get(0)).indexOf(text);
    }

    private static List<Object> moments() {
        return List.of(value("B1", 0, "My"), value("B2", 0, "My"), value("B2", 1, "My"));
    }

    @Test
    void severalRowsAreEditedAndFilledInOneStepEach() throws IOException {
        open(BEAMS);
        Grid<TablePage.Row> grid = grid("tab.table", 3);
        int column = columnWith(grid, "96");
        User.click(grid, 1, 0, 0);
        IntStream.range(0, column).forEach(step -> User.press(grid, SWT.ARROW_RIGHT, 0));
        User.press(grid, SWT.ARROW_DOWN, SWT.SHIFT);
        User.type(grid, "50", SWT.CR);
        assertEquals(List.of(96e6, 50e6, 50e6), moments());

        User.press(grid, SWT.HOME, 0);
        User.press(grid, SWT.END, SWT.SHIFT);
        grid.fillDown();
        assertEquals(List.of(96e6, 96e6, 96e6), moments());
        User.choose("undo");
        User.choose("undo");
        assertEquals(List.of(96e6, 210e6, 150e6), moments());
        assertFalse(editor().isDirty());
    }

    @Test
    void aBlockFromASpreadsheetAddsTheLoadCasesThatItNeeds() throws IOException {
        open(BEAMS);
        Grid<TablePage.Row> grid = grid("tab.cases", 1);
        User.click(grid, 0, 0, 0);
        Clips.put("РСЗ 1\t-10\t20,5\r\n=РСЗ 2\t\t1 200\r\n");
        grid.paste();
        assertEquals(
                List.of(-10e3, 20.5e6, 1200e6),
                List.of(value("B1", 0, "N"), value("B1", 0, "My"), value("B1", 1, "My")));
        assertEquals(Status.FAIL, result("B1").status());

        User.await("the new row", () -> grid.rows().size() == 2);
        User.click(grid, 1, 0, 0);
        User.click(grid, 1, 2, SWT.SHIFT);
        grid.copy();
        assertEquals("'=РСЗ 2\t\t1200\n", Clips.text());
        User.choose("undo");
        assertEquals(1, element("B1").getCases().size());
        assertFalse(editor().isDirty());
    }

    @Test
    void aBlockThatDoesNotFitIsNotPastedInPart() throws IOException {
        open(BEAMS);
        Grid<TablePage.Row> grid = grid("tab.table", 3);
        User.click(grid, 2, 0, 0);
        Clips.put("X\nY\n");
        User.answering(grid::paste, List.of(dialog -> User.push(dialog, "close")));
        assertFalse(editor().isDirty());
    }

    @Test
    void combinationsAreGeneratedFromLoadCases() throws IOException {
        Focus focus = open("name,type,section,grade,L,My,restraint\nB1,steel-member,IPE300,S275,6,96,continuous\n");
        User.choose("loadings");
        LoadingsPage page = User.see(LoadingsPage.class);
        Clips.put("G\tpermanent\nS\tsnow\n");
        page.cases().paste();
        User.answering(
                () -> User.push(User.window(), "loadings.generate"), List.of(dialog -> User.push(dialog, "add")));
        User.await("the combinations", () -> !page.combinations().rows().isEmpty());
        Combination both = page.combinations().rows().stream()
                .filter(row -> row.getTerms().size() == 2)
                .findFirst()
                .orElseThrow();

        int row = page.combinations().rows().indexOf(both);
        User.click(page.combinations(), row, 3, 0);
        User.type(page.combinations(), "1,4", SWT.CR);
        assertEquals(1.4, both.getTerms().get(1).getFactor());
        User.click(page.combinations(), row, 3, 0);
        User.answering(
                () -> User.type(page.combinations(), "much", SWT.CR), List.of(dialog -> User.push(dialog, "close")));
        assertEquals(1.4, both.getTerms().get(1).getFactor());

        User.choose("undo");
        User.choose("undo");
        assertEquals(2, focus.model().project().getLoadings().size());
    }
}
