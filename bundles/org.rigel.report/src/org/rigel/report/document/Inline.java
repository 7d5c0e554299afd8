package org.rigel.report.document;

import java.util.List;
import java.util.stream.Collectors;
import org.rigel.calc.Status;
import org.rigel.calc.print.Typeset;

/** What stands within a line or a cell. */
public sealed interface Inline {
    /** As plain text. */
    String text();

    record Words(String text) implements Inline {}

    /** Words that matter less than those beside them. */
    record Aside(String text) implements Inline {}

    /** A formula, in pieces between which a line may break. */
    record Formula(List<Typeset> pieces) implements Inline {
        @Override
        public String text() {
            return new Typeset.Row(pieces).plain();
        }
    }

    record Verdict(Status status, String text) implements Inline {
        /** With a sign, so that it does not rest on colour. */
        public String marked() {
            String sign = switch (status) {
                case PASS -> "✓";
                case FAIL -> "✗";
                case NOT_COVERED -> "?";
                case INVALID -> "!";
            };
            return sign + "\u00a0" + text;
        }
    }

    record Utilisation(double value, Status status, String text) implements Inline {}

    /** Leads to the section with this id. */
    record Link(String id, String text) implements Inline {}

    /** Inlines that follow each other, with a space between. */
    record Run(List<Inline> parts) implements Inline {
        @Override
        public String text() {
            return parts.stream()
                    .map(Inline::text)
                    .collect(Collectors.joining(" "))
                    .strip();
        }
    }

    static Inline run(Inline... parts) {
        return new Run(List.of(parts));
    }

    /** The inlines that it consists of, with no run and nothing empty among them. */
    default List<Inline> leaves() {
        if (this instanceof Run run) {
            return run.parts().stream().flatMap(part -> part.leaves().stream()).toList();
        }
        return this instanceof Formula || !text().isEmpty() ? List.of(this) : List.of();
    }
}
