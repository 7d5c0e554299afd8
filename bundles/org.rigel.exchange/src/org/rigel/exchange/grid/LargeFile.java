package org.rigel.exchange.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rigel.exchange.workbook.Limit;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;

/** Looks through a large file for what is past the limits, in little memory, before it is read. */
final class LargeFile {
    private static final int SMALL = 8 << 20;
    /** In UTF-32, the most bytes that a character takes. */
    private static final int WIDEST = 4;

    private final boolean isXml;
    private int lineFeeds;
    private int returns;
    private int inCell;
    private int inLine;

    private LargeFile(boolean isXml) {
        this.isXml = isXml;
    }

    static byte[] read(Path file) throws IOException, UnreadableException {
        long size = Files.size(file);
        Limit.FILE_MEGABYTES.check(Limit.megabytes(size));
        if (size > SMALL) {
            scan(file);
        }
        if (Files.isRegularFile(file)) {
            return Files.readAllBytes(file);
        }
        // A pipe tells no size.
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes((Limit.FILE_MEGABYTES.most() << 20) + 1);
            Limit.FILE_MEGABYTES.check(Limit.megabytes(content.length));
            return content;
        }
    }

    private static void scan(Path file) throws IOException, UnreadableException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = in.readNBytes(1 << 16);
            if (Workbook.isOne(chunk)) {
                return;
            }
            LargeFile scan = new LargeFile(new String(chunk, Encodings.of(chunk)).matches("(?s)\uFEFF?\\s*<.*"));
            for (int read = chunk.length; read >= 0; read = in.read(chunk)) {
                scan.count(chunk, read);
            }
        }
    }

    /** It errs toward letting a file through, as the readers then count exactly. */
    private void count(byte[] chunk, int length) throws UnreadableException {
        for (int i = 0; i < length; i++) {
            switch (chunk[i]) {
                case '\n', '\r' -> {
                    lineFeeds += chunk[i] == '\n' ? 1 : 0;
                    returns += chunk[i] == '\r' ? 1 : 0;
                    inCell = 0;
                    inLine = 0;
                }
                case ',', ';', '\t', '|' -> {
                    inCell = 0;
                    inLine++;
                }
                case '<' -> inCell = 0;
                default -> inCell++;
            }
        }
        Limit.CELL_LENGTH.check(inCell / WIDEST);
        if (!isXml) {
            Limit.COLUMNS.check(inLine / WIDEST);
            // In UTF-16 other letters have these bytes too, but seldom both of them.
            Limit.ROWS.check(lineFeeds == 0 ? returns : returns == 0 ? lineFeeds : Math.min(lineFeeds, returns));
        }
    }
}
