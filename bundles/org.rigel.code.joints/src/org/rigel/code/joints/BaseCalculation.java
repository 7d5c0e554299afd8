package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.SECTION;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TP;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Shape;

/** What both column bases share: an I column centred on a plate, on grout and concrete. */
abstract class BaseCalculation extends JointCalculation {
    private static final Note COLUMN = note("unchecked.column");
    private static final Note FOUNDATION = note("unchecked.foundation");
    private static final Note STIFFNESS = note("unchecked.base-stiffness");
    private static final Note CONTACT = note("info.contact");

    private static final Formula THICKEST = SYMBOLS.formula(Clause.MECHANICS, "t_max = max(tf, tw)");
    private static final List<Demand> ON_PLATE = List.of(
            new Demand(SYMBOLS, "hp", "hp >= h", "invalid.small-plate"),
            new Demand(SYMBOLS, "bp", "bp >= b", "invalid.small-plate"));

    BaseCalculation(EClass elementClass) {
        super(elementClass, Sizing.BASE_PLATE, Part.COLUMN, Part.PLATE);
    }

    @Override
    void validate(Sheet sheet) {
        Profiles.takeI(sheet);
        if (sheet.has(BOLT)) {
            Bolt.take(sheet);
        }
        Demand.enforceAll(sheet.requireInputs(TP).derive(THICKEST), ON_PLATE);
        Foundation.validate(sheet);
    }

    @Override
    void delimit(Sheet sheet) {
        sheet.note(COLUMN).note(FOUNDATION).note(STIFFNESS).note(CONTACT);
    }

    @Override
    void draw(Drafter drafter) {
        BaseSketch.draw(drafter);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "bolt_class", "cut_thread", "n_anchors", "Va_Rd", "Na_Rd", "e1", "p2" -> inputs.has(BOLT);
            default -> super.applies(input, inputs);
        };
    }

    @Override
    public List<String> suggestions(Symbol input) {
        if (input == Foundation.CONCRETE) {
            return Foundation.classes();
        }
        return input == SECTION ? Catalogue.names(Shape.ROLLED_I) : super.suggestions(input);
    }
}
