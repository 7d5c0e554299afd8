package org.rigel.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.sheet.DrawingSheet;
import org.rigel.engine.column.Columns;

/**
 * All that a code brings for one element type. One instance serves every thread, so it keeps no state.
 *
 * <p>Its messages name the type ({@code type.<id>}), each check ({@code check.<id>}), each column and symbol
 * ({@code symbol.<name>}), each group of columns ({@code group.<id>}) and each word of a column
 * ({@code word.<word>}, or {@code word.<column>.<word>}). {@code help.<column>} may say more. Any of the last five keys
 * may have {@code <type id>.} before it, to hold for one type alone.
 */
public interface Calculation {
    /** The Ecore class, whose features are the {@linkplain Columns columns}. */
    EClass elementClass();

    Messages messages();

    /** Runs before the checks of each load case: refuses wrong input, and derives the defaults that are formulas. */
    default void prepare(Sheet sheet) {}

    /** The checks, in the order in which they run. */
    List<Check> checks();

    /** What its checks take from all the load cases of an element. Each load case of several is then worked twice. */
    default List<Peak> peaks() {
        return List.of();
    }

    /** Chooses what the input leaves open. */
    default Design design(Search search) {
        return Design.NOTHING_OPEN;
    }

    /**
     * Draws the element to scale, from its inputs and from whatever the checks derived before they ended. Wrong geometry
     * should be drawn too, so that it is seen. A value that is missing ends the sketch, and what is drawn stays.
     */
    default void sketch(Values values, Sketch sketch, Language language) {}

    /** Plots of the element's resistance, such as an interaction diagram, for a width in mm. */
    default List<Scene> diagrams(Values values, Language language, double width) {
        return List.of();
    }

    /** Whether {@link #draw} gives anything. */
    default boolean hasDrawings() {
        return false;
    }

    /**
     * Adds the views, tables and notes of the element's working drawings, from the worked values of each load case. The
     * {@linkplain WorkingDrawings engine} fills in the title block, and stamps an element that does not pass.
     */
    default void draw(List<Values> cases, DrawingSheet sheets, Language language) {}

    /** The elements that a design adds to the model beside this one, such as the members of a building. */
    default List<Part> parts(Values values) {
        return List.of();
    }

    /**
     * What the element is made of, for a list of quantities. By default, the volumes and masses that its step
     * {@code quantities} reports.
     */
    default List<Takeoff> takeoff(Values values) {
        return Takeoff.reportedBy(this, values);
    }

    /** Present where the type can be a member of a frame. */
    default Optional<FrameMember> frameMember() {
        return Optional.empty();
    }

    /** Whether a form should offer this input beside the others. One that has a value is always shown. */
    default boolean applies(Symbol input, Values inputs) {
        return true;
    }

    /** The names that a form offers for a column of text, such as grades. */
    default List<String> suggestions(Symbol input) {
        return List.of();
    }
}
