package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.code.steel.model.SteelPackage;
import org.rigel.drawing.Sketch;
import org.rigel.engine.Calculation;
import org.rigel.engine.Design;
import org.rigel.engine.FrameMember;
import org.rigel.engine.Search;
import org.rigel.engine.Takeoff;

/** A uniform beam, column, tie or strut. */
public final class MemberCalculation implements Calculation {
    @Override
    public EClass elementClass() {
        return SteelPackage.Literals.STEEL_MEMBER;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        sheet.set(CROSS_SECTION, CrossSections.of(sheet));
        Forces.prepare(sheet);
        Tension.validate(sheet);
        FlexuralBuckling.validate(sheet);
        LateralTorsionalBuckling.validate(sheet);
        TransverseForce.validate(sheet);
        BearingStiffener.validate(sheet);
        DeflectionLimits.validate(sheet);
        Vibration.validate(sheet);
        Unchecked.list(sheet);
    }

    @Override
    public List<Check> checks() {
        return List.of(
                SectionStep.CHECK,
                SteelMaterial.OF_MEMBER,
                Forces.SCOPE,
                Classification.CHECK,
                Torsion.CHECK,
                EffectiveWidths.FLANGE_INDUCED_BUCKLING,
                Tension.CHECK,
                SectionResistance.COMPRESSION,
                SectionResistance.BENDING_Y,
                SectionResistance.BENDING_Z,
                SectionResistance.FLANGE_HOLES,
                Shear.ALONG_Z,
                Shear.ALONG_Y,
                CombinedSection.CHECK,
                FlexuralBuckling.ABOUT_Y,
                FlexuralBuckling.ABOUT_Z,
                FlexuralBuckling.ABOUT_V,
                TorsionalBuckling.CHECK,
                FlexuralBuckling.PACKING,
                LateralTorsionalBuckling.CHECK,
                BeamColumn.ABOUT_Y,
                BeamColumn.ABOUT_Z,
                BeamColumn.BIAXIAL,
                ShearBuckling.CHECK,
                ShearBuckling.WITH_BENDING,
                TransverseForce.CHECK,
                TransverseForce.WITH_BENDING,
                BearingStiffener.CHECK,
                Deflection.OF_MEMBER,
                Vibration.WALKING,
                Vibration.FREQUENCY,
                BrittleFracture.CHECK);
    }

    @Override
    public Design design(Search search) {
        return SectionSearch.design(search);
    }

    @Override
    public List<Takeoff> takeoff(Values values) {
        return List.of(SectionStep.takeoff(values));
    }

    @Override
    public Optional<FrameMember> frameMember() {
        return Optional.of(MemberInFrame.INSTANCE);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return MemberForm.applies(input, inputs);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        MemberSketch.draw(values, sketch, language);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return MemberForm.suggestions(input);
    }
}
