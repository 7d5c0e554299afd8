package org.rigel.code.loads;

import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Numbers;
import org.rigel.code.loads.model.AccidentalPsi;
import org.rigel.code.loads.model.ConsequenceClass;
import org.rigel.code.loads.model.Expression;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.Situation;
import org.rigel.engine.column.Columns;
import org.rigel.model.Annex;

/** The columns of the design basis, which the other types share. */
final class LoadsSymbols {
    static final Symbols BASIS = Columns.symbols(LoadsPackage.Literals.LOAD_BASIS)
            .with("", "K_FI_acc")
            .with(Boolean.class, "required");

    static final Word<Annex> ANNEX = BASIS.word("annex", Annex.class);
    static final Word<ConsequenceClass> CC = BASIS.word("cc", ConsequenceClass.class);
    static final Word<Situation> SITUATION = BASIS.word("situation", Situation.class);
    static final Word<Expression> EXPRESSION = BASIS.word("expression", Expression.class);
    static final Word<AccidentalPsi> PSI_ACC = BASIS.word("psi_acc", AccidentalPsi.class);
    static final Word<Boolean> REQUIRED = BASIS.flag("required");
    static final Quantity K_FI = BASIS.quantity("K_FI");
    static final Quantity K_FI_ACC = BASIS.quantity("K_FI_acc");
    static final Quantity ALTITUDE = BASIS.quantity("altitude");

    private LoadsSymbols() {}

    /** The columns of one type, with the symbols of the basis. */
    static Symbols symbolsOf(EClass type) {
        return Columns.symbols(type).with(BASIS);
    }

    static boolean isUkrainian(Values values) {
        return values.is(ANNEX, Annex.UA);
    }

    /** A value in its symbol's own unit, as tables are written. */
    static double inOwnUnit(Values values, Quantity quantity) {
        return Numbers.withoutNoise(quantity.unit().fromBase(values.get(quantity)));
    }
}
