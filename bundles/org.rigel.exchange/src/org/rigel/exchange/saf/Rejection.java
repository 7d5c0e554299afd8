package org.rigel.exchange.saf;

/** Why a row cannot be used. It is expected, and carries no stack trace. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String key;
    final transient Object[] arguments;

    Rejection(String key, Object... arguments) {
        super(key, null, false, false);
        this.key = key;
        this.arguments = arguments;
    }
}
