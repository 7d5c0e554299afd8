package org.rigel.sections;

/** Dimensions that make no section. The caller words the error for the user from its fault and size. */
public final class ProfileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Fault fault;
    private final Size size;

    ProfileException(Fault fault, Size size) {
        super(fault + ": " + size.symbol());
        this.fault = fault;
        this.size = size;
    }

    /** What is wrong. */
    public Fault fault() {
        return fault;
    }

    /** The dimension to blame. */
    public Size size() {
        return size;
    }
}
