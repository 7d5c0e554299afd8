package org.rigel.code.loads;

import java.util.List;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/** Loads that take one factor: a source of permanent load, an imposed part, or an alternative of another action. */
record Part(Action action, Psi psi, List<Integer> loads) {
    /** A part with its factors. */
    record Factored(Part part, double gamma, double psi) {
        double factor() {
            return gamma * psi;
        }

        double effect(double[] effects) {
            return factor() * part.effect(effects);
        }
    }

    double effect(double[] effects) {
        double sum = 0;
        for (int load : loads) {
            sum += effects[load];
        }
        return sum;
    }

    Factored times(double gamma) {
        return new Factored(this, gamma, 1);
    }

    Factored times(Factoring.Variable variable) {
        return new Factored(this, variable.gamma(), psi.get(variable.psi()));
    }

    /** For equilibrium a source is split, so that what overturns is not set off against what holds. */
    List<Part> portions(Factoring factoring) {
        return factoring.state() == LimitState.EQUILIBRIUM
                ? loads.stream()
                        .map(load -> new Part(action, psi, List.of(load)))
                        .toList()
                : List.of(this);
    }

    boolean isWeather() {
        return action == Action.SNOW || action == Action.WIND;
    }
}
