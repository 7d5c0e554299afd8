package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.M_STEEL;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.sheet.DrawingSheet;

/** What the four members share: their sketches and their sheets. */
abstract class MemberCalculation extends PrecastCalculation {
    abstract MemberViews views(Values values);

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        views(values).sketch(caption -> sketch.view(caption.in(language)), language);
    }

    @Override
    public boolean hasDrawings() {
        return true;
    }

    /** Draws the load case that needs most steel, so that curtailed bars are long enough for all. */
    @Override
    public void draw(List<Values> cases, DrawingSheet sheets, Language language) {
        Values heaviest = Collections.max(
                cases,
                Comparator.<Values>comparingDouble(values -> values.get(M_STEEL))
                        .thenComparingDouble(values -> values.get(M, 0)));
        new Drafter(sheets, language).add(views(heaviest));
    }
}
