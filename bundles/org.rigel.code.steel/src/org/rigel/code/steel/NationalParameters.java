package org.rigel.code.steel;

import static org.rigel.code.steel.SteelSymbols.ANNEX;

import java.util.List;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.model.Annex;

/** The values that an annex gives to the nationally determined parameters. */
record NationalParameters(double lambda_LT0, double beta_LT, double lambda_c0) {
    private static final DataTable TABLE = DataTable.beside(NationalParameters.class, "annexes.csv");
    private static final List<NationalParameters> BY_ANNEX = Annex.VALUES.stream()
            .map(TABLE::row)
            .map(row ->
                    new NationalParameters(row.number("lambda_LT0"), row.number("beta_LT"), row.number("lambda_c0")))
            .toList();

    static NationalParameters of(Values values) {
        return BY_ANNEX.get(values.get(ANNEX).ordinal());
    }
}
