package org.rigel.drawing.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rigel.drawing.Scene;

class SheetFormatTest {
    private static final Scene SHEET = new Scene(841, 594, List.of());

    @Test
    void theNameGivesTheFormat() {
        assertThat(SheetFormat.of(Path.of("a.b.DXF"))).hasValue(SheetFormat.DXF);
        assertThat(SheetFormat.of(Path.of("pdf"))).isEmpty();
    }

    @Test
    void onlySeveralSheetsInAFormatForOneAreNumbered() throws IOException {
        assertThat(SheetFormat.SVG
                        .files(Path.of("d/a.b.svg"), List.of(SHEET, SHEET), "")
                        .keySet())
                .containsExactly(Path.of("d/a.b-1.svg"), Path.of("d/a.b-2.svg"));
        assertThat(SheetFormat.DXF.files(Path.of("a.dxf"), List.of(SHEET), "")).containsOnlyKeys(Path.of("a.dxf"));
        assertThat(SheetFormat.PDF.files(Path.of("a.pdf"), List.of(SHEET, SHEET), ""))
                .containsOnlyKeys(Path.of("a.pdf"));
    }
}
