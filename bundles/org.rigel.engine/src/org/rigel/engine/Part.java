package org.rigel.engine;

/**
 * An ordinary element that the design of another gives, for the user to edit and check again.
 *
 * @param name follows the name of the element that it is a part of
 */
public record Part(ElementType type, String name, Choice values) {}
