package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.RENUMBERED;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.DIAMETER;
import static org.rigel.code.composite.CompositeSymbols.H_SC;
import static org.rigel.code.composite.CompositeSymbols.LOAD_TO;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.SHAPE;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.composite.model.ColumnShape;
import org.rigel.code.composite.model.CompositePackage;
import org.rigel.code.composite.model.LoadPath;
import org.rigel.drawing.Sketch;

/** The interface between the steel and the concrete of a composite column, where a load comes in and beyond. */
public final class ColumnCalculation extends CompositeCalculation {
    private static final Note MEMBER = note("unchecked.column");

    private static final List<Check> CHECKS = List.of(
            Materials.check(values -> true),
            ColumnInterface.CHECK,
            ColumnStuds.RESISTANCE,
            ColumnStuds.DETAILING,
            LoadIntroduction.CHECK,
            LoadIntroduction.LINKS,
            ColumnShear.CHECK,
            ColumnShear.WEAK_AXIS);

    @Override
    public EClass elementClass() {
        return CompositePackage.Literals.COMPOSITE_LOAD_INTRODUCTION;
    }

    @Override
    public void prepare(Sheet sheet) {
        ColumnInterface.prepare(sheet);
        Materials.validate(sheet);
        if (ColumnStuds.areThere(sheet)) {
            sheet.requireInputs(DIAMETER, H_SC);
        }
        sheet.note(MEMBER).note(RENUMBERED);
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        boolean tube = ColumnInterface.isTube(inputs);
        boolean drawn = tube || !inputs.has(SECTION);
        return switch (input.name()) {
            case "section", "mu" -> !tube;
            case "h", "t_w" -> drawn;
            case "b_f" -> drawn && !inputs.is(SHAPE, ColumnShape.CIRCULAR_TUBE);
            case "t_f", "r" -> drawn && !tube;
            case "b_fb", "t_fb" -> false;
            case "b_c", "h_c", "A_sw" -> inputs.is(SHAPE, ColumnShape.ENCASED);
            case "weak_axis_shear" -> inputs.is(SHAPE, ColumnShape.PARTLY_ENCASED);
            case "phi", "eps_cs" -> inputs.is(LOAD_TO, LoadPath.CONCRETE);
            case "h_sc", "fu", "n_r" -> ColumnStuds.areThere(inputs);
            default -> true;
        };
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        ColumnSketch.draw(values, sketch, language);
    }
}
