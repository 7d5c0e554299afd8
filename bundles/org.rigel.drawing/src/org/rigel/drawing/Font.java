package org.rigel.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The measures of DejaVu Sans, so that text is laid out alike everywhere and with no font at hand. */
final class Font {
    static final double ASCENT = 0.8;
    static final double DESCENT = 0.21;

    private static final double EM = 2048;
    private static final double UNKNOWN_WIDTH = 1.1;
    private static final Map<Integer, Integer> ADVANCES = read();

    private Font() {}

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Font::advance).sum();
    }

    /** Replaces what no file format takes as text: control characters, half surrogates and noncharacters. */
    static String printable(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().map(Font::printable).forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static int printable(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> ' ';
            case Character.SURROGATE, Character.UNASSIGNED -> 0xfffd;
            default -> character;
        };
    }

    private static double advance(int character) {
        Integer advance = ADVANCES.get(printable(character));
        return advance == null ? UNKNOWN_WIDTH : advance / EM;
    }

    private static Map<Integer, Integer> read() {
        Map<Integer, Integer> advances = new HashMap<>();
        try (InputStream table = Objects.requireNonNull(Font.class.getResourceAsStream("advances.txt"))) {
            new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        String[] cells = line.split(" ");
                        for (int i = 1; i < cells.length; i++) {
                            advances.put(Integer.parseInt(cells[0], 16) + i - 1, Integer.valueOf(cells[i]));
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return advances;
    }
}
