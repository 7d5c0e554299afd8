package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeSymbols.CONNECTOR;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SLAB_EDGE;

import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.code.composite.model.ConnectorKind;

/** What a form offers for a connector in a slab. */
final class ConnectorForm {
    private ConnectorForm() {}

    static boolean applies(Symbol input, Values inputs) {
        boolean stud = Connectors.isStud(inputs);
        boolean deck = Connectors.hasDeck(inputs);
        boolean studAcrossRibs = stud && Connectors.isAcrossRibs(inputs);
        return switch (input.name()) {
            case "d", "h_sc", "fu", "head_d", "head_h", "over_web" -> stud;
            case "hvb_size", "flange_fu" -> Connectors.isNailed(inputs);
            case "n_r" -> Connectors.mayStandInRows(inputs);
            case "s_t" -> inputs.get(N_R, 1) > 1;
            case "b_con", "t_con" -> Connectors.isProfile(inputs);
            case "h_con" -> !Connectors.mayStandInRows(inputs);
            case "t_fr" -> inputs.is(CONNECTOR, ConnectorKind.CHANNEL);
            case "block_shape", "l_con", "A_f2", "tie" -> Connectors.isBlock(inputs);
            case "tie_d", "tie_legs" -> Connectors.isTied(inputs) || Connectors.isAngle(inputs);
            case "tie_alpha", "tie_beta", "ties_both_ways" -> Connectors.isTied(inputs);
            case "hoop_r", "hoop_l", "hoop_cover" -> Connectors.hasHoop(inputs);
            case "P_Rd_test", "delta_uk" -> inputs.is(CONNECTOR, ConnectorKind.TESTED);
            case "h_p", "b_0", "b_rib", "t_deck", "deck_anchored" -> deck;
            case "rib_position" -> stud && deck;
            case "rib_clear" -> Connectors.isNailed(inputs) && deck;
            case "rib_pitch" -> Connectors.isAcrossRibs(inputs);
            case "deck_fixing", "mesh", "use_kmod" -> studAcrossRibs;
            case "h_haunch" -> !deck;
            case "e_v", "e_top" -> Connectors.isHaunched(inputs);
            case "u_bar_d" -> inputs.has(SLAB_EDGE);
            default -> true;
        };
    }
}
