package org.rigel.engine.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/** Reads a cell as people type it: {@code 6 m}, {@code 4,5}, {@code −1 200 тс}, {@code Back-to-back}. */
final class CellParser {
    private static final String SPACE = "[\\s\\u00a0\\u2009\\u202f]";
    private static final Pattern AMOUNT = Pattern.compile("([-+]?(?:(?:[1-9]\\d{0,2}(?:" + SPACE
            + "\\d{3}){1,5}|\\d+)(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d+)?)" + SPACE + "*([^-+\\d.,].*|1/.+)?");
    private static final Pattern SPACES = Pattern.compile(SPACE + "+");
    private static final Pattern LIST_BREAK = Pattern.compile("(?:" + SPACE + "|;)++");
    private static final Set<String> YES = folded("true", "yes", "1", "так", "істина", "истина");
    private static final Set<String> NO = folded("false", "no", "0", "ні", "хибність", "хиба", "ложь");
    private static final double LARGEST_COUNT = 999_999_999;

    private CellParser() {}

    static Object parse(Column column, String cell, Unit assumed) throws CellException {
        String text = cell.strip();
        if (!column.isList()) {
            return item(column, text, assumed);
        }
        List<String> words = Stream.of(LIST_BREAK.split(text))
                .filter(word -> !word.isEmpty())
                .toList();
        List<Object> items = new ArrayList<>();
        List<String> bare = new ArrayList<>();
        for (String word : words) {
            // A unit serves all the numbers before it that have none.
            if (!column.isNumeric()
                    || bare.isEmpty()
                    || AMOUNT.matcher(withHyphen(word)).matches()) {
                bare.add(word);
                continue;
            }
            for (String number : bare) {
                items.add(item(column, number + " " + word, assumed));
            }
            bare.clear();
        }
        for (String word : words.isEmpty() ? List.of(text) : bare) {
            items.add(item(column, word, assumed));
        }
        return List.copyOf(items);
    }

    private static Object item(Column column, String text, Unit assumed) throws CellException {
        return switch (column.kind()) {
            case NUMBER -> Double.valueOf(number(column, text, assumed));
            case COUNT -> Integer.valueOf(count(number(column, text, assumed)));
            case FLAG -> Boolean.valueOf(flag(text));
            case WORD -> word(column, text);
            case TEXT -> text;
        };
    }

    private static double number(Column column, String text, Unit assumed) throws CellException {
        Unit own = column.unit();
        Unit unit = assumed;
        String digits = text;
        if (!isPlain(text)) {
            Matcher amount = AMOUNT.matcher(withHyphen(text));
            if (!amount.matches()) {
                throw own == Unit.NONE ? new CellException("number") : new CellException("amount", own);
            }
            digits = SPACES.matcher(amount.group(1)).replaceAll("").replace(',', '.');
            String written = amount.group(2);
            if (written != null) {
                unit = Unit.parse(written, own.dimension())
                        .filter(found -> found != Unit.NONE)
                        .orElseThrow(() -> own == Unit.NONE
                                ? new CellException("no-unit", written)
                                : new CellException("unit", written, own));
            }
        }
        double number = Double.parseDouble(digits);
        if (unit != own) {
            number = Numbers.withoutNoise(own.fromBase(unit.toBase(number)));
        }
        if (!Double.isFinite(own.toBase(number))) {
            throw new CellException("huge");
        }
        return number + 0.0;
    }

    /** Nearly every cell is digits, with perhaps a sign and a point, and needs no pattern. */
    private static boolean isPlain(String text) {
        int points = 0;
        int digits = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits++;
            } else if (letter != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    private static String withHyphen(String text) {
        return text.replace('−', '-').replace('–', '-');
    }

    private static int count(double number) throws CellException {
        if (number != Math.rint(number)) {
            throw new CellException("count");
        }
        if (Math.abs(number) > LARGEST_COUNT) {
            throw new CellException("huge");
        }
        return (int) number;
    }

    private static boolean flag(String text) throws CellException {
        String word = Spelling.folded(text);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new CellException("flag");
        }
        return YES.contains(word);
    }

    private static Object word(Column column, String text) throws CellException {
        EEnum words = (EEnum) column.attribute().getEAttributeType();
        EEnumLiteral exact = words.getEEnumLiteralByLiteral(text);
        if (exact != null) {
            return exact.getInstance();
        }
        String word = Spelling.folded(withHyphen(text).replace(',', '.'));
        for (EEnumLiteral literal : words.getELiterals()) {
            String spellings =
                    literal.getLiteral() + " " + Columns.declared(literal).getOrDefault("aliases", "");
            if (folded(spellings.split(" ")).contains(word)) {
                return literal.getInstance();
            }
        }
        throw new CellException("word", Text.join(", ", column.words()));
    }

    private static Set<String> folded(String... words) {
        return Stream.of(words).map(Spelling::folded).collect(Collectors.toSet());
    }
}
