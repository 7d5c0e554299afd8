package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsSymbols.EXPRESSION;
import static org.rigel.code.loads.LoadsSymbols.K_FI_ACC;

import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.code.loads.model.Expression;
import org.rigel.model.LimitState;

/**
 * One expression of EN 1990, as the factors that it puts on each kind of action.
 *
 * @param sup on an unfavourable permanent action
 * @param inf on a favourable one
 */
record Factoring(LimitState state, Clause clause, double sup, double inf, Variable leading, Variable accompanying) {
    private static final Clause FUNDAMENTAL = EN_1990.clause("6.4.3.2");
    private static final Clause SERVICE = EN_1990.clause("6.5.3");
    private static final Quantity G_INF = PartialFactors.S.quantity("gamma_G_inf");
    private static final Quantity G_STB = PartialFactors.S.quantity("gamma_G_inf_A");
    private static final Quantity G_SET_C = PartialFactors.S.quantity("gamma_G_C");

    /** A partial factor, and the index of the {@link Psi} that goes with it. */
    record Variable(double gamma, int psi) {}

    /** The expressions of which the worst holds. The factors of that state must be on the sheet. */
    static List<Factoring> of(LimitState state, Values values) {
        return switch (state) {
            case ULTIMATE ->
                values.is(EXPRESSION, Expression.SINGLE)
                        ? List.of(of610(values))
                        : List.of(of610a(values), of610b(values));
            case GEOTECHNICAL -> List.of(ofGround(values));
            case EQUILIBRIUM -> List.of(ofEquilibrium(values));
            case ACCIDENTAL -> List.of(ofAccident(values));
            case CHARACTERISTIC -> List.of(ofService(state, "6.14b", Psi.WHOLE, 0));
            case FREQUENT -> List.of(ofService(state, "6.15b", 1, 2));
            case QUASI_PERMANENT -> List.of(ofService(state, "6.16b", 2, 2));
        };
    }

    static Factoring of610(Values values) {
        return ofStrength(values, "6.10", PartialFactors.G_D, Psi.WHOLE);
    }

    static Factoring of610a(Values values) {
        return ofStrength(values, "6.10a", PartialFactors.G_D, 0);
    }

    static Factoring of610b(Values values) {
        return ofStrength(values, "6.10b", PartialFactors.G_XI, Psi.WHOLE);
    }

    private static Factoring ofStrength(Values values, String number, Formula sup, int leadingPsi) {
        double gamma = values.get(PartialFactors.Q_D.target());
        return new Factoring(
                LimitState.ULTIMATE,
                FUNDAMENTAL.equation(number),
                values.get(sup.target()),
                values.get(G_INF),
                new Variable(gamma, leadingPsi),
                new Variable(gamma, 0));
    }

    private static Factoring ofGround(Values values) {
        double gamma = values.get(PartialFactors.Q_GEO.target());
        return new Factoring(
                LimitState.GEOTECHNICAL,
                PartialFactors.SET_C.equation("6.10"),
                values.get(PartialFactors.G_GEO.target()),
                values.get(G_SET_C),
                new Variable(gamma, Psi.WHOLE),
                new Variable(gamma, 0));
    }

    private static Factoring ofEquilibrium(Values values) {
        return new Factoring(
                LimitState.EQUILIBRIUM,
                PartialFactors.SET_A.equation("6.10"),
                values.get(PartialFactors.G_DST.target()),
                values.get(G_STB),
                new Variable(values.get(PartialFactors.Q_DST.target()), Psi.WHOLE),
                new Variable(values.get(PartialFactors.QI_DST.target()), 0));
    }

    private static Factoring ofAccident(Values values) {
        double gamma = values.get(K_FI_ACC);
        return new Factoring(
                LimitState.ACCIDENTAL,
                EN_1990.clause("6.4.3.3").equation("6.11b"),
                values.get(PartialFactors.G_ACC.target()),
                1,
                new Variable(gamma, Psi.inAccident(values)),
                new Variable(gamma, 2));
    }

    private static Factoring ofService(LimitState state, String number, int leadingPsi, int otherPsi) {
        return new Factoring(
                state, SERVICE.equation(number), 1, 1, new Variable(1, leadingPsi), new Variable(1, otherPsi));
    }

    /** False where every variable action is factored alike. */
    boolean hasLeader() {
        return !leading.equals(accompanying);
    }

    /** The factor on an unfavourable accidental action. */
    double accidental() {
        return leading.gamma();
    }
}
