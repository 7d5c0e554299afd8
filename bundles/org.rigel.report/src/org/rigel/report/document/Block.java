package org.rigel.report.document;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
            implements Block {
        public Section with(Supplier<List<Block>> other) {
            return new Section(id, heading, marks, folding, other);
        }

        /** Its heading as plain text. */
        public String title() {
            return heading.leaves().stream().map(Inline::text).collect(Collectors.joining(" — "));
        }
    }

    /** The head of the document. */
    record TitleBlock(String kind, String title, List<Fact> facts, List<Signature> signatures) implements Block {}

    record Fact(String label, String value) {}

    /** A line to sign, with the captions of its three parts. */
    record Signature(String role, String name, List<String> captions) {}

    record Contents(String title, List<Inline.Link> entries) implements Block {}

    record Paragraph(Inline text) implements Block {}

    /** A row with one cell heads the rows after it. The head may be empty. */
    record Table(Purpose purpose, List<Inline> head, List<List<Inline>> rows) implements Block {
        /** A table with a head, less the columns that have nothing under it. */
        public static Table of(Purpose purpose, List<Inline> head, List<List<Inline>> rows) {
            int[] filled = IntStream.range(0, head.size())
                    .filter(i -> rows.stream()
                            .anyMatch(row ->
                                    row.size() > 1 && !row.get(i).leaves().isEmpty()))
                    .toArray();
            // A row of one cell would read as a heading.
            UnaryOperator<List<Inline>> kept = row -> row.size() == 1 || filled.length < 2
                    ? row
                    : IntStream.of(filled).mapToObj(row::get).toList();
            return new Table(purpose, kept.apply(head), rows.stream().map(kept).toList());
        }

        /** The count of its columns. */
        public int width() {
            return rows.stream().mapToInt(List::size).max().orElse(1);
        }
    }

    /** What a table shows, from which a writer knows its columns. */
    enum Purpose {
        /** Any columns. */
        LIST,
        /** What it is, symbol, value. */
        INPUTS,
        /** A name, then numbers. */
        FIGURES,
        /** What it is, calculation, clause. */
        STEPS;

        public boolean isFlushRight(int column) {
            return this == FIGURES && column > 0 || this == STEPS && column == 2;
        }
    }

    record Notes(Note.Kind kind, String heading, List<Inline> items) implements Block {}

    /** @param floats whether the text after it may pass it, to fill a page */
    record Figure(Scene scene, String title, boolean floats) implements Block {
        /** The scale at which its lettering is as small as the other small print. */
        public static final double ON_PAPER = 0.85;

        public Figure(Scene scene, String title) {
            this(scene, title, true);
        }
    }
}
