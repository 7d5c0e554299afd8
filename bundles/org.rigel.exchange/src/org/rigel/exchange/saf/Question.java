package org.rigel.exchange.saf;

import java.util.List;
import org.rigel.calc.text.Text;

/**
 * An input to ask the user for.
 *
 * @param assumed what holds with no answer; empty where the members are then not covered
 * @param choices the possible answers, or the likely ones
 */
public record Question(Input input, Text why, String assumed, List<String> choices) {}
