package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.T_MAX;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.code.steel.model.SteelPackage;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;

/** The subgrade and the through-thickness class of a plate or flange. */
public final class PlateQualityCalculation implements Calculation {
    private static final Quantity T = SYMBOLS.quantity("t");

    @Override
    public EClass elementClass() {
        return SteelPackage.Literals.STEEL_PLATE_QUALITY;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        if (!sheet.has(BrittleFracture.T_MD) && !sheet.has(LamellarTearing.DETAIL)) {
            throw sheet.invalid(BrittleFracture.T_MD, MESSAGES.text("invalid.nothing-asked"));
        }
        sheet.set(T_MAX, sheet.get(T));
        LamellarTearing.prepare(sheet);
        BrittleFracture.noteIfSkipped(sheet);
    }

    @Override
    public List<Check> checks() {
        return List.of(SteelMaterial.OF_PLATE, BrittleFracture.CHECK, LamellarTearing.CHECK);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        DetailSketches.plate(values, sketch, language);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return MemberForm.suggestions(input);
    }
}
