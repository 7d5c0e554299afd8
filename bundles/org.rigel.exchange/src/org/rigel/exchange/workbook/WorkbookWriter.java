package org.rigel.exchange.workbook;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes XLSX, row by row. The same sheets always give the same bytes. */
public final class WorkbookWriter {
    /** The name of the hidden sheet that holds the drop-down lists. */
    public static final String LISTS = "_lists";

    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern NOT_XML =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4})");
    private static final int LONGEST_NAME = 31;

    private final ZipOutputStream zip;
    private final Writer out;
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final List<List<String>> lists = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    private WorkbookWriter(OutputStream stream) {
        zip = new ZipOutputStream(stream);
        zip.setLevel(3);
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    }

    /**
     * Leaves the stream open. A sheet's name is cut, and numbered, where Excel would refuse it.
     *
     * @throws IOException also for a sheet past a {@link Limit}, with an {@link UnreadableException} as its cause
     */
    public static void write(List<NewSheet> sheets, OutputStream stream) throws IOException {
        new WorkbookWriter(stream).write(sheets);
    }

    private void write(List<NewSheet> sheets) throws IOException {
        boolean hasLists = sheets.stream()
                .flatMap(sheet -> sheet.fields().stream())
                .anyMatch(field -> !field.choices().isEmpty());
        sheets.forEach(sheet -> addName(sheet.name()));
        if (hasLists) {
            addName(LISTS);
        }
        writeContents(sheets.size());
        for (int i = 0; i < names.size(); i++) {
            start("xl/worksheets/sheet" + (i + 1) + ".xml");
            new SheetWriter(out, i < sheets.size() ? sheets.get(i) : listSheet(), strings).write(this::rangeOf);
        }
        start("xl/sharedStrings.xml").write("<sst xmlns=\"" + MAIN + "\">");
        for (String text : strings.keySet()) {
            out.write("<si><t xml:space=\"preserve\">" + escaped(text) + "</t></si>");
        }
        out.write("</sst>");
        try (InputStream styles = WorkbookWriter.class.getResourceAsStream("styles.xml")) {
            start("xl/styles.xml")
                    .write(new String(Objects.requireNonNull(styles).readAllBytes(), StandardCharsets.UTF_8));
        }
        out.flush();
        zip.finish();
    }

    private void addName(String wanted) {
        String legal = wanted.replaceAll("[\\\\/?*:\\[\\]\\p{Cntrl}]|^'|'$|^$", "_");
        String name = legal.substring(0, Math.min(legal.length(), LONGEST_NAME));
        for (int count = 2; names.stream().anyMatch(name::equalsIgnoreCase); count++) {
            name = legal.substring(0, Math.min(legal.length(), LONGEST_NAME - 7)) + " (" + count + ")";
        }
        names.add(name);
    }

    private void writeContents(int visible) throws IOException {
        StringBuilder types = new StringBuilder(
                type("workbook", "sheet.main") + type("styles", "styles") + type("sharedStrings", "sharedStrings"));
        StringBuilder links = new StringBuilder(
                link("styles", "styles", "styles") + link("strings", "sharedStrings", "sharedStrings"));
        StringBuilder sheets = new StringBuilder();
        for (int i = 1; i <= names.size(); i++) {
            types.append(type("worksheets/sheet" + i, "worksheet"));
            links.append(link("rId" + i, "worksheet", "worksheets/sheet" + i));
            sheets.append("<sheet name=\"%1$s\" sheetId=\"%2$s\"%3$s r:id=\"rId%2$s\"/>"
                    .formatted(escaped(names.get(i - 1)), i, i > visible ? " state=\"hidden\"" : ""));
        }
        start("[Content_Types].xml")
                .write("<Types xmlns=\"" + PACKAGE + "content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>");
        writeLinks("_rels/.rels", link("rId1", "officeDocument", "xl/workbook"));
        start("xl/workbook.xml")
                .write("<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + LINKS
                        + "\"><bookViews><workbookView/></bookViews><sheets>" + sheets + "</sheets></workbook>");
        writeLinks("xl/_rels/workbook.xml.rels", links.toString());
    }

    private void writeLinks(String part, String links) throws IOException {
        start(part).write("<Relationships xmlns=\"" + PACKAGE + "relationships\">" + links + "</Relationships>");
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part
                + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + kind
                + "+xml\"/>";
    }

    private static String link(String id, String kind, String part) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + LINKS + "/" + kind + "\" Target=\"" + part + ".xml\"/>";
    }

    private Writer start(String part) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        return out.append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    private String rangeOf(List<String> choices) {
        if (!lists.contains(choices)) {
            lists.add(choices);
        }
        String column = SheetRow.letters(lists.indexOf(choices));
        return "'" + names.get(names.size() - 1) + "'!$" + column + "$1:$" + column + "$" + choices.size();
    }

    private NewSheet listSheet() {
        List<List<String>> rows = IntStream.range(
                        0, lists.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(row -> lists.stream()
                        .map(list -> row < list.size() ? list.get(row) : "")
                        .toList())
                .toList();
        return new NewSheet(LISTS, List.of(), rows);
    }

    static String escaped(String text) {
        return NOT_XML.matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;");
    }
}
