package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.code.steel.model.SteelPackage;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;

/** A deflection or drift from analysis, against the Ukrainian limits. */
public final class DisplacementCalculation implements Calculation {
    @Override
    public EClass elementClass() {
        return SteelPackage.Literals.STEEL_DISPLACEMENT;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        DeflectionLimits.validate(sheet);
    }

    @Override
    public List<Check> checks() {
        return List.of(Deflection.GIVEN);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        DetailSketches.displacement(values, sketch, language);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return MemberForm.suggestions(input);
    }
}
