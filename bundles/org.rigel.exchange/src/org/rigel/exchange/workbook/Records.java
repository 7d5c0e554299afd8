package org.rigel.exchange.workbook;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Walks the records of an XLS stream. Reading past the end of one goes on into its continuations. */
final class Records {
    private static final int CONTINUE = 0x3C;

    private final ByteBuffer stream;
    private int at;
    private int end;

    Records(byte[] stream, int start) {
        this.stream = CompoundFile.wrap(stream);
        end = start;
    }

    /** Moves to the next record, and gives its type. */
    int next() {
        int type = stream.getChar(end);
        at = end + 4;
        end = at + stream.getChar(end + 2);
        return type;
    }

    int left() {
        return end - at;
    }

    int u8() {
        while (at == end) {
            if (next() != CONTINUE) {
                throw new IndexOutOfBoundsException();
            }
        }
        return stream.get(at++) & 0xFF;
    }

    int u16() {
        return u8() | u8() << 8;
    }

    int i32() {
        return u16() | u16() << 16;
    }

    long i64() {
        return i32() & 0xFFFFFFFFL | (long) i32() << 32;
    }

    void skip(int count) {
        for (int i = 0; i < count; i++) {
            u8();
        }
    }

    /** A text of Excel 95. */
    String bytes(int length, Charset charset) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) u8();
        }
        return new String(bytes, charset);
    }

    /** A text of Excel 97, whose letters may change their width in each continuation. */
    String unicode(int length) {
        int flags = length == 0 && left() == 0 ? 0 : u8();
        int runs = (flags & 8) == 0 ? 0 : u16();
        int phonetic = (flags & 4) == 0 ? 0 : i32();
        char[] letters = new char[length];
        for (int i = 0; i < length; i++) {
            if (left() == 0) {
                flags = u8();
            }
            letters[i] = (char) ((flags & 1) == 0 ? u8() : u16());
        }
        skip(4 * runs + phonetic);
        return new String(letters);
    }
}
