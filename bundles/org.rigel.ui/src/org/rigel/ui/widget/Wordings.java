package org.rigel.ui.widget;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.workspace.Settings;

/** The texts of the workbench, in the language of this run. */
public final class Wordings {
    public static final Messages MESSAGES = Messages.beside(Wordings.class);

    private Wordings() {}

    public static String say(String key, Object... arguments) {
        return shown(MESSAGES.text(key, arguments));
    }

    public static String shown(Text text) {
        return text.in(Settings.language());
    }

    /** The text under a prefix and the name of a constant: LOAD_CASE is {@code load-case}. */
    public static String sayOf(String prefix, Enum<?> constant) {
        return say(prefix + "." + idOf(constant));
    }

    public static String idOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the text holds every word of a search, in any letter case. */
    public static Predicate<String> matching(String search) {
        List<String> words =
                Stream.of(search.strip().split("\\s+")).map(Spelling::folded).toList();
        return text -> search.isBlank() || words.stream().allMatch(Spelling.folded(text)::contains);
    }
}
