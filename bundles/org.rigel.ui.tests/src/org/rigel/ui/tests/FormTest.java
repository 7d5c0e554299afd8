package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.calc.unit.UnitSystem;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.FormPage;
import org.rigel.ui.editor.Line;
import org.rigel.ui.editor.ModelTree;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Grid;
import org.rigel.workspace.Settings;

class FormTest extends WorkbenchCase {
    private static Optional<Editable> field(String column) {
        User.rest();
        return User.see(FormPage.class).form().rows().stream()
                .filter(line -> line.key().equals("field:" + column))
                .findFirst()
                .flatMap(Line::input);
    }

    @Test
    void aFieldTakesUnitsAndEitherDecimalSign() throws IOException {
        open(BEAMS);
        Map.of("6 m", 6000.0, "5500 mm", 5500.0, "4,5", 4500.0).forEach((text, millimetres) -> {
            User.fill("L", text);
            assertEquals(millimetres, value("B1", 0, "L"));
        });
        User.fill("Vz", "12 тс");
        assertEquals(117_679.8, (Double) value("B1", 0, "Vz"), 1e-6);
    }

    @Test
    void aTextThatIsNoValueIsMarkedAndNeverPassesOnTheOldOne() throws IOException {
        open(BEAMS);
        for (String wrong : List.of("96 kg", "9б", "1e999")) {
            User.fill("My", wrong);
            assertEquals(Status.INVALID, result("B1").status());
            assertTrue(field("My").orElseThrow().isWrong());
            assertEquals(wrong, field("My").orElseThrow().text());
        }
    }

    @Test
    void typingIsOneStepOfUndoAndEscapeLeavesNone() throws IOException {
        open(BEAMS);
        User.fill("My", "123.5");
        User.choose("undo");
        assertEquals(96e6, value("B1", 0, "My"));
        assertFalse(editor().isDirty());

        User.see(FormPage.class).open("section");
        User.type(User.see(FormPage.class).form(), "HEB200", SWT.ESC);
        assertEquals("IPE300", value("B1", 0, "section"));
        assertFalse(editor().isDirty());
    }

    @Test
    void aFieldThatDoesNotApplyIsHidden() throws IOException {
        open(BEAMS);
        assertEquals(Optional.empty(), field("tw"));
        User.fill("section", "welded-I");
        assertTrue(field("tw").isPresent());
    }

    @Test
    void tonneForceIsShownAndTypedButNotStored() throws IOException {
        open(BEAMS);
        try {
            User.answering(() -> User.choose("preferences"), List.of(dialog -> {
                User.all(dialog, Combo.class).get(1).select(1);
                User.push(dialog, "ok");
            }));
            assertEquals("6.52618", field("Vz").orElseThrow().text().replace(',', '.'));
            User.fill("Vz", "10");
            assertEquals(98_066.5, (Double) value("B1", 0, "Vz"), 1e-6);
        } finally {
            Settings.setUnits(UnitSystem.SI);
        }
    }

    @Test
    void aPickedSectionKeepsNothingThatWasGivenForTheOldOne() throws IOException {
        open("name,type,section,grade,L,My,restraint,Wpl_y\nB1,steel-member,IPE300,S275,6,96,continuous,630\n");
        Grid<Line> form = User.see(FormPage.class).form();
        form.select(form.rows().stream()
                .filter(line -> line.key().equals("field:section"))
                .toList());
        User.answering(() -> User.press(form, SWT.F4, 0), List.of(dialog -> {
            User.all(dialog, org.eclipse.swt.widgets.Text.class).get(0).setText("ipe 160");
            User.push(dialog, "choose");
        }));
        assertEquals("IPE160", value("B1", 0, "section"));
        assertEquals(Status.FAIL, result("B1").status());
        assertEquals(1, focus().model().project().getSections().size());
    }

    @Test
    void aMaterialIsEditedOnceAndNotDeletedWhileItIsUsed() throws IOException {
        Focus focus = open(BEAMS);
        focus.select(focus.model().project().getMaterials());
        User.fill("grade", "S355");
        assertEquals(List.of("S355", "S355"), List.of(value("B1", 0, "grade"), value("B2", 1, "grade")));

        User.answering(User.see(ModelTree.class)::delete, List.of(dialog -> {
            assertTrue(User.words(dialog).contains("B1, B2"));
            User.push(dialog, "close");
        }));
        assertEquals(1, focus.model().project().getMaterials().size());
    }

    @Test
    void thePropertiesOfTheProjectAreEdited() throws IOException {
        Focus focus = open(BEAMS);
        User.choose("properties");
        User.rest();
        Grid<Line> form = User.see(FormPage.class).form();
        User.click(form, form.rows().stream().map(Line::key).toList().indexOf("property:site"), 2, 0);
        User.type(form, "м. Львів", SWT.CR);
        assertEquals("м. Львів", focus.model().project().getSite());
    }
}
