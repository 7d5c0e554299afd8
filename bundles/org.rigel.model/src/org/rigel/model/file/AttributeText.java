package org.rigel.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;

/** The values of attributes, as they stand in the file. */
final class AttributeText {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern COUNT = Pattern.compile("-?\\d{1,10}");

    /** XML has no way to hold a control character, so one is written as _x0007_. */
    private static final Pattern CODED = Pattern.compile("_x([0-9A-F]{4})_");

    private AttributeText() {}

    static String of(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> of(Objects.requireNonNull(item))).collect(Collectors.joining(" "));
        }
        return value instanceof Double number ? Numbers.exact(number, Language.EN) : value.toString();
    }

    /** Null where the text is no value of this attribute. */
    static @Nullable Object parse(EAttribute attribute, String text) {
        if (!attribute.isMany()) {
            return parse(attribute.getEAttributeType(), text);
        }
        List<Object> items = new ArrayList<>();
        for (String word : text.strip().split(" +")) {
            Object item = parse(attribute.getEAttributeType(), word);
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return items;
    }

    private static @Nullable Object parse(EDataType type, String text) {
        Class<?> kind = type.getInstanceClass();
        if (type instanceof EEnum words) {
            EEnumLiteral literal = words.getEEnumLiteralByLiteral(text);
            return literal == null ? null : literal.getInstance();
        }
        if (kind == Double.class) {
            double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
            return Double.isFinite(number) ? number : null;
        }
        if (kind == Integer.class) {
            long count = COUNT.matcher(text).matches() ? Long.parseLong(text) : Long.MAX_VALUE;
            return count == (int) count ? Integer.valueOf((int) count) : null;
        }
        if (kind == Boolean.class) {
            return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : null;
        }
        return text;
    }

    static void escape(String text, StringBuilder out) {
        String plain = text.contains("_x") ? text.replaceAll("_(?=x[0-9A-F]{4})", "_x005F_") : text;
        plain.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(letter).append(';');
                default -> {
                    if (letter < ' ' || letter >= 0xD800 && letter <= 0xDFFF || letter == 0xFFFE || letter == 0xFFFF) {
                        out.append(String.format("_x%04X_", letter));
                    } else {
                        out.appendCodePoint(letter);
                    }
                }
            }
        });
    }

    /** Undoes what {@link #escape} does beyond XML's own escapes. */
    static String unescape(String text) {
        return text.contains("_x")
                ? CODED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
