package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.BF;
import static org.rigel.code.precast.PrecastSymbols.DIAGRAM;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.LEGS;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;
import static org.rigel.code.precast.PrecastSymbols.S_W;
import static org.rigel.code.precast.PrecastSymbols.V;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;

/** A rectangular or T section of reinforced concrete under N, M and V, by the code in force. */
public final class RcSectionCalculation extends PrecastCalculation {
    private static final Condition WIDER = SYMBOLS.condition(Clause.INPUT, "bf >= b");
    private static final Condition THINNER = SYMBOLS.condition(Clause.INPUT, "hf < h");
    private static final Condition SPACED = SYMBOLS.condition(Clause.INPUT, "s_w >= 30[mm]");
    private static final Note SECTION_ONLY = note("unchecked.section-only");
    private static final Note NOT_CHECKED = note("unchecked.rc-section");
    private static final Note NO_SHEAR = note("unchecked.shear");
    private static final Note FLANGE_SHEAR = note("unchecked.flange-shear");

    @Override
    public EClass elementClass() {
        return PrecastPackage.Literals.RC_SECTION;
    }

    @Override
    public void prepare(Sheet sheet) {
        ConcreteClass.of(sheet);
        BarClass.of(sheet, STEEL).requireMade(sheet, BarRow.BOTTOM.bar, BarRow.SECOND.bar, BarRow.TOP.bar);
        BarClass.of(sheet, STEEL_W).requireMade(sheet, BAR_W);
        if (sheet.has(BF) || sheet.has(HF)) {
            sheet.requireInputs(BF, HF)
                    .requireInput(BF, WIDER)
                    .requireInput(HF, THINNER)
                    .note(FLANGE_SHEAR);
        }
        BarRow.of(sheet).forEach(row -> row.validate(sheet));
        if (sheet.acts(LEGS) || sheet.acts(S_W)) {
            sheet.requireInput(S_W, SPACED);
        }
        if (sheet.acts(LEGS) && !sheet.requireInputs(BAR_W).acts(BAR_W)) {
            throw sheet.invalid(BAR_W, text("invalid.needed-by", LEGS.name()));
        }
        Inputs.requireUnstressed(sheet, STEEL);
        Inputs.requireUnstressed(sheet, STEEL_W);
        sheet.note(SECTION_ONLY).note(NOT_CHECKED).noteUnlessDone(true, sheet.acts(V), NO_SHEAR);
    }

    @Override
    public List<Check> checks() {
        return List.of(
                RcProperties.CHECK,
                AxialBending.CHECK,
                AxialBending.GUIDE_COMPARISON,
                RcShear.CHECK,
                RcDetailing.CHECK,
                RcShear.DETAILING);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        if (input == BAR_W || input == S_W || input == STEEL_W) {
            return inputs.acts(LEGS);
        }
        return Stream.of(BarRow.SECOND, BarRow.TOP)
                .noneMatch(row -> (input == row.bar || input == row.axis) && !inputs.acts(row.count));
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return super.suggestions(input == STEEL ? STEEL_W : input);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        RcPictures.sketch(values, sketch, language);
    }

    @Override
    public List<Scene> diagrams(Values values, Language language, double width) {
        return values.has(DIAGRAM) ? List.of(RcPictures.interaction(values, language, width)) : List.of();
    }
}
