package org.rigel.exchange.workbook;

import java.util.Locale;

/** What no file may exceed. Rows, columns and cells are limited as in Excel. */
public enum Limit {
    FILE_MEGABYTES(512),
    UNPACKED_MEGABYTES(1024),
    ROWS(1_048_576),
    COLUMNS(16_384),
    CELL_LENGTH(32_767),
    NESTING(64);

    private final int most;

    Limit(int most) {
        this.most = most;
    }

    /** The count of megabytes that holds so many bytes. */
    public static long megabytes(long bytes) {
        return (bytes + (1 << 20) - 1) >> 20;
    }

    public int most() {
        return most;
    }

    public void check(long found) throws UnreadableException {
        if (found > most) {
            throw exceeded();
        }
    }

    UnreadableException exceeded() {
        return UnreadableException.of("limit." + name().toLowerCase(Locale.ROOT), most);
    }
}
