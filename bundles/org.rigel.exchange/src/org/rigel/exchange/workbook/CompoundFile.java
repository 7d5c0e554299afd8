package org.rigel.exchange.workbook;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The container of an XLS file, as [MS-CFB] describes it: streams stored as chains of sectors. */
final class CompoundFile {
    private static final int IN_HEADER = 109;
    private static final int SMALL_SECTOR = 64;
    private static final int ENTRY = 128;

    private final ByteBuffer file;
    private final int sector;
    private final ByteBuffer table;

    CompoundFile(byte[] content) throws UnreadableException {
        file = wrap(content);
        sector = file.getChar(30) == 12 ? 4096 : 512;
        int count = file.getInt(44);
        if (count > content.length / sector) {
            throw UnreadableException.damaged();
        }
        table = ByteBuffer.allocate(count * sector).order(ByteOrder.LITTLE_ENDIAN);
        int at = 76;
        int left = IN_HEADER;
        for (int i = 0; i < count; i++, at += 4, left--) {
            if (left == 0) {
                at = (file.getInt(i == IN_HEADER ? 68 : at) + 1) * sector;
                left = sector / 4 - 1;
            }
            table.put(content, (file.getInt(at) + 1) * sector, sector);
        }
    }

    static ByteBuffer wrap(byte[] content) {
        return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] workbook() throws UnreadableException {
        ByteBuffer directory = wrap(stream(file.getInt(48)));
        Map<String, Integer> entries = new HashMap<>();
        for (int at = 0; at + ENTRY <= directory.limit(); at += ENTRY) {
            String name = new String(directory.array(), at, 64, StandardCharsets.UTF_16LE);
            entries.putIfAbsent(name.split("\0", 2)[0].toLowerCase(Locale.ROOT), at);
        }
        int entry = entries.getOrDefault("workbook", entries.getOrDefault("book", -1));
        if (entry < 0) {
            throw UnreadableException.of(entries.containsKey("encryptedpackage") ? "encrypted" : "foreign");
        }
        int first = directory.getInt(entry + 116);
        return directory.getInt(entry + 120) >= file.getInt(56)
                ? stream(first)
                : chain(stream(directory.getInt(116)), 0, SMALL_SECTOR, wrap(stream(file.getInt(60))), first);
    }

    private byte[] stream(int first) throws UnreadableException {
        return chain(file.array(), sector, sector, table, first);
    }

    private static byte[] chain(byte[] store, int start, int size, ByteBuffer links, int first)
            throws UnreadableException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        BitSet seen = new BitSet();
        for (int next = first; next >= 0; next = links.getInt(4 * next)) {
            if (next > store.length / size || seen.get(next)) {
                throw UnreadableException.damaged();
            }
            seen.set(next);
            int at = start + next * size;
            stream.write(store, at, Math.min(size, store.length - at));
        }
        return stream.toByteArray();
    }
}
