package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_MESH;
import static org.rigel.code.precast.PrecastSymbols.B_BOT;
import static org.rigel.code.precast.PrecastSymbols.B_TOP;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.STEEL_MESH;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** A ribbed slab of channel section, simply supported on top of the girders. */
public final class SlabCalculation extends MemberCalculation {
    static final List<Check> CHECKS = List.of(
            SlabSection.SECTION,
            Materials.check(BAR1),
            SlabSection.LOADS,
            Bending.OF_SLAB,
            Bending.COMPRESSION_ZONE,
            Flange.CHECK,
            Flange.MESH,
            InclinedSections.AT_SUPPORT,
            InclinedSections.WORST_SECTION,
            InclinedSections.MIDSPAN,
            InclinedSections.STRUT,
            InclinedSections.DETAILING,
            BeamDetailing.CHECK,
            Lifting.OF_MEMBER,
            Lifting.OF_LOOPS,
            Serviceability.CRACK_WIDTH,
            Serviceability.DEFLECTION,
            BeamQuantities.CHECK);

    private static final Condition TAPERED = SYMBOLS.condition(Clause.INPUT, "b_top >= b_bot");
    private static final Note PLAIN_MESH = note("reason.plain-slab-mesh");

    @Override
    public EClass elementClass() {
        return PrecastPackage.Literals.PRECAST_RIBBED_SLAB;
    }

    @Override
    public void prepare(Sheet sheet) {
        sheet.set(MEMBER, Member.SLAB);
        Inputs.requireBeside(sheet, B_TOP, B_BOT);
        Beam.validate(sheet);
        BarClass mesh = BarClass.of(sheet, STEEL_MESH);
        mesh.requireMade(sheet, BAR_MESH);
        sheet.requireInputs(HF, B_BOT, BAR_MESH, S_MESH);
        if (sheet.has(B_TOP)) {
            sheet.requireInput(B_TOP, TAPERED);
        }
        Beam.requireScope(sheet);
        Inputs.requireUnstressed(sheet, STEEL_MESH);
        if (mesh.isPlain()) {
            throw sheet.outOfScope(GUIDE.clause("2.5.2"), PLAIN_MESH);
        }
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public Design design(Search search) {
        return new BeamSearch(search).slab();
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input == B_TOP ? inputs.has(B_BOT) : input != BAR2 || inputs.has(BAR1);
    }

    @Override
    MemberViews views(Values values) {
        return new SlabViews(values);
    }
}
