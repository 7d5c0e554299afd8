package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.F_ED;
import static org.rigel.code.composite.CompositeSymbols.LAYOUT;
import static org.rigel.code.composite.CompositeSymbols.M_ED;
import static org.rigel.code.composite.CompositeSymbols.Q_ED;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.code.composite.model.RowLayout;

/** The moment and the shear of a simple span. */
final class BeamActions {
    private static final Note HOGGING = note("reason.hogging");
    private static final Note ELASTIC_IN_RIBS = note("reason.elastic-in-ribs");
    private static final Note WIDEST_SPACING = note("unchecked.widest-spacing");

    private static final Formula EQUIVALENT_LOAD =
            SYMBOLS.formula(Clause.MECHANICS, "q_Ed = 8 * M_Ed / L^2").noting(note("info.equivalent-load"));
    private static final Formula MOMENT = SYMBOLS.formula(Clause.MECHANICS, "M_Ed = q_Ed * L^2 / 8 + F_Ed * L / 4");
    private static final Formula SHEAR = SYMBOLS.formula(Clause.MECHANICS, "V_Ed = q_Ed * L / 2 + F_Ed / 2");
    private static final Formula PEAK = SYMBOLS.formula(Clause.MECHANICS, "k_peak = V_Ed * (L / 2) / M_Ed");

    static final Check CHECK = SYMBOLS.check("actions", Clause.MECHANICS).by(BeamActions::derive);

    private BeamActions() {}

    static void validate(Values values) {
        boolean loaded = values.acts(Q_ED) || values.acts(F_ED);
        Rules.refuseIf(loaded && values.has(M_ED), M_ED, "invalid.moment-and-loads");
        Rules.refuseIf(!loaded && !values.acts(M_ED), values.has(M_ED) ? M_ED : Q_ED, "invalid.no-load");
    }

    private static void derive(Sheet sheet) {
        boolean elastic = sheet.is(LAYOUT, RowLayout.ELASTIC);
        Rules.excludeIf(sheet, sheet.get(M_ED, 0) < 0, DRAFT.clause("4.4"), HOGGING);
        Rules.excludeIf(sheet, elastic && Connectors.isAcrossRibs(sheet), DRAFT.clause("4.4.5"), ELASTIC_IN_RIBS);
        sheet.derive(sheet.keepsGiven(M_ED) ? EQUIVALENT_LOAD : MOMENT)
                .derive(SHEAR)
                .derive(PEAK)
                .noteIf(elastic, WIDEST_SPACING);
        sheet.rank(sheet.get(M_ED));
    }
}
