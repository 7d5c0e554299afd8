package org.rigel.calc;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.rigel.calc.unit.Unit;

/**
 * The symbols that some formulas may use, and the maker of those formulas. A formula is parsed, and its dimensions are
 * checked, when it is made: a slip throws as its class loads.
 *
 * <p>Formulas use {@code + - * / ^}, brackets, {@code pi} and the functions {@code sqrt abs min max clamp floor ceil
 * exp ln log10 sin cos tan cot asin acos atan}, and of a series {@code sum mean count least greatest}. A number takes
 * its unit in square brackets: {@code 235[MPa]}. In an empirical formula {@code fck[MPa]} is the bare number of that
 * unit, on either side of the equals sign. Conditions use {@code < <= > >= == !=}, {@code and} and {@code or}, and
 * forgive a rounding error of 1e-9.
 */
public final class Symbols {
    private final Map<String, Symbol> byName;

    private Symbols(Map<String, Symbol> byName) {
        this.byName = byName;
    }

    public static Symbols of(Collection<? extends Symbol> symbols) {
        return new Symbols(Map.of()).plus(symbols);
    }

    public static Symbols none() {
        return new Symbols(Map.of());
    }

    /**
     * These symbols and further quantities, named in a list parted by spaces. {@code lambda_y:λ̄_y} gives a printed form
     * of its own. A name that is taken throws.
     */
    public Symbols with(String unit, String names) {
        return plus(split(names).map(name -> new Quantity(name, Unit.of(unit))).toList());
    }

    /** These symbols and further words of one type. */
    public <T> Symbols with(Class<T> type, String names) {
        return plus(split(names).map(name -> new Word<>(name, type)).toList());
    }

    /** These symbols and further lists of numbers. */
    public Symbols withSeries(String unit, String names) {
        return plus(split(names)
                .map(name -> new Series<>(name, Unit.of(unit), Double.class))
                .toList());
    }

    /** These symbols and those of another set, such as a library's. */
    public Symbols with(Symbols others) {
        return plus(others.byName.values());
    }

    /** These symbols less some, whose names are then free for another meaning. */
    public Symbols without(String names) {
        Map<String, Symbol> rest = new LinkedHashMap<>(byName);
        split(names).forEach(name -> rest.remove(symbol(name).name()));
        return new Symbols(rest);
    }

    private Symbols plus(Collection<? extends Symbol> added) {
        Map<String, Symbol> all = new LinkedHashMap<>(byName);
        for (Symbol symbol : added) {
            Symbol earlier = all.put(symbol.name(), symbol);
            if (earlier != null && earlier != symbol) {
                throw new IllegalArgumentException("The symbol " + symbol + " is declared twice");
            }
        }
        return new Symbols(all);
    }

    static Stream<String> split(String names) {
        return Stream.of(names.replace('\n', ' ').split(" ")).filter(name -> !name.isEmpty());
    }

    public Symbol symbol(String name) {
        Symbol symbol = byName.get(name);
        if (symbol == null) {
            throw new IllegalArgumentException("No symbol " + name);
        }
        return symbol;
    }

    public Quantity quantity(String name) {
        return (Quantity) typed(name, Quantity.class, Double.class);
    }

    @SuppressWarnings("unchecked")
    public <T> Word<T> word(String name, Class<T> type) {
        return (Word<T>) typed(name, Word.class, type);
    }

    public Word<Boolean> flag(String name) {
        return word(name, Boolean.class);
    }

    @SuppressWarnings("unchecked")
    public <T> Series<T> series(String name, Class<T> type) {
        return (Series<T>) typed(name, Series.class, type);
    }

    private Symbol typed(String name, Class<?> kind, Class<?> type) {
        Symbol symbol = symbol(name);
        if (!kind.isInstance(symbol) || symbol.type() != type) {
            throw new IllegalArgumentException(name + " is no " + kind.getSimpleName() + " of " + type.getName());
        }
        return symbol;
    }

    /** A formula such as {@code Nb_Rd = chi * A * fy / gamma_M1}. */
    public Formula formula(Clause clause, String text) {
        return new Parser(this, text).formula(clause);
    }

    /** A formula with the number that its standard gives it. */
    public Formula formula(Clause clause, String number, String text) {
        return formula(clause.equation(number), text);
    }

    /** {@code effect <= resistance} or {@code provided >= required}: their ratio is a utilisation. */
    public Limit limit(Clause clause, String text) {
        return new Parser(this, text).limit(clause);
    }

    public Limit limit(Clause clause, String number, String text) {
        return limit(clause.equation(number), text);
    }

    /** A condition such as {@code 16[mm] <= d <= 25[mm]}: a branch, a rule, a limit of scope or of input. */
    public Condition condition(Clause clause, String text) {
        return new Parser(this, text).condition(clause);
    }

    /** Starts the declaration of a check. Its name is the message {@code check.<id>}. */
    public Check.Builder check(String id, Clause clause) {
        return new Check.Builder(this, id, clause);
    }
}
