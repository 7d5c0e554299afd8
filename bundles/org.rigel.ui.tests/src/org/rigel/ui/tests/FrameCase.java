package org.rigel.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.rigel.frames.FrameResult;
import org.rigel.model.Frame;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.frame.FrameCanvas;
import org.rigel.ui.frame.FramePage;
import org.rigel.ui.frame.Topic;
import org.rigel.ui.widget.Grid;

/** A weightless beam of 6 m in two members, whose moment at midspan is 1.5 · 10 · 6² / 8 = 67.5 kN·m. */
abstract class FrameCase extends WorkbenchCase {
    private static final String BEAM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <rigel format="1">
              <material id="steel" kind="steel" grade="S275"/>
              <section id="beams" name="Beams" designation="IPE300"/>
              <load-case id="G" name="G" action="permanent"/>
              <combination id="ULS" name="ULS" limitState="ultimate">
                <term factor="1.5" loadCase="G"/>
              </combination>
              <frame name="Floor" plane="true" imperfections="false">
                <node id="A" name="A" x="0" held="ux uz"/>
                <node id="B" name="B" x="3"/>
                <node id="C" name="C" x="6" held="uz"/>
                <element id="AB" type="steel-member" name="AB" section="beams" grade="steel" restraint="continuous">
                  <bar start="A" end="B"><line-load of="G" qz="-10"/></bar>
                </element>
                <element id="BC" type="steel-member" name="BC" section="beams" grade="steel" restraint="continuous">
                  <bar start="B" end="C"><line-load of="G" qz="-10"/></bar>
                </element>
              </frame>
            </rigel>
            """;

    Focus openBeam() throws IOException {
        return open(Files.writeString(folder.resolve("Балка.rigel"), BEAM));
    }

    static Frame frame() {
        return Projects.frames(focus().model().project()).get(0);
    }

    static FrameResult analysed() {
        return User.await(() -> focus().model().frame(frame())).result();
    }

    /** The size of the greatest moment that the checks of a member get, in kN·m. */
    static double moment(String member) {
        return Math.abs((Double) value(member, 0, "My")) / 1e6;
    }

    static <T> T turnTo(String tab, Class<T> panel) {
        User.choose("tab." + tab);
        T shown = User.see(panel);
        User.rest();
        return shown;
    }

    static void show(Topic topic) {
        User.see(FramePage.class).topic().choose(topic).control().notifyListeners(SWT.Selection, new Event());
        User.rest();
    }

    /** Waits until the picture is current and has this text. */
    static void awaitDrawn(String text) {
        FrameCanvas canvas = User.see(FrameCanvas.class);
        User.await(
                "the text " + text,
                () -> canvas.scene().stream()
                        .flatMap(scene -> scene.texts().stream())
                        .anyMatch(drawn -> drawn.text().equals(text)));
    }

    /** Types into the cells of some rows, in the column where the first of them shows a text. */
    static <T> void replace(Grid<T> grid, int first, int last, String shown, String typed) {
        int column = grid.texts(grid.rows().get(first)).indexOf(shown);
        User.click(grid, first, 0, 0);
        IntStream.range(0, column).forEach(step -> User.press(grid, SWT.ARROW_RIGHT, 0));
        IntStream.range(first, last).forEach(step -> User.press(grid, SWT.ARROW_DOWN, SWT.SHIFT));
        User.press(grid, typed.charAt(0), 0);
        User.type(grid, typed, SWT.CR);
    }
}
