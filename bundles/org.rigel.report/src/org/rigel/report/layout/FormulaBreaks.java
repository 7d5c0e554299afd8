package org.rigel.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rigel.calc.print.Typeset;

/**
 * Breaks a formula that is too wide, before its operators and after its semicolons. A bracket, a root or a fraction that
 * is too wide itself is written along the line, with the brackets that this needs.
 */
public final class FormulaBreaks {
    private static final Typeset.Sign SEPARATOR = new Typeset.Sign(";", false);

    /** The share of a line that one operand may take; the rest is for its sign and its brackets. */
    private static final double OPERAND = 0.85;

    private final ToDoubleFunction<Typeset> width;
    private final double room;

    public FormulaBreaks(ToDoubleFunction<Typeset> width, double room) {
        this.width = width;
        this.room = room;
    }

    /** For a writer that does not know the reader's font. */
    public static FormulaBreaks atLetters(double letters) {
        return new FormulaBreaks(FormulaBreaks::letters, letters);
    }

    /** The parts between which a line may break. A piece that fits a line stays whole. */
    public List<Typeset> parts(List<Typeset> pieces) {
        List<Typeset> parts = new ArrayList<>();
        for (Typeset piece : pieces) {
            if (width.applyAsDouble(piece) <= room) {
                parts.add(piece);
                continue;
            }
            for (Typeset.Row term : split(opened(piece), false)) {
                parts.addAll(width.applyAsDouble(term) <= room ? List.of(term) : split(term.items(), true));
            }
        }
        return parts;
    }

    /** The parts, as many to a line as fit. */
    public List<Typeset> lines(List<Typeset> pieces) {
        List<Typeset> lines = new ArrayList<>();
        List<Typeset> line = new ArrayList<>();
        double used = 0;
        for (Typeset part : parts(pieces)) {
            double own = width.applyAsDouble(part);
            if (used + own > room && !line.isEmpty()) {
                lines.add(new Typeset.Row(line));
                line = new ArrayList<>();
                used = 0;
            }
            line.add(part);
            used += own;
        }
        lines.add(new Typeset.Row(line));
        return lines;
    }

    /** Only a break {@code anywhere} parts a product, or leaves a symbol alone on its line. */
    private static List<Typeset.Row> split(List<Typeset> items, boolean anywhere) {
        List<Typeset.Row> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= items.size(); i++) {
            if (i == items.size()
                    || items.get(i) instanceof Typeset.Sign sign
                            && sign.spaced()
                            && !sign.sign().equals(":")
                            && (anywhere || i > 1 && !sign.sign().equals("·"))
                    || items.get(i - 1).equals(SEPARATOR)) {
                parts.add(new Typeset.Row(items.subList(start, i)));
                start = i;
            }
        }
        return parts;
    }

    private List<Typeset> opened(Typeset part) {
        if (part instanceof Typeset.Row row) {
            return row.items().stream().flatMap(item -> opened(item).stream()).toList();
        }
        if (width.applyAsDouble(part) <= OPERAND * room) {
            return List.of(part);
        }
        if (part instanceof Typeset.Fence fence) {
            return opened(Typeset.row(
                    new Typeset.Sign(fence.open(), false), fence.body(), new Typeset.Sign(fence.close(), false)));
        }
        if (part instanceof Typeset.Fraction fraction) {
            return opened(Typeset.row(
                    grouped(fraction.numerator()), new Typeset.Sign("/", true), grouped(fraction.denominator())));
        }
        if (part instanceof Typeset.Root root) {
            return opened(Typeset.row(new Typeset.Sign("√", false), new Typeset.Fence("(", root.body(), ")")));
        }
        if (part instanceof Typeset.Power power) {
            List<Typeset> base = new ArrayList<>(opened(power.base()));
            base.add(new Typeset.Power(base.remove(base.size() - 1), power.exponent()));
            return base;
        }
        return List.of(part);
    }

    private static Typeset grouped(Typeset part) {
        boolean whole = part instanceof Typeset.Name
                || part instanceof Typeset.Fence
                || part instanceof Typeset.Figure figure && figure.plain().matches("[\\d.,]+");
        return whole ? part : new Typeset.Fence("(", part, ")");
    }

    private static double letters(Typeset part) {
        if (part instanceof Typeset.Row row) {
            return row.items().stream().mapToDouble(FormulaBreaks::letters).sum();
        }
        if (part instanceof Typeset.Fraction fraction) {
            return Math.max(letters(fraction.numerator()), letters(fraction.denominator())) + 1;
        }
        if (part instanceof Typeset.Power power) {
            return letters(power.base()) + 0.7 * letters(power.exponent());
        }
        if (part instanceof Typeset.Name name) {
            return name.base().length() + 0.5 + 0.7 * name.index().length();
        }
        if (part instanceof Typeset.Root root) {
            return letters(root.body()) + 2;
        }
        return part instanceof Typeset.Fence fence
                ? letters(fence.body()) + 2
                : part.plain().length();
    }
}
