package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.BEAM_SPACING;
import static org.rigel.code.composite.CompositeSymbols.B_EFF;
import static org.rigel.code.composite.CompositeSymbols.F_ED;
import static org.rigel.code.composite.CompositeSymbols.M_ED;
import static org.rigel.code.composite.CompositeSymbols.Q_ED;
import static org.rigel.code.composite.CompositeSymbols.RIB_PITCH;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.composite.model.CompositePackage;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** A simply supported steel beam with its slab and the connectors between them. */
public final class BeamCalculation extends CompositeCalculation {
    private static final Note STAGES = note("unchecked.construction-stage");
    private static final Note DEFLECTION = note("unchecked.deflection");
    private static final Note WEB_BEARING = note("unchecked.web-bearing");
    private static final Note SIMPLE_SPAN = note("info.simple-span");

    private static final Condition ONE_ROW = SYMBOLS.condition(Clause.INPUT, "spacing <= L / 2");
    private static final Condition BEAMS_APART = SYMBOLS.condition(Clause.INPUT, "beam_spacing >= max(b_f, b_fb)");
    private static final Condition RIBS_APART = SYMBOLS.condition(Clause.INPUT, "rib_pitch >= b_0");
    private static final Condition IN_RIBS =
            SYMBOLS.condition(Clause.INPUT, "spacing == max(1, floor(spacing / rib_pitch)) * rib_pitch");

    private static final List<Check> CHECKS = withConnector(
            List.of(Materials.check(values -> true), BeamActions.CHECK),
            BeamSection.CHECK,
            DegreeOfConnection.CHECK,
            Bending.AT_MIDSPAN,
            Bending.AT_QUARTER_SPAN,
            VerticalShear.CHECK,
            SlabShear.BESIDE_BEAM,
            SlabShear.ROUND_CONNECTORS);

    @Override
    public EClass elementClass() {
        return CompositePackage.Literals.COMPOSITE_BEAM;
    }

    @Override
    public void prepare(Sheet sheet) {
        ISection.prepare(sheet);
        Materials.validate(sheet);
        Connectors.validate(sheet);
        BeamActions.validate(sheet);
        if (!sheet.has(B_EFF)) {
            sheet.requireInput(BEAM_SPACING, BEAMS_APART);
        }
        if (Connectors.isAcrossRibs(sheet)) {
            sheet.requireInput(RIB_PITCH, RIBS_APART);
            if (!sheet.holds(IN_RIBS)) {
                throw sheet.invalid(
                        SPACING,
                        MESSAGES.text("invalid.off-ribs", RIB_PITCH.unit().amount(sheet.get(RIB_PITCH))));
            }
        }
        sheet.requireInput(SPACING, ONE_ROW)
                .note(STAGES)
                .note(DEFLECTION)
                .note(WEB_BEARING)
                .note(SIMPLE_SPAN);
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public Design design(Search search) {
        return LayoutSearch.design(search);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "h", "b_f", "t_w", "t_f", "r", "b_fb", "t_fb" -> !inputs.has(SECTION);
            case "q_Ed", "F_Ed" -> !inputs.has(M_ED);
            case "M_Ed" -> !inputs.acts(Q_ED) && !inputs.acts(F_ED);
            case "A_b" -> SlabShear.passesRoundConnectors(inputs);
            default -> ConnectorForm.applies(input, inputs);
        };
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        BeamSketch.draw(values, sketch, language);
    }
}
