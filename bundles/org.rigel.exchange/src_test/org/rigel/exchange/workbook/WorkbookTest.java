package org.rigel.exchange.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.text.Language;

class WorkbookTest {
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mmm"/>
            <numFmt numFmtId="165" formatCode="[Red]0.0E+00 &quot;mm&quot;"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

    private static byte[] book(String sheet) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='A' r:id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<R><R Id='1' Type='/worksheet' Target='/xl/s.xml'/><R Id='2' Type='/styles' Target='styles.xml'/></R>",
                "xl/styles.xml",
                STYLES,
                "xl/s.xml",
                sheet);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : new TreeSet<>(parts.keySet())) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(parts.getOrDefault(name, "").getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] withCells(String cells) throws IOException {
        return book("<worksheet><sheetData><row>" + cells + "</row></sheetData></worksheet>");
    }

    private static byte[] xls() throws IOException {
        try (InputStream in = Objects.requireNonNull(WorkbookTest.class.getResourceAsStream("cells.xls"))) {
            return in.readAllBytes();
        }
    }

    private static List<SheetRow> rows(byte[] content) throws UnreadableException {
        return Workbook.read(content).sheets().get(0).rows();
    }

    private static String shown(SheetRow row) {
        return IntStream.range(0, row.width())
                .mapToObj(row::at)
                .map(cell -> cell.kind() + " " + cell)
                .collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c><f>1+2</f><v>3</v></c>                                  | NUMBER 3
            <c><f>1+2</f><v></v></c>                                   | ERROR =1+2
            <c t="e"><f>A9</f><v>#REF!</v></c>                         | ERROR #REF!
            <c s="1"><v>45413</v></c>                                  | DATE 2024-05-01
            <c s="2"><v>0.07</v></c>                                   | PERCENT 7%
            <c s="3"><v>1.234</v></c>                                  | NUMBER 1.234
            <c><v>1e999</v></c>                                        | ERROR #NUM!
            <c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c> | TEXT ab
            """)
    void aCellHasItsKind(String xml, String expected) throws Exception {
        assertThat(shown(rows(withCells(xml)).get(0))).isEqualTo(expected);
    }

    @Test
    void anOldWorkbookHasTheSameKinds() throws Exception {
        Workbook book = Workbook.read(xls());
        List<SheetRow> rows = new ArrayList<>();

        assertThat(book.sheet("балки").orElseThrow().read(rows::add)).containsExactly(new Worksheet.Merge(2, 3, 0, 0));
        assertThat(shown(rows.get(0)))
                .isEqualTo(
                        "TEXT Сталь|NUMBER 12|NUMBER -1450.25|NUMBER 0.30000000000000004|BOOLEAN true|DATE 2024-05-01|PERCENT 5%|ERROR #REF!");
        assertThat(rows.get(1).at(0).text()).isEqualTo("x".repeat(8300) + "Я");
        assertThat(rows.get(2).at(1).text()).isEqualTo("y".repeat(100));
        assertThat(book.sheets()).map(Worksheet::isHidden).containsExactly(false, true);
    }

    @Test
    void whatIsPastALimitIsRefusedByItsName() throws Exception {
        byte[] swollen = withCells("");
        int entry = new String(swollen, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(swollen).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 1_500_000_000);

        assertThatThrownBy(() -> rows(swollen)).hasMessageContaining("1024 MB");
        assertThatThrownBy(() -> rows(book("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>")))
                .hasMessageContaining("DTD");
        assertThatThrownBy(() -> rows(book("<a>".repeat(65)))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> rows(withCells("</row><row r='1048577'><c><v>1</v></c>")))
                .hasMessageContaining("1048576 rows");
        assertThatThrownBy(() -> rows(withCells("<c r='XFE1'><v>1</v></c>"))).hasMessageContaining("16384 columns");
        for (int length : new int[] {32_768, 5_000_000}) {
            assertThatThrownBy(() -> rows(withCells("<c t='str'><v>" + "x".repeat(length) + "</v></c>")))
                    .hasMessageContaining("32767 characters");
        }
    }

    @Test
    void theRowsOfALargeSheetAreCountedBeforeAnyIsRead() throws Exception {
        String row = "<x:row><x:c/></x:row>";

        assertThat(Workbook.read(book(row.repeat(1_048_576) + "<rowBreaks/>")).sheets())
                .hasSize(1);
        assertThatThrownBy(() -> Workbook.read(book(row.repeat(1_048_577)))).hasMessageContaining("1048576 rows");
    }

    @Test
    void aDamagedXlsxIsRefusedOrReadRight() throws Exception {
        byte[] sound = withCells("<c><v>12.5</v></c>");
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(sound.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(shown(rows(damaged).get(0))).isEqualTo("NUMBER 12.5");
            } catch (UnreadableException e) {
                assertThat(e.in(Language.UK)).isNotEqualTo(e.getMessage());
            }
        }
    }
}
