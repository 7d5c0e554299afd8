package org.rigel.calc;

/**
 * One change to a text of the source. A template that is parsed for several parts or axes has it in each, as it would
 * a slip of typing; {@code key} is what they share, and {@code statement} is the first of them.
 */
record Mutant(String key, String file, int line, String statement, String change) {
    String place() {
        return file + ":" + line + "  " + statement;
    }
}
