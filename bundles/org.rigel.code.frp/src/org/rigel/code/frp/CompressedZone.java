package org.rigel.code.frp;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The formulas of a block of concrete at the stress Rb: in a rectangle, in a flange, or reaching into the web. */
final class CompressedZone {
    private final Condition inFlange;
    private final List<Formula> ofRectangle;
    private final List<Formula> ofFlange;
    private final List<Formula> ofWeb;

    private CompressedZone(Symbols symbols, Clause clause, String inFlange, String[] oneWidth, String... twoWidths) {
        this.inFlange = symbols.condition(clause, inFlange);
        ofFlange =
                Stream.of(oneWidth).map(text -> symbols.formula(clause, text)).toList();
        ofRectangle = Stream.of(oneWidth)
                .map(text -> symbols.formula(clause, text.replace("b_f", "b")))
                .toList();
        ofWeb = Stream.of(twoWidths)
                .map(text -> symbols.formula(Clause.MECHANICS, text))
                .toList();
    }

    /** Derives the depth of the block that balances a force. The web is taken to go on below the section. */
    static CompressedZone balancing(Symbols symbols, Clause clause, String force, String depth) {
        return new CompressedZone(
                symbols,
                clause,
                force + " <= Rb * b_f * h_f",
                new String[] {depth + " = " + force + " / (Rb * b_f)"},
                depth + " = (" + force + " - Rb * (b_f - b) * h_f) / (Rb * b)");
    }

    /** Derives the area of a block of some depth, and the depth of its centroid. */
    static CompressedZone measuring(Symbols symbols, Clause clause, String depth, String area, String centroid) {
        return new CompressedZone(
                symbols,
                clause,
                depth + " <= h_f",
                new String[] {area + " = b_f * " + depth, centroid + " = " + depth + " / 2"},
                area + " = b * " + depth + " + (b_f - b) * h_f",
                centroid + " = (b * " + depth + "^2 + (b_f - b) * h_f^2) / (2 * " + area + ")");
    }

    void derive(Sheet sheet) {
        List<Formula> formulas = !Geometry.isTee(sheet) ? ofRectangle : sheet.branch(inFlange) ? ofFlange : ofWeb;
        formulas.forEach(sheet::derive);
    }
}
