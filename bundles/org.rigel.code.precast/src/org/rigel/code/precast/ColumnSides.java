package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;

/** The sides of a column, and how deep it stands in its socket. The column and its foundation must agree on both. */
final class ColumnSides {
    private static final Symbols S = SYMBOLS.with("", "k_bar");
    private static final Quantity K_BAR = S.quantity("k_bar");
    private static final Clause SOCKET = GUIDE.clause("5.2, 5.3");
    private static final Formula SQUARE = S.formula(Clause.INPUT, "hc = bc");
    private static final Formula LESSER = S.formula(Clause.MECHANICS, "thin = min(bc, hc)");
    private static final Formula GREATER = S.formula(Clause.MECHANICS, "thick = max(bc, hc)");
    private static final String EMBEDMENT = "h_embed = 50[mm] * ceil(max(k_embed * thick, k_bar * #) / 50[mm])";
    private static final Note READING = note("departure.socket");
    private static final Formula OF_COLUMN =
            S.formula(SOCKET, EMBEDMENT.replace("#", "bar")).noting(READING);
    private static final Formula OF_PAD =
            S.formula(SOCKET, EMBEDMENT.replace("#", "bar_col")).noting(READING);

    private ColumnSides() {}

    static Sheet derive(Sheet sheet) {
        return sheet.deriveUnlessGiven(SQUARE).derive(LESSER).derive(GREATER);
    }

    static Sheet deriveEmbedment(Sheet sheet, Word<String> steel) {
        return sheet.take(K_BAR, BarClass.of(sheet, steel).name().equals("A500") ? 22 : 18, SOCKET, steel)
                .derive(sheet.is(MEMBER, Member.PAD) ? OF_PAD : OF_COLUMN);
    }
}
