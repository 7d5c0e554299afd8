package org.rigel.report.document;

import java.util.List;
import org.rigel.calc.Status;
import org.rigel.calc.print.Typeset;

/** What stands within a line or a cell. */
public sealed interface Inline {
    record Words(String text) implements Inline {}

    /** Words that matter less than those beside them. */
    record Aside(String text) implements Inline {}

    /** A formula, in pieces between which a line may break. */
    record Formula(List<Typeset> pieces) implements Inline {}

    record Verdict(Status status, String text) implements Inline {}

    record Utilisation(double value, Status status, String text) implements Inline {}

    /** Leads to the section with this id. */
    record Link(String id, String text) implements Inline {}

    /** Inlines that follow each other, with a space between. */
    record Run(List<Inline> parts) implements Inline {}

    static Inline run(Inline... parts) {
        return new Run(List.of(parts));
    }
}
