package org.rigel.exchange.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WorkbookWriterTest {
    static byte[] written(NewSheet... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        WorkbookWriter.write(List.of(sheets), bytes);
        return bytes.toByteArray();
    }

    @Test
    void anyTextAndAnyNumberComeBack() throws Exception {
        Random random = new Random(1);
        String[] pieces = {
            "=1+2", " ", "\r\n", "\t", "<&\">", "_x0041_", "_x0041", "\u0001", "Б", "😀", "\uD800", "'", "007"
        };
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            String text =
                    random.ints(3, 0, pieces.length).mapToObj(n -> pieces[n]).collect(Collectors.joining());
            rows.add(List.of(text, "", random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)));
        }
        List<SheetRow> read = Workbook.read(written(new NewSheet("a", List.of(), rows)))
                .sheets()
                .get(0)
                .rows();
        assertThat(read.stream()
                        .map(row -> List.<Object>of(
                                row.at(0).text(), row.at(1).text(), row.at(2).number())))
                .isEqualTo(rows);
        assertThat(read).allMatch(row -> row.at(0).kind() == Cell.Kind.TEXT);
    }

    @Test
    void sheetsGetNamesThatExcelTakes() throws Exception {
        NewSheet.Field field = new NewSheet.Field("grade", NewSheet.Look.TEXT, "", List.of("S235", "S355"));
        Workbook book = Workbook.read(written(
                NewSheet.of("a/b", List.of("x"), List.of()),
                NewSheet.of("A:B", List.of("x"), List.of()),
                new NewSheet("x".repeat(40), List.of(field), List.of())));
        assertThat(book.sheets())
                .map(Worksheet::name)
                .containsExactly("a_b", "A_B (2)", "x".repeat(31), WorkbookWriter.LISTS);
        assertThat(book.sheets()).map(Worksheet::isHidden).containsExactly(false, false, false, true);
        assertThat(book.sheets().get(3).rows()).map(row -> row.at(0).text()).containsExactly("S235", "S355");
    }
}
