package org.rigel.exchange.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** A sheet of an XLSX file. */
record XlsxSheet(Xlsx book, String part, String name, boolean isHidden) implements Worksheet {
    /** A larger sheet may fill a small heap before its last row shows that it has too many. */
    private static final long COUNTED_FIRST = 16 << 20;

    private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';

    @Override
    public List<Merge> read(Consumer<SheetRow> reader) throws UnreadableException {
        RowBuilder rows = new RowBuilder(reader);
        List<Merge> merges = new ArrayList<>();
        XmlPart.walk(book.archive, part, xml -> {
            if (xml.name().equals("sheetData")) {
                readCells(xml, rows);
            } else if (xml.name().equals("mergeCell")) {
                String first = xml.attribute("ref");
                String last = first.substring(first.indexOf(':') + 1);
                merges.add(new Merge(rowOf(first), rowOf(last), columnOf(first), columnOf(last)));
            }
        });
        rows.finish();
        return merges;
    }

    /** Refuses a large sheet with too many rows, before any sheet is read. */
    void countRows() throws UnreadableException {
        if (book.archive.size(part) <= COUNTED_FIRST) {
            return;
        }
        try (InputStream in = book.archive.open(part)) {
            byte[] chunk = new byte[1 << 16];
            int rows = 0;
            int last = 0;
            boolean isName = false;
            for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
                for (int i = 0; i < read; i++) {
                    byte letter = chunk[i];
                    if (letter >= 'A') {
                        last = last << 8 | letter;
                    } else {
                        // The name of an opening tag may have a prefix.
                        rows += isName && last == ROW ? 1 : 0;
                        isName = letter == '<' || isName && letter == ':';
                        last = 0;
                    }
                }
                Limit.ROWS.check(rows);
            }
        } catch (IOException e) {
            throw UnreadableException.damaged();
        }
    }

    private void readCells(XmlPart xml, RowBuilder rows) throws XMLStreamException, UnreadableException {
        int row = 0;
        int column = -1;
        for (int data = xml.depth(); xml.nextWithin(data); ) {
            String address = xml.attribute("r");
            if (xml.name().equals("c")) {
                column = address.isEmpty() ? column + 1 : columnOf(address);
                rows.add(row, column, cell(xml));
            } else if (xml.name().equals("row")) {
                row = address.isEmpty() ? row + 1 : Integer.parseInt(address);
                column = -1;
            }
        }
    }

    private Cell cell(XmlPart xml) throws XMLStreamException, UnreadableException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String formula = "";
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                case "f" -> formula = "=" + xml.text();
                default -> xml.text();
            }
        }
        if (value.isEmpty()) {
            return formula.isEmpty() || type.equals("str") ? Cell.EMPTY : Cell.error(formula);
        }
        return switch (type) {
            case "s" -> book.strings.get(Integer.parseInt(value.strip()));
            case "inlineStr" -> Cell.of(value);
            case "str" -> Cell.of(XmlPart.unescaped(value));
            case "b" -> Cell.of(value.equals("1") || value.equals("true"));
            case "e" -> Cell.error(value);
            case "d" -> Cell.date(value);
            default -> number(style.isEmpty() ? 0 : Integer.parseInt(style), value);
        };
    }

    private Cell number(int style, String value) {
        try {
            return book.styles.cell(style, Double.parseDouble(value));
        } catch (NumberFormatException e) {
            return Cell.error(value);
        }
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(address.length(), 5) && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + (address.charAt(i) & 0x1F);
        }
        return column - 1;
    }

    private static int rowOf(String address) {
        return Integer.parseInt(address.replaceFirst("^\\D*(\\d*).*", "0$1"));
    }
}
