package org.rigel.analysis.sparse;

/**
 * A dense symmetric term of a matrix, which joins the equations of two vertices, or of one given twice.
 *
 * @param equations that of each row; a row with a negative one is left out
 * @param values row by row
 */
public record Block(int first, int second, int[] equations, double[] values) {}
