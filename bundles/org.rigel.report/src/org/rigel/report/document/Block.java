package org.rigel.report.document;

import java.util.List;
import java.util.function.Supplier;
import org.rigel.calc.Note;
import org.rigel.drawing.Scene;

/** What stands on lines of its own. */
public sealed interface Block {
    /** Whether a medium that folds may do so. Paper shows everything. */
    enum Folding {
        NEVER,
        OPEN,
        CLOSED
    }

    /**
     * A heading with its blocks. They are made when a writer asks, so that a long report is never in memory whole.
     *
     * @param id what links name it by; empty where none does
     * @param marks what stands at the end of the heading's line, such as a verdict
     */
    record Section(String id, Inline heading, Inline marks, Folding folding, Supplier<List<Block>> body)
            implements Block {}

    /** The head of the document. */
    record TitleBlock(String kind, String title, List<Fact> facts, List<Signature> signatures) implements Block {}

    record Fact(String label, String value) {}

    /** A line to sign, with the captions of its three parts. */
    record Signature(String role, String name, List<String> captions) {}

    record Paragraph(Inline text) implements Block {}

    /** A row with one cell heads the rows after it. The head may be empty. */
    record Table(Purpose purpose, List<Inline> head, List<List<Inline>> rows) implements Block {}

    /** What a table shows, from which a writer knows its columns. */
    enum Purpose {
        /** Any columns. */
        LIST,
        /** What it is, symbol, value. */
        INPUTS,
        /** Load case, then numbers. */
        CASES,
        /** What it is, calculation, clause. */
        STEPS
    }

    record Notes(Note.Kind kind, String heading, List<Inline> items) implements Block {}

    record Figure(Scene scene, String title) implements Block {}
}
