package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN_LOADS;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.CITY;
import static org.rigel.code.precast.PrecastSymbols.S0;
import static org.rigel.code.precast.PrecastSymbols.SNOW_REGION;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;

/** The snow on the ground: as given, or else of a city, or else of a region. */
final class Snow {
    private static final DataTable CITIES = DataTable.beside(Snow.class, "snow-cities.csv");
    private static final DataTable REGIONS = DataTable.beside(Snow.class, "snow-regions.csv");
    private static final Map<String, DataTable.Row> BY_NAME = new HashMap<>();
    private static final Note FROM_TABLE = note("unconfirmed.snow");

    static {
        for (DataTable.Row row : CITIES.rows()) {
            BY_NAME.put(Spelling.folded(row.text("city")), row);
            BY_NAME.put(Spelling.folded(row.text("ukrainian")), row);
        }
    }

    private Snow() {}

    static List<String> cities() {
        return CITIES.rows().stream().map(row -> row.text("city")).toList();
    }

    static void validate(Values values) {
        if (!values.has(S0)) {
            row(values);
        }
    }

    static void take(Sheet sheet) {
        if (!sheet.keepsGiven(S0)) {
            sheet.take(
                            S0,
                            S0.unit().toBase(row(sheet).number("S0")),
                            DBN_LOADS.whole(),
                            sheet.has(CITY) ? CITY : SNOW_REGION)
                    .note(FROM_TABLE);
        }
    }

    /** A form offers the sources that no earlier one overrides. */
    static boolean applies(Symbol input, Values inputs) {
        return input == CITY ? !inputs.has(S0) : input != SNOW_REGION || !inputs.has(S0) && !inputs.has(CITY);
    }

    private static DataTable.Row row(Values values) {
        if (values.has(CITY)) {
            DataTable.Row row = BY_NAME.get(Spelling.folded(values.get(CITY)));
            if (row == null) {
                List<String> names = CITIES.rows().stream()
                        .flatMap(each -> Stream.of(each.text("city"), each.text("ukrainian")))
                        .toList();
                throw Halt.invalid(
                        CITY,
                        text(
                                "invalid.city",
                                Spelling.nearest(values.get(CITY), names).orElseThrow()));
            }
            return row;
        }
        if (!values.has(SNOW_REGION)) {
            throw Halt.invalid(S0, text("invalid.no-snow"));
        }
        return REGIONS.row(values.count(SNOW_REGION));
    }
}
