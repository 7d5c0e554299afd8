package org.rigel.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** Makes the inlines of a report in its language and units. */
record Wording(Style style) {
    static final Inline NOTHING = Inline.run();

    static final int MOST_NAMES = 30;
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

    /** A chapter, whose id is its message key. */
    Block.Section chapter(String key, Supplier<List<Block>> body) {
        return new Block.Section(key, new Inline.Words(of(key)), NOTHING, Block.Folding.NEVER, body);
    }

    String names(List<ElementResult> elements, int most) {
        String names = elements.stream()
                .limit(most)
                .map(result -> result.input().name())
                .collect(Collectors.joining(", "));
        return most < elements.size() ? of("names.more", names, elements.size() - most) : names;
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

    /** Values with their names, parted by semicolons. */
    Inline listed(ElementType type, Map<Symbol, Object> values) {
        List<Inline> items = new ArrayList<>();
        values.forEach((symbol, value) -> {
            String end = items.size() < values.size() - 1 ? ";" : "";
            items.add(
                    isNumeric(symbol)
                            ? formula(Typeset.row(equation(symbol, value), new Typeset.Words(end)))
                            : new Inline.Words(
                                    of("named", inSentence(label(type, symbol)), value(type, symbol, value)) + end));
        });
        return new Inline.Run(items);
    }

    /** An abbreviation keeps its capitals. */
    private static String inSentence(String label) {
        return label.length() > 1 && Character.isLowerCase(label.charAt(1))
                ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                : label;
    }

    Typeset equation(Symbol symbol, Object value) {
        return Typeset.row(symbol.printed(), new Typeset.Sign("=", true), symbol.print(value, style));
    }

    Block notes(Note.Kind kind, List<Inline> items) {
        return new Block.Notes(kind, kind.in(language()), items);
    }
}
