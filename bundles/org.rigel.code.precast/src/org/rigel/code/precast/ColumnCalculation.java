package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.HC;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.S_W;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** An inner ground-floor column of a braced building. */
public final class ColumnCalculation extends MemberCalculation {
    static final List<Check> CHECKS = List.of(
            ColumnDetailing.SECTION,
            Materials.check(BAR),
            TakeDown.CHECK,
            Compression.CHECK,
            ColumnDetailing.BARS,
            ColumnDetailing.TIES,
            ColumnDetailing.QUANTITIES);

    private static final Note BRACED = note("unchecked.sway");
    private static final Note NOT_CHECKED = note("unchecked.column");
    private static final Note DIAMETERS = note("unconfirmed.bars");

    @Override
    public EClass elementClass() {
        return PrecastPackage.Literals.PRECAST_COLUMN;
    }

    @Override
    public void prepare(Sheet sheet) {
        sheet.set(MEMBER, Member.COLUMN);
        ConcreteClass.of(sheet);
        BarClass.of(sheet, STEEL).requireMade(sheet, BAR);
        BarClass.of(sheet, STEEL_W).requireMade(sheet, BAR_W);
        Inputs.requireBeside(sheet, HC, BC);
        if (sheet.count(N_BARS) % 4 != 0) {
            throw sheet.invalid(N_BARS, text("invalid.bar-count"));
        }
        TakeDown.validate(sheet);
        Inputs.requireGuideScope(sheet.requireInputs(BC, BAR, BAR_W, S_W), STEEL_W);
        sheet.note(BRACED).note(NOT_CHECKED).note(DIAMETERS);
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public Design design(Search search) {
        return new ColumnSearch(search).design();
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input == HC ? inputs.has(BC) : TakeDown.applies(input, inputs);
    }

    @Override
    MemberViews views(Values values) {
        return new ColumnViews(values, 0);
    }
}
