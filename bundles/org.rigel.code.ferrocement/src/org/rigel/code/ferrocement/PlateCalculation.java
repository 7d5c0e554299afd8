package org.rigel.code.ferrocement;

import org.rigel.code.ferrocement.model.FerrocementPackage;

/** A strip of a slab, wall or shell, bent across its thickness. */
public final class PlateCalculation extends FerrocementCalculation {
    public PlateCalculation() {
        super(
                Form.PLATE,
                FerrocementPackage.Literals.FERROCEMENT_PLATE,
                Bending.CHECK,
                Tension.CHECK,
                Slenderness.IN_PLANE,
                Compression.CHECK);
    }
}
