package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.M_STEEL;
import static org.rigel.code.precast.PrecastSymbols.PIECES;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** All the steel of one member. Its mass, its views and its schedules come from this one list. */
final class Pieces {
    private static final Symbols S = SYMBOLS.with("kg", "m_pos");
    private static final Quantity M_POS = S.quantity("m_pos");
    private static final Formula MEMBER_MASS = S.formula(PRACTICE, "m_element = 2500[kg/m3] * V_concrete");

    private final List<Piece> all = new ArrayList<>();

    /** Adds the next position. */
    Pieces add(Piece.Role role, Piece.Assembly assembly, BarClass steel, double diameter, double length, int count) {
        all.add(new Piece(all.size() + 1, role, assembly, steel, diameter, length, count));
        return this;
    }

    List<Piece> all() {
        return Collections.unmodifiableList(all);
    }

    Piece get(Piece.Role role) {
        return all.stream().filter(piece -> piece.role() == role).findFirst().orElseThrow();
    }

    /** The cages and meshes, in the order of their positions. */
    List<Piece.Assembly> assemblies() {
        return all.stream()
                .map(Piece::assembly)
                .filter(assembly -> !assembly.equals(Piece.Assembly.LOOSE))
                .distinct()
                .toList();
    }

    List<Piece> of(Piece.Assembly assembly) {
        return all.stream().filter(piece -> piece.assembly().equals(assembly)).toList();
    }

    double mass() {
        return all.stream().mapToDouble(Piece::massInMember).sum();
    }

    /** Ends the step {@code quantities}. Of several load cases, the one that needs most steel is reported. */
    void putOn(Sheet sheet) {
        for (Piece piece : all) {
            sheet.take(
                    M_POS,
                    piece.massInMember(),
                    PRACTICE,
                    text(
                            "basis.position",
                            piece.position(),
                            piece.countInMember(),
                            piece.diameter(),
                            piece.steel().name(),
                            piece.length()));
        }
        sheet.set(PIECES, this)
                .take(M_STEEL, mass(), PRACTICE, text("basis.all-positions"))
                .derive(MEMBER_MASS)
                .rank(mass());
    }
}
