package org.rigel.sections;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Reads a family's file in {@code tables/}. Lines that start with # are comments. The columns are {@code name}, then
 * any symbols of {@link Size}, {@code tf_from_tip} and {@code confirmed}.
 */
final class SizeTable {
    private SizeTable() {}

    /** The entries in table order, by the key of their spelling. */
    static Map<String, Entry> read(String family, Shape shape) {
        List<String> lines = lines("tables/" + family + ".csv");
        String[] columns = lines.get(0).split(",");
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            Entry entry = entry(shape, columns, line.split(","));
            entries.put(Spelling.plain(entry.name()), entry);
        }
        return entries;
    }

    private static Entry entry(Shape shape, String[] columns, String[] cells) {
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        OptionalDouble tfFromTip = OptionalDouble.empty();
        boolean confirmed = true;
        for (int i = 1; i < cells.length; i++) {
            switch (columns[i]) {
                case "tf_from_tip" -> tfFromTip = OptionalDouble.of(Double.parseDouble(cells[i]));
                case "confirmed" -> confirmed = cells[i].equals("yes");
                default -> sizes.put(Size.valueOf(columns[i].toUpperCase(Locale.ROOT)), Double.parseDouble(cells[i]));
            }
        }
        return new Entry(cells[0], shape, sizes, tfFromTip, confirmed);
    }

    private static List<String> lines(String file) {
        try (InputStream in = SizeTable.class.getResourceAsStream(file)) {
            if (in == null) {
                throw new IOException("The bundle lacks " + file);
            }
            List<String> lines = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    lines.add(line.strip());
                }
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
