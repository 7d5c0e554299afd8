package org.rigel.calc;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/** A named place on a {@link Sheet}: an input, or something derived. Symbols are compared by identity. */
public abstract sealed class Symbol permits Quantity, Word, Series {
    private static final AtomicInteger SLOTS = new AtomicInteger();

    final int slot = SLOTS.getAndIncrement();
    private final String name;
    private final String printed;
    private final Unit unit;
    private final Class<?> type;

    /** The declaration is a name, or {@code name:printed} where the usual printed form will not do. */
    Symbol(String declaration, Unit unit, Class<?> type) {
        int colon = declaration.indexOf(':');
        this.name = colon < 0 ? declaration : declaration.substring(0, colon);
        this.printed = colon < 0 ? "" : declaration.substring(colon + 1);
        this.unit = unit;
        this.type = type;
    }

    static int slotCount() {
        return SLOTS.get();
    }

    public final String name() {
        return name;
    }

    /** The unit in which it is given and reported. On a sheet it is always in the base units. */
    public final Unit unit() {
        return unit;
    }

    /** The class of its value, or of each item of a series. */
    public final Class<?> type() {
        return type;
    }

    public final Typeset.Name printed() {
        return printed.isEmpty() ? SymbolNames.derive(name) : SymbolNames.given(printed);
    }

    /** One of its values, rounded and with its unit. */
    public final Typeset print(Object value, Style style) {
        if (value instanceof Double number) {
            return style.figure(number, unit);
        }
        if (value instanceof List<?> items) {
            return Typesetter.listed(items.stream()
                    .map(item -> print(Objects.requireNonNull(item), style))
                    .toList());
        }
        Text word = value instanceof Boolean yes ? Wordings.MESSAGES.text(yes ? "yes" : "no") : Text.of(value);
        return new Typeset.Words(word.in(style.language()));
    }

    @Override
    public final String toString() {
        return name;
    }
}
