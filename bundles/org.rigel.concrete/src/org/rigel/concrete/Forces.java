package org.rigel.concrete;

/** An axial force, positive in tension, and a moment, positive when it stretches the bottom. */
public record Forces(double axial, double moment) {
    public static final Forces NONE = new Forces(0, 0);

    public Forces plus(Forces other) {
        return new Forces(axial + other.axial, moment + other.moment);
    }

    public Forces times(double factor) {
        return new Forces(factor * axial, factor * moment);
    }

    /** Zero when the two have one line of action; it changes sign as the other passes that line. */
    double cross(Forces other) {
        return axial * other.moment - moment * other.axial;
    }

    /** The multiple of these forces that is nearest to the other. The lever makes moments comparable with forces. */
    double factorTo(Forces other, double lever) {
        double weight = 1 / (lever * lever);
        return (axial * other.axial + weight * moment * other.moment) / (axial * axial + weight * moment * moment);
    }

    /** Whether the other differs from these by no more than a millionth of their size. */
    boolean balances(Forces other, double lever) {
        double difference = Math.abs(axial - other.axial) * lever + Math.abs(moment - other.moment);
        return difference <= 1e-6 * (Math.abs(axial) * lever + Math.abs(moment));
    }
}
