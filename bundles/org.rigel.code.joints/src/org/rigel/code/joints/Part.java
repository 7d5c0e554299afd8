package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.ANNEX;
import static org.rigel.code.joints.JointSymbols.GRADE;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.Optional;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.steel.Product;
import org.rigel.steel.Strengths;

/** The steel of one part of a joint, whose strengths follow from its own thickness. */
final class Part {
    static final Part PLY = new Part("", "t");
    static final Part WEB = new Part("", "tw");
    static final Part FLANGE = new Part("", "tf");
    static final Part COLUMN = new Part("", "t_max");
    static final Part PLATE = new Part("_p", "tp");
    static final Part SUPPORT = new Part("_s", "ts");

    static final Formula EPSILON = SYMBOLS.formula(EN_1993_1_1.table("5.2"), "epsilon = sqrt(235[MPa] / fy)");

    private static final Clause CORRELATION = EN_1993_1_8.table("4.1");
    private static final DataTable WELD_FACTORS = DataTable.beside(Part.class, "weld-factors.csv");
    private static final Note NEXT_GRADE = note("extension.beta-w");

    private final Word<String> grade;
    private final Quantity fy;
    private final Strengths strengths;

    private Part(String suffix, String thickness) {
        grade = SYMBOLS.word("grade" + suffix, String.class);
        fy = SYMBOLS.quantity("fy" + suffix);
        strengths = new Strengths(grade, SYMBOLS.quantity(thickness), fy, SYMBOLS.quantity("fu" + suffix));
    }

    /** Puts the strengths on the sheet, and says why the steel is not covered, if it is not. */
    Optional<Note> take(Sheet sheet) {
        if (!sheet.has(grade)) {
            sheet.set(grade, sheet.get(GRADE));
        }
        return strengths.take(sheet, Product.OPEN, sheet.get(ANNEX));
    }

    void takeWeldFactor(Sheet sheet, Quantity beta_w) {
        int named = strengths.grade(sheet).orElseThrow().number();
        double nominal = Math.max(named, sheet.given(fy) ? sheet.get(fy) : 0);
        DataTable.Row row = WELD_FACTORS.rows().stream()
                .filter(each -> each.number("fy") >= nominal - 1e-6)
                .findFirst()
                .orElseThrow();
        sheet.take(beta_w, row.number("beta_w"), CORRELATION, grade, fy)
                .noteIf(row.number("fy") != named && named != 420, NEXT_GRADE);
    }
}
