package org.rigel.exchange.workbook;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the sheets of an XLS stream share, as [MS-XLS] describes it. It also reads Excel 95, whose texts have a code page. */
final class Xls {
    static final int BOF = 0x809;
    static final int EOF = 0x0A;
    private static final int DATE_MODE = 0x22;
    private static final int FILE_PASS = 0x2F;
    private static final int CODE_PAGE = 0x42;
    private static final int SHEET = 0x85;
    private static final int STYLE = 0xE0;
    private static final int STRINGS = 0xFC;
    private static final int FORMAT = 0x41E;
    private static final int EXCEL_97 = 0x600;
    private static final int LONE_SHEET = 0x10;

    final byte[] stream;
    final List<Cell> strings = new ArrayList<>();
    final Styles styles = new Styles();
    private Charset charset = Charset.forName("windows-1251");
    private boolean isUnicode;

    Xls(byte[] stream) {
        this.stream = stream;
    }

    List<Worksheet> sheets() throws UnreadableException {
        Records records = new Records(stream, 0);
        if (records.next() != BOF) {
            throw UnreadableException.of("foreign");
        }
        isUnicode = records.u16() == EXCEL_97;
        Map<Integer, Worksheet> sheets = new LinkedHashMap<>();
        if (records.u16() == LONE_SHEET) {
            sheets.put(0, new XlsSheet(this, 0, "1", false));
        }
        for (int type = records.next(); type != EOF; type = records.next()) {
            switch (type) {
                case FILE_PASS -> throw UnreadableException.of("encrypted");
                case CODE_PAGE -> {
                    String name = "windows-" + records.u16();
                    charset = Charset.isSupported(name) ? Charset.forName(name) : charset;
                }
                case DATE_MODE -> {
                    if (records.u16() == 1) {
                        styles.countFrom1904();
                    }
                }
                case FORMAT -> styles.addFormat(records.u16(), text(records, isUnicode ? records.u16() : records.u8()));
                case STYLE -> styles.addStyle(records.i32() >>> 16);
                case STRINGS -> {
                    records.skip(4);
                    for (int left = records.i32(); left > 0; left--) {
                        strings.add(Cell.of(text(records, records.u16())));
                    }
                }
                case SHEET -> {
                    int start = records.i32();
                    boolean isHidden = (records.u8() & 3) != 0;
                    if (records.u8() == 0) {
                        sheets.put(start, new XlsSheet(this, start, text(records, records.u8()), isHidden));
                    }
                }
                default -> {
                    // The rest is about looks.
                }
            }
        }
        return List.copyOf(sheets.values());
    }

    String text(Records records, int length) throws UnreadableException {
        Limit.CELL_LENGTH.check(length);
        return isUnicode ? records.unicode(length) : records.bytes(length, charset);
    }
}
