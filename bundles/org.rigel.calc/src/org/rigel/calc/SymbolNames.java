package org.rigel.calc;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.calc.print.Typeset;

/** Turns a symbol's name into its printed form: {@code Nb_y_Rd} is N with the index b,y,Rd. */
final class SymbolNames {
    private static final List<String> GREEK_NAMES = List.of(("alpha beta gamma delta epsilon eps zeta eta theta kappa"
                    + " lambda mu nu xi pi rho sigma tau phi chi psi omega Delta Sigma Phi")
            .split(" "));
    private static final String GREEK_LETTERS = "αβγδεεζηθκλμνξπρστφχψωΔΣΦ";
    private static final Pattern WORD = Pattern.compile("(?!f[cy]|leff)[a-z]{4,}\\d?|bar\\d?|gap|leg|tie|tip");
    private static final Pattern HEAD = Pattern.compile("([A-Za-z]+)(\\d*)");

    private SymbolNames() {}

    static Typeset.Name derive(String name) {
        String[] parts = name.split("_", 2);
        String rest = parts.length > 1 ? parts[1].replace('_', ',') : "";
        Matcher head = HEAD.matcher(parts[0]);
        int greek = head.matches() ? GREEK_NAMES.indexOf(head.group(1)) : -1;
        if (greek >= 0) {
            return new Typeset.Name(GREEK_LETTERS.substring(greek, greek + 1), index(head.group(2), rest), true);
        }
        if (WORD.matcher(parts[0]).matches()) {
            return new Typeset.Name(parts[0], rest, false);
        }
        return new Typeset.Name(name.substring(0, 1), index(parts[0].substring(1), rest), true);
    }

    /** A printed form that the author gave: what follows the first underscore is the index. */
    static Typeset.Name given(String printed) {
        String[] parts = printed.split("_", 2);
        return new Typeset.Name(
                parts[0],
                parts.length > 1 ? parts[1] : "",
                !WORD.matcher(parts[0]).matches());
    }

    private static String index(String first, String rest) {
        return first.isEmpty() || rest.isEmpty() ? first + rest : first + "," + rest;
    }
}
