package org.rigel.calc.print;

import java.util.List;
import java.util.stream.Collectors;

/** A formula laid out for print. Every bracket that the reader needs is already in the tree. */
public sealed interface Typeset {
    /** The formula on one line of plain text. */
    String plain();

    static Row row(Typeset... items) {
        return new Row(List.of(items));
    }

    /** A symbol: a letter in italics or a word upright, with an index that may be empty. */
    record Name(String base, String index, boolean italic) implements Typeset {
        @Override
        public String plain() {
            return index.isEmpty() ? base : base + "_" + index;
        }
    }

    /** A number, with a unit that may be empty. */
    record Figure(String number, String unit) implements Typeset {
        @Override
        public String plain() {
            return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
        }
    }

    /** An operator, a relation or a separator. A {@code spaced} one stands between two operands. */
    record Sign(String sign, boolean spaced) implements Typeset {
        @Override
        public String plain() {
            return spaced ? " " + sign + " " : sign.equals(";") ? "; " : sign;
        }
    }

    /** Upright text: a function's name or a word. It may be a user's own, so a writer escapes it. */
    record Words(String words) implements Typeset {
        @Override
        public String plain() {
            return words;
        }
    }

    record Row(List<Typeset> items) implements Typeset {
        @Override
        public String plain() {
            return items.stream().map(Typeset::plain).collect(Collectors.joining());
        }
    }

    record Fraction(Typeset numerator, Typeset denominator) implements Typeset {
        @Override
        public String plain() {
            return grouped(numerator) + " / " + grouped(denominator);
        }
    }

    record Root(Typeset body) implements Typeset {
        @Override
        public String plain() {
            return "√(" + body.plain() + ")";
        }
    }

    record Power(Typeset base, Typeset exponent) implements Typeset {
        @Override
        public String plain() {
            return base.plain() + "^" + grouped(exponent);
        }
    }

    /** Brackets that grow with what they hold. */
    record Fence(String open, Typeset body, String close) implements Typeset {
        @Override
        public String plain() {
            return open + body.plain() + close;
        }
    }

    private static String grouped(Typeset part) {
        return part instanceof Row || part instanceof Fraction ? "(" + part.plain() + ")" : part.plain();
    }
}
