package org.rigel.code.joints;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;

/**
 * Puts the symbols of one ply into a general rule, so that the rule is written once and prints with the joint's own
 * names: under {@code t=tp e1=e1_p}, {@code e1 * t} reads as {@code e1_p * tp}.
 */
final class Notation {
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");

    private final Symbols symbols;
    private final Map<String, String> names = new HashMap<>();

    Notation(Symbols symbols, String renamed) {
        this.symbols = symbols;
        for (String pair : renamed.split(" ")) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                names.put(pair.substring(0, equals), pair.substring(equals + 1));
            }
        }
    }

    Formula formula(Clause clause, String text) {
        return symbols.formula(clause, restated(text));
    }

    Condition condition(Clause clause, String text) {
        return symbols.condition(clause, restated(text));
    }

    Lines lines(Clause clause, String... texts) {
        return new Lines(symbols, clause, Stream.of(texts).map(this::restated).toArray(String[]::new));
    }

    Quantity quantity(String name) {
        return symbols.quantity(restated(name));
    }

    private String restated(String text) {
        return NAME.matcher(text).replaceAll(name -> names.getOrDefault(name.group(), name.group()));
    }
}
