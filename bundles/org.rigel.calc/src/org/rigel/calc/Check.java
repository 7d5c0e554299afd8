package org.rigel.calc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One entry of an element's results: a ratio, a rule, or a step that only derives values. Its work is a pure function
 * of the sheet.
 */
public final class Check {
    private final String id;
    private final Clause clause;
    private final Map<String, Symbol> reported;
    final Predicate<Sheet> applies;
    final Consumer<Sheet> work;

    private Check(Builder builder, Consumer<Sheet> work) {
        this.id = builder.id;
        this.clause = builder.clause;
        this.reported = Collections.unmodifiableMap(new LinkedHashMap<>(builder.reported));
        this.applies = builder.applies;
        this.work = work;
    }

    public String id() {
        return id;
    }

    public Clause clause() {
        return clause;
    }

    /** The symbols that its results list, where they have a value, by the names under which they do. */
    public Map<String, Symbol> reported() {
        return reported;
    }

    @Override
    public String toString() {
        return id;
    }

    /** Declares a check; {@link Symbols#check} starts one. */
    public static final class Builder {
        private final Symbols symbols;
        private final String id;
        private final Clause clause;
        private final Map<String, Symbol> reported = new LinkedHashMap<>();
        private Predicate<Sheet> applies = sheet -> true;

        Builder(Symbols symbols, String id, Clause clause) {
            this.symbols = symbols;
            this.id = id;
            this.clause = clause;
        }

        /** Names the symbols to report, parted by spaces; {@code w=w_abs} reports one under another name. */
        public Builder reporting(String names) {
            Symbols.split(names).forEach(name -> {
                int equals = name.indexOf('=');
                reported.put(equals < 0 ? name : name.substring(0, equals), symbols.symbol(name.substring(equals + 1)));
            });
            return this;
        }

        /** Leaves the check out of a load case for which this is false. */
        public Builder when(Predicate<Sheet> condition) {
            applies = condition;
            return this;
        }

        public Check by(Consumer<Sheet> work) {
            return new Check(this, work);
        }
    }
}
