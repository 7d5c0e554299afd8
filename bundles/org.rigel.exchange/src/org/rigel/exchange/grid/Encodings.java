package org.rigel.exchange.grid;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Finds the encoding in which a program has saved a text. */
final class Encodings {
    private static final Charset UTF_32 = Charset.forName("UTF-32");
    static final Charset CYRILLIC = Charset.forName("windows-1251");

    private Encodings() {}

    static Charset of(byte[] content) {
        if (starts(content, 0xFF, 0xFE, 0, 0) || starts(content, 0, 0, 0xFE, 0xFF)) {
            return UTF_32;
        }
        if (starts(content, 0xFF, 0xFE) || starts(content, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // With no mark, UTF-16 shows by the zero in each Latin letter.
        int[] zeros = new int[2];
        int sample = Math.min(content.length, 1000);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return starts(content, 0xEF, 0xBB, 0xBF) || isUtf8(content) ? StandardCharsets.UTF_8 : CYRILLIC;
    }

    private static boolean isUtf8(byte[] content) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(bytes, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static boolean starts(byte[] content, int... mark) {
        return content.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (content[i] & 0xFF) == mark[i]);
    }
}
