package org.rigel.calc.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The wordings in the UTF-8 files {@code messages.properties} and {@code messages_uk.properties} beside a class. A
 * wording marks its arguments as {0}, {1} and so on; apostrophes need no escape.
 */
public final class Messages {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Class<?> anchor;
    private final List<Messages> parents;
    private final Map<Language, Properties> files = new ConcurrentHashMap<>();

    private Messages(Class<?> anchor, List<Messages> parents) {
        this.anchor = anchor;
        this.parents = parents;
    }

    /** A key that the files beside {@code anchor} lack is sought in {@code parents}, such as a library's messages. */
    public static Messages beside(Class<?> anchor, Messages... parents) {
        return new Messages(anchor, List.of(parents));
    }

    /** The text under a key. Arguments are shown as {@link Text#of} shows them. */
    public Text text(String key, Object... arguments) {
        return new Message(this, key, List.of(arguments));
    }

    public boolean has(String key) {
        return wording(key, Language.EN) != null;
    }

    /** The text under the first of these keys that exists. */
    public Optional<Text> first(String... keys) {
        return Stream.of(keys).filter(this::has).findFirst().map(key -> text(key));
    }

    /** The keys of one language, in alphabetical order, with those of the parents. */
    public Set<String> keys(Language language) {
        Set<String> keys = new TreeSet<>(file(language).stringPropertyNames());
        parents.forEach(parent -> keys.addAll(parent.keys(language)));
        return keys;
    }

    private @Nullable String wording(String key, Language language) {
        String wording = file(language).getProperty(key);
        for (int i = 0; wording == null && i < parents.size(); i++) {
            wording = parents.get(i).wording(key, language);
        }
        return wording;
    }

    private Properties file(Language language) {
        return files.computeIfAbsent(language, this::read);
    }

    private Properties read(Language language) {
        String name = language == Language.EN ? "messages.properties" : "messages_" + language.tag() + ".properties";
        Properties wordings = new Properties();
        try (InputStream in = anchor.getResourceAsStream(name)) {
            if (in != null) {
                wordings.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return wordings;
    }

    private record Message(Messages messages, String key, List<Object> arguments) implements Text {
        @Override
        public String in(Language language) {
            String wording = messages.wording(key, language);
            if (wording == null && language != Language.EN) {
                wording = messages.wording(key, Language.EN);
            }
            if (wording == null) {
                throw new IllegalStateException("No message " + key + " beside " + messages.anchor.getName());
            }
            return arguments.isEmpty()
                    ? wording
                    : ARGUMENT.matcher(wording).replaceAll(match -> {
                        Object argument = arguments.get(Integer.parseInt(match.group(1)));
                        return Matcher.quoteReplacement(Text.of(argument).in(language));
                    });
        }
    }
}
