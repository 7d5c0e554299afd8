package org.rigel.exchange.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sheets of an XLSX or XLS file, which is known by its content and not by its name. */
public record Workbook(List<Worksheet> sheets) {
    /** Whether it starts as a workbook does. */
    public static boolean isOne(byte[] content) {
        return isZip(content) || isCompound(content) || isBareXls(content);
    }

    /** Reads the list of sheets, and the texts that they share. */
    public static Workbook read(byte[] content) throws UnreadableException {
        try {
            if (isZip(content)) {
                return new Workbook(new Xlsx(new Archive(content)).sheets());
            }
            if (isCompound(content)) {
                return new Workbook(new Xls(new CompoundFile(content).workbook()).sheets());
            }
            if (isBareXls(content)) {
                return new Workbook(new Xls(content).sheets());
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw UnreadableException.damaged();
        }
        throw UnreadableException.of("foreign");
    }

    /** The sheet of this name, in any letter case. */
    public Optional<Worksheet> sheet(String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst();
    }

    private static boolean isZip(byte[] content) {
        return starts(content, 'P', 'K', 3, 4);
    }

    private static boolean isCompound(byte[] content) {
        return starts(content, 0xD0, 0xCF, 0x11, 0xE0);
    }

    private static boolean isBareXls(byte[] content) {
        return starts(content, 9, 8)
                || starts(content, 9, 4, 6, 0)
                || starts(content, 9, 2, 6, 0)
                || starts(content, 9, 0, 4, 0);
    }

    private static boolean starts(byte[] content, int... mark) {
        return content.length >= mark.length
                && Arrays.equals(
                        mark,
                        IntStream.range(0, mark.length)
                                .map(i -> content[i] & 0xFF)
                                .toArray());
    }
}
