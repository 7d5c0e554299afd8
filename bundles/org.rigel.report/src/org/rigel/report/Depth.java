package org.rigel.report;

/** How much of each element a report shows. Verdicts and all that stands beside them are in every depth. */
public enum Depth {
    /** The summary alone. */
    SUMMARY,
    /** Each element with its inputs, and the calculation of the checks that govern or do not pass. */
    GOVERNING,
    FULL
}
