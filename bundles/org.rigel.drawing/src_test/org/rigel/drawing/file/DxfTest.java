package org.rigel.drawing.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.sheet.SampleSheet;

class DxfTest {
    @Test
    void aSheetHasUnitsLayersAndText() {
        String dxf = Dxf.file(SampleSheet.sheets().get(0));
        assertThat(dxf).contains("$INSUNITS\r\n70\r\n4\r\n").endsWith("0\r\nEOF\r\n");
        assertThat(values(dxf, 1)).contains("AC1021", "Специфікація");
        assertThat(values(dxf, 8))
                .contains("REINFORCEMENT", "DIMENSION", "FRAME")
                .isSubsetOf(values(dxf, 2));
        assertThat(Collections.frequency(values(dxf, 6), "CHAIN")).isGreaterThan(10);
        assertThat(values(dxf, 370)).contains("13", "60", "70");
    }

    @Test
    void handlesAreUniqueAndOwnersExist() {
        String dxf = Dxf.file(SampleSheet.sheets().get(0));
        List<String> handles = values(dxf, 5);
        assertThat(handles).doesNotHaveDuplicates();
        assertThat(handles.stream()
                        .mapToInt(handle -> Integer.parseInt(handle, 16))
                        .max())
                .hasValue(Integer.parseInt(handles.get(0), 16));
        assertThat(Set.copyOf(values(dxf, 330)))
                .filteredOn(owner -> !owner.equals("0"))
                .isSubsetOf(handles);
    }

    @Test
    void usersTextIsNoControlSequence() {
        Shape text = new Shape.Text("%%c\n0 ^J \\U+0041", new Point(0, 0), 3, Anchor.START, 0, Pen.TEXT);
        assertThat(values(Dxf.file(new Scene(50, 10, List.of(text))), 1)).contains("%%%%%%c 0 ^ J \\U+005CU+0041");
    }

    private static List<String> values(String dxf, int code) {
        List<String> lines = dxf.lines().toList();
        return IntStream.range(0, lines.size() / 2)
                .filter(i -> Integer.parseInt(lines.get(2 * i)) == code)
                .mapToObj(i -> lines.get(2 * i + 1))
                .toList();
    }
}
