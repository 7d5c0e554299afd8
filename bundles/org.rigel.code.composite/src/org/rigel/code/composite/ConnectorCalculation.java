package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.DUCTILE;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_F;
import static org.rigel.code.composite.CompositeSymbols.V_L;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.composite.model.CompositePackage;
import org.rigel.drawing.Sketch;

/** A connector, or a group of like ones, under a known longitudinal shear. */
public final class ConnectorCalculation extends CompositeCalculation {
    private static final Symbols S = SYMBOLS.with("kN", "P_Ed").with("", "n_req biaxial_sum");
    private static final Quantity F_T = S.quantity("F_t");
    private static final Quantity P_T_RD = S.quantity("P_t_Rd");
    private static final Clause SHEAR = DRAFT.clause("4.1.12");
    private static final Clause BIAXIAL = DRAFT.clause("5.4.1");
    private static final Note NO_SHEAR = note("unchecked.shear");
    private static final Note OF_BEAM = note("unchecked.beam");
    private static final Note UNEVEN = note("unchecked.sharing");

    private static final Formula SHARE = S.formula(Clause.MECHANICS, "P_Ed = V_L / (n_con * n_eff / n_r)");
    private static final Formula NO_SHARE = S.formula(Clause.INPUT, "P_Ed = 0");
    private static final Formula NEEDED = S.formula(SHEAR, "n_req = ceil(V_L / P_Rd)");
    private static final Limit CARRIED = S.limit(SHEAR, "P_Ed <= P_Rd");
    private static final Formula BOTH_WAYS =
            S.formula(BIAXIAL, "5.7", "biaxial_sum = (P_Ed / P_Rd)^2 + (F_t / P_t_Rd)^2");
    private static final Limit CARRIED_BOTH_WAYS = S.limit(BIAXIAL, "5.7", "sqrt(biaxial_sum) <= 1");

    private static final List<Check> CHECKS = withConnector(
            List.of(Materials.check(values -> values.is(Spacing.RESTRAINED))),
            S.check("shear", SHEAR).reporting("P_Ed n_req").by(ConnectorCalculation::shear),
            S.check("biaxial", BIAXIAL)
                    .reporting("biaxial_sum")
                    .when(sheet -> sheet.acts(F_T))
                    .by(ConnectorCalculation::biaxial),
            Spacing.FLANGE_RESTRAINT);

    @Override
    public EClass elementClass() {
        return CompositePackage.Literals.COMPOSITE_CONNECTOR;
    }

    @Override
    public void prepare(Sheet sheet) {
        Materials.validate(sheet);
        Connectors.validate(sheet);
        if (sheet.acts(F_T)) {
            sheet.requireInputs(P_T_RD);
        }
        if (sheet.is(Spacing.RESTRAINED)) {
            sheet.requireInputs(SPACING, T_F, B_F);
            StructuralSteel.requireStrength(sheet, sheet.get(T_F));
        }
        sheet.note(OF_BEAM);
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "steel", "fy", "gamma_M0" -> inputs.is(Spacing.RESTRAINED);
            default -> ConnectorForm.applies(input, inputs);
        };
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        SlabSketch.draw(values, sketch, language);
    }

    private static void shear(Sheet sheet) {
        if (sheet.has(V_L)) {
            sheet.derive(SHARE)
                    .derive(NEEDED)
                    .verify(CARRIED)
                    .noteIf(!sheet.is(DUCTILE), UNEVEN)
                    .withdraw(NO_SHEAR);
        } else {
            sheet.note(NO_SHEAR).omit();
        }
    }

    private static void biaxial(Sheet sheet) {
        if (!sheet.has(V_L)) {
            sheet.derive(NO_SHARE);
        }
        sheet.derive(BOTH_WAYS).verify(CARRIED_BOTH_WAYS);
    }
}
