package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.ANNEX;
import static org.rigel.code.loads.LoadsSymbols.BASIS;
import static org.rigel.code.loads.LoadsSymbols.CC;
import static org.rigel.code.loads.LoadsSymbols.K_FI;
import static org.rigel.code.loads.LoadsSymbols.K_FI_ACC;
import static org.rigel.code.loads.LoadsSymbols.SITUATION;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.loads.model.Importance;
import org.rigel.code.loads.model.Situation;

/** The factor K_FI for the consequences of failure. */
final class Reliability {
    private static final DataTable TABLE = DataTable.beside(Reliability.class, "reliability.csv");
    private static final Word<Importance> IMPORTANCE = BASIS.word("importance", Importance.class);
    private static final String ACCIDENTAL = "accidental";
    private static final Formula GIVEN_FOR_ALL = BASIS.formula(Clause.INPUT, "K_FI_acc = K_FI");

    private static final Note UNFAVOURABLE_ONLY = note("unconfirmed.unfavourable-only");
    private static final Note CATEGORIES = note("unconfirmed.importance");
    private static final Note NOT_ONE = note("departure.k-fi");
    private static final Note TRANSIENT = note("extension.transient");
    private static final Note LOW = note("warning.low-k-fi");

    private Reliability() {}

    static void take(Sheet sheet) {
        if (!sheet.keepsGiven(K_FI)) {
            sheet.take(K_FI, tabulated(sheet, sheet.get(SITUATION)), source(sheet), CC, IMPORTANCE, SITUATION);
        }
        notes(sheet).forEach(sheet::note);
    }

    static void takeAccidental(Sheet sheet) {
        if (sheet.given(K_FI)) {
            sheet.derive(GIVEN_FOR_ALL);
        } else {
            sheet.take(K_FI_ACC, tabulated(sheet, ACCIDENTAL), source(sheet), CC);
        }
    }

    static List<Note> notes(Values values) {
        List<Note> notes = new ArrayList<>();
        double tabulated = tabulated(values, values.get(SITUATION));
        if (values.get(K_FI) != 1) {
            notes.add(UNFAVOURABLE_ONLY);
        }
        if (values.given(K_FI)) {
            if (values.get(K_FI) < tabulated) {
                notes.add(LOW.with(values.get(K_FI), tabulated));
            }
        } else if (isUkrainian(values)) {
            notes.add(CATEGORIES);
            if (tabulated > 1) {
                notes.add(NOT_ONE);
            }
        } else if (values.is(SITUATION, Situation.TRANSIENT)) {
            notes.add(TRANSIENT);
        }
        return notes;
    }

    private static double tabulated(Values values, Object situation) {
        return TABLE.row(values.get(ANNEX), values.get(CC), situation)
                .number(values.get(IMPORTANCE).getLiteral());
    }

    private static Clause source(Values values) {
        return isUkrainian(values) ? GUIDE.table("2.1") : EN_1990.table("B3");
    }
}
