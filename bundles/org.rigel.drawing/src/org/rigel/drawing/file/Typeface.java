package org.rigel.drawing.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that files embed. What one lacks is set in {@link #SANS}, and what that lacks as the replacement character. */
public enum Typeface {
    SANS("DejaVuSans"),
    NARROW("DejaVuSansCondensed"),
    NARROW_BOLD("DejaVuSansCondensed-Bold"),
    SERIF("DejaVuSerifCondensed"),
    SERIF_ITALIC("DejaVuSerifCondensed-Italic");

    private static final char REPLACEMENT = 0xfffd;
    private static final float LACKING = -1;

    private final String file;
    private volatile float[] advances = {};

    /** A part of a text that one face shows. */
    record Run(Typeface face, String text) {}

    Typeface(String name) {
        file = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
    }

    public double width(String text, double size) {
        float[] own = advances();
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            ems += own[letter] != LACKING ? own[letter] : SANS.advances()[SANS.has(letter) ? letter : REPLACEMENT];
        }
        return ems * size;
    }

    List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        float[] own = advances();
        int start = 0;
        for (int i = 1; i <= text.length(); i++) {
            boolean lacks = own[text.charAt(start)] == LACKING;
            if (i == text.length() || (own[text.charAt(i)] == LACKING) != lacks) {
                runs.add(new Run(lacks ? SANS : this, text.substring(start, i)));
                start = i;
            }
        }
        return runs;
    }

    String shown(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = has(letters[i]) ? letters[i] : REPLACEMENT;
        }
        return new String(letters);
    }

    private boolean has(char letter) {
        return advances()[letter] != LACKING;
    }

    private float[] advances() {
        if (advances.length == 0) {
            float[] read = new float[Character.MAX_VALUE + 1];
            try (TrueTypeFont font = open()) {
                CmapLookup glyphs = font.getUnicodeCmapLookup();
                for (int letter = 0; letter < read.length; letter++) {
                    int glyph = glyphs.getGlyphId(letter);
                    read[letter] = glyph == 0 ? LACKING : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            advances = read;
        }
        return advances;
    }

    /** A font of the caller's own, since one cannot be read from two threads. */
    TrueTypeFont open() throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(file), file)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would change the widths that the layout allowed.
            font.setEnableGsub(false);
            return font;
        }
    }
}
