package org.rigel.code.ferrocement;

import org.rigel.code.ferrocement.model.FerrocementPackage;

/** A rectangular, T or I section, or a trough, box or fold that is reduced to one. */
public final class BeamCalculation extends FerrocementCalculation {
    public BeamCalculation() {
        super(
                Form.BEAM,
                FerrocementPackage.Literals.FERROCEMENT_BEAM,
                Bending.CHECK,
                Tension.CHECK,
                Slenderness.IN_PLANE,
                Slenderness.LATERAL,
                Compression.CHECK);
    }
}
