package org.rigel.exchange.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.exchange.grid.Synonyms;

/** Finds the types, columns and words that a table calls by their Ukrainian or English titles. */
final class Vocabulary {
    static final Synonyms HEADINGS = new Synonyms(Vocabulary.class, "headings.csv");

    private Vocabulary() {}

    static Optional<ElementType> type(String spelling) {
        Codes codes = Codes.installed();
        return codes.type(Spelling.folded(spelling))
                .or(() -> only(codes.all().stream()
                        .flatMap(code -> code.types().stream())
                        .filter(type -> reads(type.title(), spelling))));
    }

    static Optional<String> column(Collection<ElementType> types, String heading) {
        return only(types.stream()
                .flatMap(type -> type.columns().stream()
                        .filter(column -> type.label(column.symbol())
                                .filter(label -> reads(label, heading))
                                .isPresent()))
                .map(Column::name));
    }

    static Optional<Enumerator> word(ElementType type, Column column, String cell) {
        return only(column.words().stream()
                .filter(word -> type.meaning(column.symbol(), word)
                        .filter(meaning -> reads(meaning, cell))
                        .isPresent()));
    }

    /** A remark after a comma may be left out. */
    private static boolean reads(Text title, String spelling) {
        String key = Synonyms.key(spelling);
        return Stream.of(Language.values())
                .map(language -> Synonyms.key(title.in(language)))
                .anyMatch(known -> known.equals(key) || known.startsWith(key + ","));
    }

    private static <T> Optional<T> only(Stream<T> found) {
        List<T> all = found.distinct().toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }
}
