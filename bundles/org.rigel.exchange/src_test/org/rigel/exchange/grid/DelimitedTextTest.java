package org.rigel.exchange.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.exchange.workbook.UnreadableException;

class DelimitedTextTest {
    private static List<String> rows(String text) throws UnreadableException {
        return DelimitedText.split(text, "t.csv").lines().stream()
                .map(line -> line.number + " " + line.misquoted + " " + line.joined())
                .toList();
    }

    /** A quote in the header sends the whole text through the parser. */
    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void rowsAreSplitAlikeWithAndWithoutTheParser(String delimiter) throws UnreadableException {
        List<String> pieces = List.of(delimiter, delimiter, "a", "1.5", "ґ", " ", "\n", "\r", "\r\n", "b", "\"");
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder rest = new StringBuilder(delimiter + "type\n");
            random.ints(25, 0, pieces.size() - trial % 2).forEach(piece -> rest.append(pieces.get(piece)));
            assertThat(rows("name" + rest)).as(rest.toString()).isEqualTo(rows("\"name\"" + rest));
        }
    }
}
