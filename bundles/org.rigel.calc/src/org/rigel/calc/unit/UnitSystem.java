package org.rigel.calc.unit;

/**
 * The units in which forces and stresses are shown.
 *
 * @noreference It is no part of the API.
 */
public enum UnitSystem {
    SI,
    TONNE_FORCE;

    /** The unit that stands for a declared one in this system. */
    public Unit shown(Unit declared) {
        if (this == SI || declared.dimension().force() == 0) {
            return declared;
        }
        return Unit.of(declared.name()
                .replace("kN", "tf")
                .replace("kPa", "tf/m2")
                .replace("MPa", declared.name().equals("MPa") ? "kgf/cm2" : "MPa"));
    }
}
