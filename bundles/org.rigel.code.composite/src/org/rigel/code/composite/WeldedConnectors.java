package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.CONNECTOR;
import static org.rigel.code.composite.CompositeSymbols.DUCTILE;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The resistances of channels, angles, anchors and hoops, which the Eurocode does not have. */
final class WeldedConnectors {
    static final Symbols S = SYMBOLS.with("kN", "F_bars P_Rd_tie F_weld").with("kN*m", "M_weld");

    private static final Clause GENERAL = DRAFT.clause("5.5.1");
    private static final Clause ANGLES = DRAFT.clause("5.5.3");
    private static final Clause TIES = DRAFT.clause("5.5.6");
    private static final Note ON_DECK = note("reason.solid-slab-only");
    private static final Note NOT_DUCTILE = note("departure.not-ductile");
    private static final Note WELDS = note("unchecked.welds");
    private static final Note ANCHORAGE = note("unchecked.anchorage");

    private static final Condition THICK_SLAB = S.condition(GENERAL, "h_slab > 200[mm]");
    private static final Formula CHANNEL = S.formula(
                    DRAFT.clause("5.5.2"),
                    "5.8",
                    "P_Rd[N] = 5.5 * (t_fr[mm] + 0.5 * t_con[mm]) * b_con[mm] * sqrt(10 * fcd[MPa])")
            .noting(note("departure.channel-units"), note("unconfirmed.channel-units"));
    private static final Formula ANGLE = S.formula(
                    ANGLES, "5.9", "P_Rd[N] = 10 * b_con[mm] * h_con[mm]^(3 / 4) * fck[MPa]^(2 / 3) / gamma_V")
            .noting(note("unconfirmed.angle"));
    private static final Formula ANGLE_WELD =
            S.formula(ANGLES, "F_weld = 1.2 * P_Rd").noting(note("departure.angle-weld"));
    private static final Formula ANGLE_MOMENT = S.formula(ANGLES, "M_weld = F_weld * h_con / 4");
    private static final Formula ONE_BAR = S.formula(Clause.INPUT, "tie_legs = 1");
    private static final Formula TWO_LEGS = S.formula(Clause.INPUT, "tie_legs = 2");
    private static final Formula BARS = S.formula(Clause.MECHANICS, "F_bars = tie_legs * (pi * tie_d^2 / 4) * fsd");
    private static final Formula TIE_SHEAR = S.formula(
                    TIES, "5.12", "P_Rd_tie = F_bars * cos(tie_beta) / sqrt(1 + sin(tie_alpha)^2)")
            .noting(note("unconfirmed.tie"));
    private static final Formula TIE_ALONE = S.formula(TIES, "P_Rd = P_Rd_tie");

    private WeldedConnectors() {}

    static void derive(Sheet sheet) {
        Rules.excludeIf(sheet, Connectors.hasDeck(sheet), GENERAL, ON_DECK);
        if (!Connectors.isBlock(sheet)) {
            sheet.requireScope(THICK_SLAB);
        }
        if (Connectors.isTied(sheet)) {
            sheet.deriveUnlessGiven(TWO_LEGS).derive(BARS).derive(TIE_SHEAR).note(ANCHORAGE);
        }
        switch (sheet.get(CONNECTOR)) {
            case CHANNEL -> sheet.derive(CHANNEL);
            case ANGLE ->
                sheet.derive(ANGLE)
                        .derive(ANGLE_WELD)
                        .derive(ANGLE_MOMENT)
                        .deriveUnlessGiven(ONE_BAR)
                        .derive(BARS)
                        .note(ANCHORAGE);
            case BLOCK -> Blocks.derive(sheet);
            default -> sheet.derive(TIE_ALONE);
        }
        sheet.take(DUCTILE, false, DRAFT.clause("4.1.5"), MESSAGES.text("basis.no-slip-data"))
                .noteIf(Connectors.isProfile(sheet) && !Connectors.isBlock(sheet), NOT_DUCTILE)
                .note(WELDS);
    }
}
