package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_SW;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.SCHEME;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;
import org.rigel.engine.Design;
import org.rigel.engine.Peak;
import org.rigel.engine.Search;

/** One cross-section under given forces. The types differ in their shape, and in the checks of its strength. */
abstract class FerrocementCalculation implements Calculation {
    private final Form form;
    private final EClass elementClass;
    private final List<Check> strength;

    FerrocementCalculation(Form form, EClass elementClass, Check... strength) {
        this.form = form;
        this.elementClass = elementClass;
        this.strength = List.of(strength);
    }

    @Override
    public EClass elementClass() {
        return elementClass;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        Validation.run(sheet.set(FORM, form));
        Prestress.setNone(sheet);
        Unchecked.list(sheet);
    }

    @Override
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>(List.of(Scope.CHECK, Materials.CHECK, SectionStep.CHECK));
        if (form != Form.RING) {
            checks.addAll(List.of(Prestress.CHECK, Transfer.COMPRESSION, Transfer.CRACKS));
        }
        checks.addAll(strength);
        checks.addAll(List.of(InclinedSection.SHEAR_STRUT, InclinedSection.SHEAR));
        if (form != Form.RING) {
            checks.add(InclinedSection.BENDING);
        }
        checks.addAll(List.of(
                CrackLimits.CHECK,
                CrackFormation.CHECK,
                CrackWidth.CHECK,
                InclinedCracks.FORMATION_CHECK,
                InclinedCracks.WIDTH_CHECK,
                Deflection.CHECK));
        checks.addAll(Detailing.CHECKS);
        checks.addAll(OptionalRules.CHECKS);
        return checks;
    }

    @Override
    public List<Peak> peaks() {
        return CrackFormation.PEAKS;
    }

    @Override
    public Design design(Search search) {
        return MeshSearch.design(search, form == Form.BEAM ? Wall.WEB : Wall.SHELL);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        new SectionSketch(values, sketch, language).draw(form);
        FailureSketch.draw(values, sketch, language);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        boolean flanged = Flange.TOP.isIn(inputs) || Flange.BOTTOM.isIn(inputs);
        return switch (input.name()) {
            case "n_mesh_top" -> Flange.TOP.isIn(inputs);
            case "n_mesh_bot" -> Flange.BOTTOM.isIn(inputs);
            case "flange", "n_overhangs", "l_junction" -> flanged;
            case "d_bar", "s_clear" -> Row.anyFaceBars(inputs);
            case "a_bot" -> Row.BOTTOM_BARS.isIn(inputs);
            case "a_top" -> Row.TOP_BARS.isIn(inputs);
            case "bar_laps", "end_gap", "l_anchor", "d_bend", "l_straight" -> Row.anyBars(inputs);
            case "end_anchors", "cover_side" -> Detailing.hasSteel(inputs);
            case "Ap", "d_p", "a_p", "sigma_sp0", "bed_length", "Rbp", "x_end", "waterproofed" -> inputs.has(TENDON);
            case "galvanised", "s_p", "end_cover_p", "l_end_mesh", "n_end_mesh" -> inputs.has(TENDON);
            case "stirrup" -> inputs.has(D_SW);
            case "limit_ratio", "deflection_load" -> inputs.has(SCHEME);
            default -> true;
        };
    }

    @Override
    public List<String> suggestions(Symbol input) {
        // The classes within the scope of some group
        return input == CONCRETE ? Concrete.CLASSES.subList(2, 11) : SteelClass.names(input);
    }
}
