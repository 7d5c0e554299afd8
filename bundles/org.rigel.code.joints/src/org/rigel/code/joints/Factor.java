package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1992_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.UKRAINIAN_ANNEX;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.ANNEX;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.function.ToDoubleFunction;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.data.DataTable;
import org.rigel.model.Annex;
import org.rigel.steel.PartialFactors;

/** The nationally determined parameters that joints use. */
enum Factor {
    GAMMA_M0("gamma_M0", EN_1993_1_1.clause("6.1"), PartialFactors::gamma_M0),
    GAMMA_M1("gamma_M1", EN_1993_1_1.clause("6.1"), PartialFactors::gamma_M1),
    GAMMA_M2("gamma_M2"),
    GAMMA_M3("gamma_M3"),
    GAMMA_M3_SER("gamma_M3_ser"),
    GAMMA_M7("gamma_M7"),
    GAMMA_C("gamma_c", EN_1992_1_1.clause("2.4.2.4")),
    ALPHA_CC("alpha_cc", EN_1992_1_1.clause("3.1.6"));

    private static final Note RECOMMENDED_M7 = note("unconfirmed.gamma-m7");
    private static final Note RECOMMENDED_C = note("unconfirmed.gamma-c");

    private final Quantity symbol;
    private final Clause recommended;
    private final Clause ukrainian;
    private final double[] byAnnex;

    /** A factor of joints. */
    Factor(String name) {
        this(name, EN_1993_1_8.table("2.1"), UKRAINIAN_ANNEX.clause("2.2(2)"));
    }

    /** A factor of concrete, whose Ukrainian value is known from the worked bases. */
    Factor(String name, Clause recommended) {
        this(name, recommended, GUIDE.clause("11.1"));
    }

    Factor(String name, Clause recommended, Clause ukrainian) {
        this.symbol = SYMBOLS.quantity(name);
        this.recommended = recommended;
        this.ukrainian = ukrainian;
        DataTable table = DataTable.beside(Factor.class, "annexes.csv");
        this.byAnnex = Annex.VALUES.stream()
                .mapToDouble(annex -> table.row(annex).number(name))
                .toArray();
    }

    Factor(String name, Clause clause, ToDoubleFunction<PartialFactors> ofMembers) {
        this.symbol = SYMBOLS.quantity(name);
        this.recommended = clause;
        this.ukrainian = clause;
        this.byAnnex = Annex.VALUES.stream()
                .map(PartialFactors::of)
                .mapToDouble(ofMembers)
                .toArray();
    }

    Sheet take(Sheet sheet) {
        Annex annex = sheet.get(ANNEX);
        return sheet.take(symbol, byAnnex[annex.ordinal()], annex == Annex.UA ? ukrainian : recommended, ANNEX)
                .noteIf(annex == Annex.EN && this == GAMMA_M7, RECOMMENDED_M7)
                .noteIf(annex == Annex.EN && this == GAMMA_C, RECOMMENDED_C);
    }
}
