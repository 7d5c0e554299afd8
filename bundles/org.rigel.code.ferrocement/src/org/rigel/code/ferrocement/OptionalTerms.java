package org.rigel.code.ferrocement;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Symbols;

/**
 * A formula some of whose terms belong to parts that an element may lack, so that no line prints a term of zero. In
 * {@code h_w = h{0: - tf_top}{1: - tf_bot}} each number says which argument of {@link #with} keeps the term.
 */
final class OptionalTerms {
    private static final Pattern TERM = Pattern.compile("\\{(\\d):([^}]*)}");
    private static final Pattern LONE_ARGUMENT = Pattern.compile("(?:min|max)(\\([^,()]*\\))");

    private final List<Formula> formulas;

    OptionalTerms(Symbols symbols, Clause clause, String text) {
        int parts = TERM.matcher(text)
                .results()
                .mapToInt(term -> Integer.parseInt(term.group(1)) + 1)
                .max()
                .orElseThrow();
        formulas = IntStream.range(0, 1 << parts)
                .mapToObj(present -> symbols.formula(clause, written(text, present)))
                .toList();
    }

    private static String written(String text, int present) {
        String kept = TERM.matcher(text)
                .replaceAll(term -> (present >> Integer.parseInt(term.group(1)) & 1) == 1 ? "$2" : "");
        return LONE_ARGUMENT.matcher(kept).replaceAll("$1");
    }

    Formula with(boolean... present) {
        int index = 0;
        for (int i = 0; i < present.length; i++) {
            index |= present[i] ? 1 << i : 0;
        }
        return formulas.get(index);
    }
}
