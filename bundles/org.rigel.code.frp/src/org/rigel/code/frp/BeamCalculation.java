package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.RESEARCH_METHOD;
import static org.rigel.code.frp.FrpSymbols.L;
import static org.rigel.code.frp.FrpSymbols.LINKS;
import static org.rigel.code.frp.FrpSymbols.ROWS;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.code.frp.model.FrpPackage;
import org.rigel.code.frp.model.Links;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;
import org.rigel.engine.Design;
import org.rigel.engine.Peak;
import org.rigel.engine.Search;

/** A rectangular or T-beam, or a slab strip, in bending. */
public final class BeamCalculation implements Calculation {
    @Override
    public EClass elementClass() {
        return FrpPackage.Literals.FRP_BEAM;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        sheet.note(RESEARCH_METHOD);
        Geometry.prepare(sheet);
        Shear.validate(sheet);
        Materials.prepare(sheet);
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Scope.CHECK,
                SectionStep.CHECK,
                Bending.CHECK,
                Bending.COMPRESSION_ZONE,
                Detailing.MINIMUM_REINFORCEMENT,
                Detailing.BAR_SPACING,
                Shear.CHECK,
                Shear.LINK_SPACING_RULE,
                Shear.MINIMUM_LINKS,
                CrackWidth.CHECK,
                Deflection.CHECK,
                Endurance.CREEP_RUPTURE,
                Endurance.FATIGUE_OF_CONCRETE,
                Endurance.FATIGUE_OF_BARS,
                AciComparison.CHECK,
                FibComparison.CHECK);
    }

    @Override
    public List<Peak> peaks() {
        return List.of(Deflection.GREATEST_MOMENT);
    }

    @Override
    public Design design(Search search) {
        return BarSearch.design(search);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        BeamSketch.draw(values, sketch, language);
        if (values.has(Bending.M_STRAIN)) {
            FailureSketch.draw(values, sketch, language);
        }
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "row_pitch" -> inputs.get(ROWS, 1) > 1;
            case "link_d", "link_spacing", "link_legs" -> Shear.hasLinks(inputs);
            case "link_fy" -> inputs.is(LINKS, Links.STEEL);
            case "deflection_of", "span_ratio", "xi_creep" -> inputs.has(L);
            default -> true;
        };
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return Materials.suggestions(input);
    }
}
