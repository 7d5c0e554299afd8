package org.rigel.sections;

/**
 * How an area bends about one of the axes y and z.
 *
 * @param centroid the distance of the centroid from the lowest fibre (from the leftmost, about z)
 * @param I the second moment about the centroid
 * @param Wel the elastic modulus, to the farther fibre
 * @param Wpl the plastic modulus, about the equal-area axis
 */
record Bending(double centroid, double I, double Wel, double Wpl) {}
