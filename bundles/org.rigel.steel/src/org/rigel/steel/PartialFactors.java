package org.rigel.steel;

import java.util.List;
import org.rigel.calc.data.DataTable;
import org.rigel.model.Annex;

/** The partial factors of EN 1993-1-1 6.1 under one annex. */
public record PartialFactors(double gamma_M0, double gamma_M1, double gamma_M2) {
    private static final DataTable TABLE = DataTable.beside(PartialFactors.class, "partial-factors.csv");
    private static final List<PartialFactors> BY_ANNEX = Annex.VALUES.stream()
            .map(TABLE::row)
            .map(row -> new PartialFactors(row.number("gamma_M0"), row.number("gamma_M1"), row.number("gamma_M2")))
            .toList();

    public static PartialFactors of(Annex annex) {
        return BY_ANNEX.get(annex.ordinal());
    }
}
