package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR2_LENGTH;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.engine.Design;
import org.rigel.engine.Peak;
import org.rigel.engine.Search;

/** A rectangular girder, simply supported on the corbels of columns. */
public final class GirderCalculation extends MemberCalculation {
    static final List<Check> CHECKS = List.of(
            Materials.check(BAR1),
            GirderSection.LOADS,
            GirderSection.SECTION,
            Bending.OF_GIRDER,
            Bending.COMPRESSION_ZONE,
            InclinedSections.AT_SUPPORT,
            InclinedSections.WORST_SECTION,
            InclinedSections.MIDSPAN,
            InclinedSections.STRUT,
            InclinedSections.DETAILING,
            BeamDetailing.CHECK,
            Lifting.OF_MEMBER,
            Lifting.OF_LOOPS,
            Curtailment.CHECK,
            BeamQuantities.CHECK);

    private static final Note NOT_CHECKED = note("unchecked.girder");

    @Override
    public EClass elementClass() {
        return PrecastPackage.Literals.PRECAST_GIRDER;
    }

    @Override
    public void prepare(Sheet sheet) {
        sheet.set(MEMBER, Member.GIRDER);
        if (sheet.has(BAR2_LENGTH) && !(Inputs.isOwn(sheet, BAR2) && sheet.acts(BAR2))) {
            throw sheet.invalid(BAR2_LENGTH, text("invalid.without", BAR2.name()));
        }
        Beam.validate(sheet);
        Beam.requireScope(sheet.requireInputs(B));
        sheet.note(NOT_CHECKED);
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public List<Peak> peaks() {
        return List.of(Curtailment.LONGEST);
    }

    @Override
    public Design design(Search search) {
        return new BeamSearch(search).girder();
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input == BAR2_LENGTH ? inputs.acts(BAR2) : input != BAR2 || inputs.has(BAR1);
    }

    @Override
    MemberViews views(Values values) {
        return new GirderViews(values);
    }
}
