package org.rigel.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Symbol;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementType;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** Makes the inlines of a report in its language and units. */
record Wording(Style style) {
    static final Inline NOTHING = Inline.run();

    static final Messages MESSAGES = Messages.beside(Wording.class);

    Language language() {
        return style.language();
    }

    String of(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(language());
    }

    Inline words(Text text) {
        return new Inline.Words(text.in(language()));
    }

    Inline aside(Text text) {
        return new Inline.Aside(text.in(language()));
    }

    List<Inline> head(String... keys) {
        return Stream.of(keys)
                .<Inline>map(key -> new Inline.Words(of("head." + key)))
                .toList();
    }

    Block section(String key, Block.Folding folding, Supplier<List<Block>> body) {
        return new Block.Section("", new Inline.Words(of(key)), NOTHING, folding, body);
    }

    Inline verdict(Status status) {
        return new Inline.Verdict(status, status.in(language()));
    }

    Inline utilisation(OptionalDouble utilisation, Status status) {
        return utilisation.isEmpty()
                ? NOTHING
                : new Inline.Utilisation(
                        utilisation.getAsDouble(), status, Numbers.utilisation(utilisation.getAsDouble(), language()));
    }

    String label(ElementType type, Symbol symbol) {
        return type.label(symbol).map(label -> label.in(language())).orElse(symbol.name());
    }

    /** A value in words: what it means, where the messages say, or else as it is printed. */
    String value(ElementType type, Symbol symbol, Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> value(type, symbol, Objects.requireNonNull(item)))
                    .collect(Collectors.joining("; "));
        }
        return (value instanceof Double ? Optional.<Text>empty() : type.meaning(symbol, value))
                .map(meaning -> meaning.in(language()))
                .orElseGet(() -> symbol.print(value, style).plain());
    }

    /** Only a number has a symbol that a reader knows; the name of a word is just that of its column. */
    static boolean isNumeric(Symbol symbol) {
        return symbol.type() == Double.class;
    }

    static Inline formula(Typeset... pieces) {
        return new Inline.Formula(List.of(pieces));
    }

    Block notes(Note.Kind kind, List<Inline> items) {
        return new Block.Notes(kind, kind.in(language()), items);
    }
}
