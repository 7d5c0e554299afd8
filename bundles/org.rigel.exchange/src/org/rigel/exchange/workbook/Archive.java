package org.rigel.exchange.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.Nullable;

/** A ZIP file in memory, which the JDK can read only in sequence. Its directory tells the unpacked size at once. */
final class Archive {
    private static final int END = 0x06054b50;
    private static final int END_64_LOCATOR = 0x07064b50;
    private static final int ENTRY = 0x02014b50;

    private record Entry(boolean isPacked, int crc, long size, long packedSize, long offset) {}

    private final ByteBuffer bytes;
    private final Map<String, Entry> entries = new HashMap<>();

    Archive(byte[] content) throws UnreadableException {
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        int end = content.length - 22;
        while (bytes.getInt(end) != END) {
            end--;
        }
        int at = bytes.getInt(end + 16);
        if (end >= 20 && bytes.getInt(end - 20) == END_64_LOCATOR) {
            at = bytes.getInt(bytes.getInt(end - 12) + 48);
        }
        long unpacked = 0;
        while (bytes.getInt(at) == ENTRY) {
            int nameLength = bytes.getChar(at + 28);
            Entry entry = entry(at, at + 46 + nameLength);
            unpacked += Math.min(entry.size < 0 ? Long.MAX_VALUE : entry.size, Integer.MAX_VALUE);
            Limit.UNPACKED_MEGABYTES.check(Limit.megabytes(unpacked));
            entries.put(key(new String(content, at + 46, nameLength, StandardCharsets.UTF_8)), entry);
            at += 46 + nameLength + bytes.getChar(at + 30) + bytes.getChar(at + 32);
        }
    }

    private Entry entry(int at, int extras) {
        long[] fields = {bytes.getInt(at + 24), bytes.getInt(at + 20), bytes.getInt(at + 42)};
        for (int extra = extras; extra + 4 <= extras + bytes.getChar(at + 30); extra += 4 + bytes.getChar(extra + 2)) {
            int next = extra + 4;
            for (int i = 0; i < fields.length && bytes.getChar(extra) == 1; i++) {
                if (fields[i] == -1) {
                    fields[i] = bytes.getLong(next);
                    next += 8;
                }
            }
        }
        return new Entry(bytes.getChar(at + 10) != 0, bytes.getInt(at + 16), fields[0], fields[1], fields[2]);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    long size(String name) {
        Entry entry = entries.get(key(name));
        return entry == null ? 0 : entry.size;
    }

    /** The stream fails if it is not of the size and the checksum that the directory states. */
    InputStream open(String name) throws IOException {
        Entry entry = entries.get(key(name));
        if (entry == null || entry.offset < 0 || entry.offset > bytes.limit() - 30) {
            throw new ZipException(name);
        }
        int header = (int) entry.offset;
        int start = header + 30 + bytes.getChar(header + 26) + bytes.getChar(header + 28);
        if (entry.packedSize < 0 || entry.packedSize > bytes.limit() - start) {
            throw new ZipException(name);
        }
        return new Unpacked(new ByteArrayInputStream(bytes.array(), start, (int) entry.packedSize), entry);
    }

    private static final class Unpacked extends InflaterInputStream {
        private final Entry entry;
        private final CRC32 crc = new CRC32();
        private long count;

        Unpacked(InputStream packed, Entry entry) {
            super(packed, new Inflater(true), 1 << 14);
            this.entry = entry;
        }

        @Override
        public int read(byte @Nullable [] into, int offset, int length) throws IOException {
            int read = entry.isPacked ? super.read(into, offset, length) : in.read(into, offset, length);
            if (read > 0) {
                crc.update(into, offset, read);
                count += read;
            }
            if (count > entry.size || read < 0 && (int) crc.getValue() != entry.crc) {
                throw new ZipException();
            }
            return read;
        }

        @Override
        public void close() {
            inf.end();
        }
    }
}
