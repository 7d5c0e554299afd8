package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.MESSAGES;

import java.util.List;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Messages;
import org.rigel.engine.Calculation;

/** What the types of this code share. */
abstract class PrecastCalculation implements Calculation {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return switch (input.name()) {
            case "concrete" -> ConcreteClass.names();
            case "steel", "steel_col" -> List.of("A240", "A400", "A500");
            case "steel_w" -> List.of("A240", "A400", "A500", "B500");
            case "steel_mesh" -> List.of("B500", "A400", "A500");
            case "city" -> Snow.cities();
            default -> List.of();
        };
    }
}
