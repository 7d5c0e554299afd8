package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;

import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;

/** What all types of this code share. Most only derive values, and say so until a check verifies something. */
abstract class LoadCalculation implements Calculation {
    private static final Note VALUES_ONLY = note("unchecked.values-only");

    private final EClass elementClass;

    LoadCalculation(EClass elementClass) {
        this.elementClass = elementClass;
    }

    /** The sheet, for a verdict. */
    static Sheet judging(Sheet sheet) {
        return sheet.withdraw(VALUES_ONLY);
    }

    /** Refuses wrong input, and derives the defaults that are formulas. */
    void validate(Sheet sheet) {}

    abstract void draw(Picture picture);

    @Override
    public final EClass elementClass() {
        return elementClass;
    }

    @Override
    public final Messages messages() {
        return MESSAGES;
    }

    @Override
    public final void prepare(Sheet sheet) {
        validate(sheet.note(VALUES_ONLY));
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return !input.name().equals("importance") || isUkrainian(inputs);
    }

    @Override
    public final void sketch(Values values, Sketch sketch, Language language) {
        draw(new Picture(values, sketch, language));
    }
}
