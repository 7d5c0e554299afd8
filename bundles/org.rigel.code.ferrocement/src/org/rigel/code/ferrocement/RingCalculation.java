package org.rigel.code.ferrocement;

import org.rigel.code.ferrocement.model.FerrocementPackage;

/** A tube, pole or column of ring section. */
public final class RingCalculation extends FerrocementCalculation {
    public RingCalculation() {
        super(
                Form.RING,
                FerrocementPackage.Literals.FERROCEMENT_RING,
                RingStrength.BENDING,
                RingStrength.TENSION,
                Slenderness.IN_PLANE,
                RingStrength.COMPRESSION);
    }
}
