package org.rigel.calc.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTableTest {
    private final DataTable table = DataTable.beside(DataTableTest.class, "grades.csv");

    @Test
    void rowsAreFoundByTheirFirstCells() {
        assertThat(table.rows()).hasSize(3);
        assertThat(table.rows("A")).extracting(row -> row.text("t")).containsExactly("10", "20");
        assertThat(table.row("A", 20).number("f")).isEqualTo(-2.5e-3);
        assertThat(table.row("B").text("grade")).isEqualTo("B");
        assertThat(table.row("B").numbers("sizes")).containsExactly(4, 6.5);
        assertThat(table.column("t")).containsExactly(10, 20, 10);
        assertThat(table.rows()).extracting(row -> row.has("sizes")).containsExactly(false, false, true);
    }

    @Test
    void whatTheTableLacksIsNeverReadAsANumber() {
        assertThatIllegalArgumentException().isThrownBy(() -> table.row("B", 20));
        assertThatIllegalArgumentException().isThrownBy(() -> table.row("A").number("sizes"));
        assertThatIllegalArgumentException().isThrownBy(() -> table.row("A").text("fu"));
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "1, 10", "2, 15", "3, 20", "4, 17", "7, 8", "9, 8", "NaN, NaN"})
    void interpolationIsLinearAndStopsAtTheEnds(double x, Double expected) {
        Double found = Interpolation.linear(new double[] {1, 3, 7}, new double[] {10, 20, 8}, x);
        assertThat(found).isEqualTo(expected);
    }
}
