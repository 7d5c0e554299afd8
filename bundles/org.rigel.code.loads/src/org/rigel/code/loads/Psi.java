package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.ALTITUDE;
import static org.rigel.code.loads.LoadsSymbols.ANNEX;
import static org.rigel.code.loads.LoadsSymbols.PSI_ACC;
import static org.rigel.code.loads.LoadsSymbols.inOwnUnit;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Text;
import org.rigel.code.loads.model.AccidentalPsi;
import org.rigel.model.Action;

/**
 * The combination factors of one variable action.
 *
 * @param row the first letter of a category, or the name of another action
 */
record Psi(String row, List<Double> factors) {
    /** The index of no factor at all: the characteristic value. */
    static final int WHOLE = -1;

    private static final Psi NONE = new Psi("", List.of(1.0, 1.0, 1.0));

    private static final DataTable TABLE = DataTable.beside(Psi.class, "psi.csv");
    private static final String HIGH_SNOW = "high-snow";
    private static final Note SNOW = note("unconfirmed.snow-psi");
    private static final Note SNOW_AS_STATED = note("departure.snow-psi");
    private static final Note SNOW_ON_HIGH = note("extension.high-snow");

    static Psi of(Values values, Action action, String category) {
        return switch (action) {
            case PERMANENT, ACCIDENTAL -> NONE;
            case IMPOSED -> ofRow(values, category.substring(0, 1));
            case SNOW -> ofRow(values, inOwnUnit(values, ALTITUDE) > 1000 ? HIGH_SNOW : action.getLiteral());
            case WIND, TEMPERATURE -> ofRow(values, action.getLiteral());
        };
    }

    private static Psi ofRow(Values values, String row) {
        return new Psi(
                row,
                Arrays.stream(TABLE.row(row).numbers(values.get(ANNEX).getLiteral()))
                        .boxed()
                        .toList());
    }

    static Clause source(Values values) {
        return isUkrainian(values) ? GUIDE.table("2.4") : EN_1990.table("A1.1");
    }

    /** The index of the factor on the main variable action in an accident. */
    static int inAccident(Values values) {
        return values.is(PSI_ACC, AccidentalPsi.PSI1) ? 1 : 2;
    }

    double get(int index) {
        return index == WHOLE ? 1 : factors.get(index);
    }

    boolean isOfRoof() {
        return row.equals("H");
    }

    Text action() {
        return row.length() == 1 ? MESSAGES.text("basis.category", row) : MESSAGES.text("basis." + row);
    }

    /** What is to be said of the factor with this index. */
    Optional<Note> caveat(Values values, int index) {
        if (!isUkrainian(values) || !row.endsWith(Action.SNOW.getLiteral()) || index == WHOLE) {
            return Optional.empty();
        }
        return Optional.of(index > 0 ? SNOW : row.equals(HIGH_SNOW) ? SNOW_ON_HIGH : SNOW_AS_STATED);
    }
}
