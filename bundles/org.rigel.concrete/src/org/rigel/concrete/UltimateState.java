package org.rigel.concrete;

/**
 * A strain plane at failure, and the forces that it resists.
 *
 * @param faceStrain that of the more compressed face: negative when it is compressed
 * @param barStrain that of the row farthest from that face
 */
public record UltimateState(StrainPlane plane, Forces forces, double faceStrain, double barStrain) {}
