package org.rigel.calc.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Something to read, whose language is chosen only when it is shown. */
@FunctionalInterface
public interface Text {
    String in(Language language);

    /** A text that is the same in every language: a name, or a user's own words. */
    static Text verbatim(String words) {
        return new Verbatim(words);
    }

    /** Any value as a text: a number is rounded, and the items of a list are parted by semicolons. */
    static Text of(Object value) {
        if (value instanceof Text text) {
            return text;
        }
        if (value instanceof Double number) {
            return language -> Numbers.rounded(number, language);
        }
        return value instanceof Collection<?> items ? join("; ", items) : verbatim(String.valueOf(value));
    }

    static Text join(String separator, Collection<?> items) {
        List<Text> texts = new ArrayList<>();
        items.forEach(item -> texts.add(of(Objects.requireNonNull(item))));
        return language -> texts.stream().map(text -> text.in(language)).collect(Collectors.joining(separator));
    }
}
