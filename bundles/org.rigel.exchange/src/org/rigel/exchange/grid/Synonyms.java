package org.rigel.exchange.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;

/** The ways in which people and programs write some words, from a file with the columns {@code word, spellings}. */
public final class Synonyms {
    private static final Pattern SIGNS = Pattern.compile("^[-–]+|[.'’ʼ`]");

    private final Map<String, String> words = new HashMap<>();

    /** Spellings are parted by bars. */
    public Synonyms(Class<?> anchor, String file) {
        for (DataTable.Row row : DataTable.beside(anchor, file).rows()) {
            Stream.of(row.text("spellings").split("\\|"))
                    .forEach(spelling -> words.put(key(spelling), row.text("word")));
        }
    }

    /** A spelling with no regard to letter case, spaces, stops, apostrophes or letters that look alike. */
    public static String key(String spelling) {
        return SIGNS.matcher(Spelling.folded(spelling)).replaceAll("");
    }

    public Optional<String> word(String spelling) {
        return Optional.ofNullable(words.get(key(spelling)));
    }
}
