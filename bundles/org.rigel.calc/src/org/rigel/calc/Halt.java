package org.rigel.calc;

import org.rigel.calc.text.Text;

/** Ends the work on one load case. It is expected, and carries no stack trace. */
public abstract sealed class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Halt(String message) {
        super(message, null, false, false);
    }

    /** To be thrown where there is no {@link Sheet}, as in a design. */
    public static Halt invalid(Symbol input, Text remedy) {
        return new Invalid(input, remedy);
    }

    /** A symbol was read that has no value. For an input, that makes it required here. */
    public static final class Missing extends Halt {
        private static final long serialVersionUID = 1;
        private final transient Symbol symbol;

        Missing(Symbol symbol) {
            super("No value for " + symbol);
            this.symbol = symbol;
        }

        public Symbol symbol() {
            return symbol;
        }
    }

    /** An input is wrong. */
    public static final class Invalid extends Halt {
        private static final long serialVersionUID = 1;
        private final transient Symbol symbol;
        private final transient Text remedy;

        Invalid(Symbol symbol, Text remedy) {
            super("Invalid " + symbol);
            this.symbol = symbol;
            this.remedy = remedy;
        }

        public Symbol symbol() {
            return symbol;
        }

        public Text remedy() {
            return remedy;
        }
    }

    /** A formula or a solver gave NaN or infinity. */
    public static final class NoNumber extends Halt {
        private static final long serialVersionUID = 1;
        private final transient Text formula;

        NoNumber(Text formula) {
            super("No finite value");
            this.formula = formula;
        }

        public Text formula() {
            return formula;
        }
    }

    /** The load case is outside the code altogether. */
    static final class OutOfScope extends Halt {
        private static final long serialVersionUID = 1;
        final transient Clause clause;
        final transient Note reason;

        OutOfScope(Clause clause, Note reason) {
            super("Out of scope");
            this.clause = clause;
            this.reason = reason;
        }
    }
}
