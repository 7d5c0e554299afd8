package org.rigel.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A text broken into lines and measured. It may hold the indices of {@link Sketch#symbol}.
 *
 * @noreference It is no part of the API.
 */
public final class Lettering {
    /** The distance between lines, in ems. */
    public static final double PITCH = 1.2;

    // Unicode keeps these two for a program's own use, so no user's text has them.
    private static final String INDEX = "\ufdd0";
    private static final String BASE = "\ufdd1";
    private static final Pattern SYMBOL_INDEX = Pattern.compile("_([\\p{L}\\p{N}]+(?:[,_][\\p{L}\\p{N}]+)*)");
    private static final Pattern RUN = Pattern.compile(INDEX + "?[^" + INDEX + BASE + "]+");
    private static final double INDEX_SIZE = 0.75;
    private static final double INDEX_DROP = 0.18;
    private static final double BASELINE = 0.35;

    private final List<String> lines = new ArrayList<>();
    private final double size;
    private final double width;

    /** Breaks lines only where the text does. */
    public Lettering(String text, double size) {
        this(text, size, Double.POSITIVE_INFINITY);
    }

    /** Wraps at spaces, and inside a word that is longer than a line. */
    public Lettering(String text, double size, double maxWidth) {
        this.size = size;
        text.strip().lines().forEach(line -> wrap(line, maxWidth));
        width = lines.stream().mapToDouble(this::widthOf).max().orElse(0);
    }

    /** Wraps, and is set up to two fifths smaller if that keeps its longest word whole. */
    public static Lettering unbroken(String text, double size, double maxWidth) {
        double longest = new Lettering(text.replace(' ', '\n'), size).width();
        return new Lettering(text, size * Math.max(0.6, Math.min(1, 0.999 * maxWidth / longest)), maxWidth);
    }

    static String indexed(String symbols) {
        return SYMBOL_INDEX
                .matcher(symbols)
                .replaceAll(match -> INDEX + match.group().substring(1).replace('_', ',') + BASE);
    }

    public double width() {
        return width;
    }

    public double height() {
        return lines.size() * PITCH * size;
    }

    /** Sets it in a box: centred in height, and aligned in width by the anchor. */
    public List<Shape> in(Box box, Anchor anchor, Pen pen) {
        return set(
                new Point(box.left() + anchor.share * box.width(), box.centre().y()), anchor, 0, pen);
    }

    /** Sets it at an angle, with half its height on either side of the point. */
    public List<Shape> set(Point point, Anchor anchor, double angle, Pen pen) {
        List<Shape> texts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Point base = point.towards(angle + 90, height() / 2 - ((i + 1) * PITCH - BASELINE) * size);
            if (line.contains(INDEX) || line.contains(BASE)) {
                setRuns(texts, line, base.towards(angle, -anchor.share * widthOf(line)), angle, pen);
            } else if (!line.isBlank()) {
                texts.add(new Shape.Text(line, base, size, anchor, angle, pen));
            }
        }
        return texts;
    }

    private void setRuns(List<Shape> texts, String line, Point start, double angle, Pen pen) {
        double along = 0;
        for (String run : runs(line)) {
            boolean index = run.startsWith(INDEX);
            String text = run.replace(INDEX, "");
            double em = index ? INDEX_SIZE * size : size;
            double indent = Font.width(text, em) - Font.width(text.stripLeading(), em);
            Point at = start.towards(angle, along + indent).towards(angle - 90, index ? INDEX_DROP * size : 0);
            if (!text.isBlank()) {
                texts.add(new Shape.Text(text.strip(), at, em, Anchor.START, angle, pen));
            }
            along += Font.width(text, em);
        }
    }

    private void wrap(String paragraph, double maxWidth) {
        String line = "";
        for (String word : paragraph.split("(?<= )")) {
            if (!line.isBlank() && widthOf((line + word).stripTrailing()) > maxWidth) {
                lines.add(line.stripTrailing());
                line = "";
            }
            if (widthOf(word.stripTrailing()) <= maxWidth) {
                line += word;
                continue;
            }
            for (String letter : word.codePoints().mapToObj(Character::toString).toList()) {
                if (!line.isEmpty() && widthOf((line + letter).stripTrailing()) > maxWidth) {
                    lines.add(line);
                    line = "";
                }
                line += letter;
            }
        }
        lines.add(line.stripTrailing());
    }

    private double widthOf(String line) {
        return runs(line).stream()
                .mapToDouble(run ->
                        run.startsWith(INDEX) ? Font.width(run.substring(1), INDEX_SIZE * size) : Font.width(run, size))
                .sum();
    }

    private static List<String> runs(String line) {
        return RUN.matcher(line).results().map(MatchResult::group).toList();
    }
}
