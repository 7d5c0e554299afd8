package org.rigel.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.calc.text.Language;
import org.rigel.exchange.JsonResults;
import org.rigel.exchange.Results;

/** Reads JSON results as a script would: into maps, lists, Doubles, Booleans and strings. */
public final class JsonReader {
    private static final Pattern LITERAL =
            Pattern.compile("true|false|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

    private final String text;
    private int at;

    private JsonReader(String text) {
        this.text = text;
    }

    public static Map<?, ?> read(String text) {
        JsonReader reader = new JsonReader(text);
        Object root = reader.value();
        if (!text.substring(reader.at).isBlank()) {
            throw reader.slip();
        }
        return (Map<?, ?>) root;
    }

    /** The objects in the list under a key. */
    public static List<Map<?, ?>> objects(Map<?, ?> owner, String key) {
        List<Map<?, ?>> objects = new ArrayList<>();
        if (owner.get(key) instanceof List<?> items) {
            items.forEach(item -> objects.add((Map<?, ?>) Objects.requireNonNull(item)));
        }
        return objects;
    }

    static List<Map<?, ?>> elementsOf(Results results) {
        StringBuilder json = new StringBuilder();
        try {
            JsonResults.write(results, Language.EN, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return objects(read(json.toString()), "elements");
    }

    private Object value() {
        if (accept('{')) {
            Map<Object, Object> members = new LinkedHashMap<>();
            items('}', () -> {
                expect('"');
                String key = string();
                expect(':');
                members.put(key, value());
            });
            return members;
        }
        if (accept('[')) {
            List<Object> items = new ArrayList<>();
            items(']', () -> items.add(value()));
            return items;
        }
        if (accept('"')) {
            return string();
        }
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        if (!literal.lookingAt()) {
            throw slip();
        }
        at = literal.end();
        String word = literal.group();
        return Character.isLetter(word.charAt(0)) ? (Object) Boolean.valueOf(word) : (Object) Double.valueOf(word);
    }

    private void items(char close, Runnable item) {
        if (!accept(close)) {
            do {
                item.run();
            } while (accept(','));
            expect(close);
        }
    }

    private String string() {
        StringBuilder string = new StringBuilder();
        for (char letter = text.charAt(at++); letter != '"'; letter = text.charAt(at++)) {
            if (letter < ' ') {
                throw slip();
            } else if (letter != '\\') {
                string.append(letter);
            } else if (text.charAt(at) == 'u') {
                string.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
                at += 5;
            } else {
                string.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at++))));
            }
        }
        return string.toString();
    }

    private boolean accept(char sign) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char sign) {
        if (!accept(sign)) {
            throw slip();
        }
    }

    private AssertionError slip() {
        return new AssertionError("No JSON at: " + text.substring(at, Math.min(text.length(), at + 80)));
    }
}
