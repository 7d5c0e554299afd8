package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE_CLASS;
import static org.rigel.code.ferrocement.FerrocementSymbols.EB;
import static org.rigel.code.ferrocement.FerrocementSymbols.GROUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.HEAT_CURED;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.calc.text.Spelling;
import org.rigel.code.ferrocement.model.ConcreteGroup;
import org.rigel.code.ferrocement.model.LoadDuration;

/** The classes and groups of fine-grained concrete, and their design values. */
final class Concrete {
    static final List<String> CLASSES = IntStream.concat(
                    IntStream.rangeClosed(2, 12).map(i -> 5 * i), IntStream.of(70, 80, 90, 100))
            .mapToObj(number -> "B" + number)
            .toList();

    private static final Map<String, Integer> NUMBERS = CLASSES.stream()
            .collect(Collectors.toUnmodifiableMap(Spelling::folded, name -> Integer.valueOf(name.substring(1))));
    private static final DataTable TABLE = DataTable.beside(Concrete.class, "concrete.csv");
    private static final DataTable GROUPS = DataTable.beside(Concrete.class, "groups.csv");
    private static final double[] STRENGTHS = TABLE.column("B");

    private static final Symbols S = SYMBOLS.with(
                    "MPa", "Rbt_table:R_bt,tab Rbt_ser_table:R_bt,ser,tab Eb_table:E_b,tab")
            .with("", "gamma_b1");
    private static final Clause VALUES = SP_63.clause("6.1");
    private static final Word<LoadDuration> DURATION = S.word("duration", LoadDuration.class);
    private static final Quantity HUMIDITY = S.quantity("humidity");
    private static final Quantity K_T = S.quantity("k_t");
    private static final Quantity RB0 = S.quantity("Rb0");
    private static final Quantity GAMMA_B = S.quantity("gamma_b");
    private static final Quantity GAMMA_B1 = S.quantity("gamma_b1");
    private static final Quantity PHI_CR = S.quantity("phi_cr");
    private static final Quantity RBT_TABLE = S.quantity("Rbt_table");
    private static final Quantity RBT_SER_TABLE = S.quantity("Rbt_ser_table");
    private static final Quantity EB_TABLE = S.quantity("Eb_table");

    private static final Note SECOND_HAND = note("unconfirmed.sp-63");
    private static final Note FINE_SAND = note("unconfirmed.fine-sand");
    private static final Note LIFTS = note("unconfirmed.lifts");
    private static final Note LETTERS = note("departure.groups");

    private static final Formula RBT0 = S.formula(VALUES, "Rbt0 = k_t * Rbt_table");
    private static final Formula RBT_SER = S.formula(VALUES, "Rbt_ser = k_t * Rbt_ser_table");
    private static final Formula STEAM_CURED = S.formula(VALUES, "Eb = 0.89 * Eb_table");
    private static final Formula RB = S.formula(VALUES, "Rb = Rb0 * gamma_b1 * gamma_b");
    private static final Formula RBT = S.formula(SP_96.table("3"), "Rbt = Rbt0 * gamma_b1 * (1 + 0.2 * stress_ratio)");
    private static final Condition HUMID = S.condition(VALUES, "humidity > 75[%]");
    private static final Condition DRY = S.condition(VALUES, "humidity < 40[%]");

    private Concrete() {}

    /** The number in the name of the class: its cube strength in MPa. */
    static int number(Values values) {
        Integer number = NUMBERS.get(Spelling.folded(values.get(CONCRETE)));
        if (number == null) {
            throw Halt.invalid(CONCRETE, MESSAGES.text("invalid.class", String.join(", ", CLASSES)));
        }
        return number;
    }

    static double ofGroup(Values values, String column) {
        return GROUPS.row(values.get(GROUP)).number(column);
    }

    /** A tabulated strength, between the classes. */
    static double at(double cubeStrength, String column) {
        return Interpolation.linear(STRENGTHS, TABLE.column(column), cubeStrength);
    }

    static boolean isLongLoaded(Values values) {
        return values.is(DURATION, LoadDuration.LONG);
    }

    static void take(Sheet sheet) {
        DataTable.Row row = TABLE.row(sheet.count(CONCRETE_CLASS));
        sheet.note(SECOND_HAND)
                .noteIf(sheet.is(GROUP, ConcreteGroup.FINE_SAND), FINE_SAND)
                .noteIf(!sheet.is(GROUP, ConcreteGroup.COARSE_SAND), LETTERS)
                .noteIf(sheet.get(GAMMA_B) < 1, LIFTS)
                .take(K_T, ofGroup(sheet, "k_t"), VALUES, GROUP);
        if (!sheet.keepsGiven(RB0)) {
            sheet.take(RB0, row.number("Rb"), VALUES, CONCRETE);
        }
        if (!sheet.keepsGiven(RBT0.target())) {
            sheet.take(RBT_TABLE, row.number("Rbt"), VALUES, CONCRETE).derive(RBT0);
        }
        if (!sheet.keepsGiven(RBT_SER.target())) {
            sheet.take(RBT_SER_TABLE, row.number("Rbt_ser"), VALUES, CONCRETE).derive(RBT_SER);
        }
        if (!sheet.keepsGiven(EB)) {
            modulus(sheet, row);
        }
        String creep = sheet.holds(HUMID) ? "phi_humid" : sheet.holds(DRY) ? "phi_dry" : "phi_normal";
        sheet.take(GAMMA_B1, isLongLoaded(sheet) ? 0.9 : 1, VALUES, DURATION)
                .derive(RB)
                .derive(RBT)
                .take(PHI_CR, row.number(creep), VALUES, CONCRETE, HUMIDITY);
    }

    private static void modulus(Sheet sheet, DataTable.Row row) {
        boolean autoclaved = sheet.is(GROUP, ConcreteGroup.AUTOCLAVED);
        double modulus = row.number(autoclaved ? "Eb_autoclaved" : "Eb");
        if (sheet.is(HEAT_CURED) && !autoclaved) {
            sheet.take(EB_TABLE, modulus, VALUES, CONCRETE, GROUP).derive(STEAM_CURED);
        } else {
            sheet.take(EB, modulus, VALUES, CONCRETE, GROUP);
        }
    }
}
