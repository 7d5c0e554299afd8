package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.loads.model.Category;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.Serviceability;
import org.rigel.engine.Combinations;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/** Characteristic effects in, design values out. */
public final class CombinationCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_COMBINATION)
            .with(
                    "",
                    "Ed_max Ed_min Ed_610:E_d,6.10 Ed_610a:E_d,6.10a Ed_610b:E_d,6.10b Ed_geo_max Ed_geo_min Ed_dst Ed_stb")
            .with("", "Ed_acc_max Ed_acc_min E_char_max E_char_min E_freq_max E_freq_min E_qp_max E_qp_min")
            .with(String.class, "expression_max expression_min leading_max leading_min");

    private static final Map<Action, Series<Double>> COLUMNS = Action.VALUES.stream()
            .collect(Collectors.toMap(
                    action -> action, action -> S.series("E_" + Effects.letter(action), Double.class)));
    private static final Series<Category> CATEGORY = S.series("category", Category.class);
    private static final Word<String> UNIT = S.word("unit", String.class);
    private static final Word<Boolean> OVERTURNING = S.flag("equilibrium");
    private static final Word<Serviceability> COMPARED = S.word("sls", Serviceability.class);
    private static final Quantity R_D = S.quantity("R_d");
    private static final Quantity C_D = S.quantity("C_d");
    private static final Quantity ED_DST = S.quantity("Ed_dst");
    private static final Quantity ED_STB = S.quantity("Ed_stb");

    private static final Clause STRENGTH = EN_1990.clause("6.4.2(3)").equation("6.8");
    private static final Clause BALANCE = EN_1990.clause("6.4.2(1)");
    private static final Clause SERVICE = EN_1990.clause("6.5.1").equation("6.13");

    /** The two extremes under one limit state, and their comparison with what is allowed. */
    private record Extremes(LimitState state, Quantity largest, Quantity smallest, Quantity allowed, Limit verdict) {
        static Extremes of(LimitState state, String stem) {
            boolean ultimate = Combinations.isUltimate(state);
            Quantity allowed = ultimate ? R_D : C_D;
            return new Extremes(
                    state,
                    S.quantity(stem + "_max"),
                    S.quantity(stem + "_min"),
                    allowed,
                    S.limit(
                            ultimate ? STRENGTH : SERVICE,
                            "max(%1$s_max, -%1$s_min) <= %2$s".formatted(stem, allowed)));
        }

        void takeFrom(Effects effects) {
            effects.takeRange(state, largest, smallest);
        }

        void rank(Sheet sheet) {
            sheet.rank(Math.max(sheet.get(largest), -sheet.get(smallest)));
        }

        void verify(Sheet sheet, Note otherwise) {
            rank(sheet);
            if (sheet.has(allowed)) {
                judging(sheet).verify(verdict);
            } else {
                sheet.note(otherwise);
            }
        }
    }

    private static final Extremes ULTIMATE = Extremes.of(LimitState.ULTIMATE, "Ed");
    private static final Extremes GROUND = Extremes.of(LimitState.GEOTECHNICAL, "Ed_geo");
    private static final Extremes ACCIDENT = Extremes.of(LimitState.ACCIDENTAL, "Ed_acc");

    /** In the order of {@link Serviceability}. */
    private static final List<Extremes> IN_SERVICE = List.of(
            Extremes.of(LimitState.CHARACTERISTIC, "E_char"),
            Extremes.of(LimitState.FREQUENT, "E_freq"),
            Extremes.of(LimitState.QUASI_PERMANENT, "E_qp"));

    private static final Limit STANDS = S.limit(BALANCE, "6.7", "Ed_dst <= Ed_stb");
    private static final Condition NOTHING_OVERTURNS = S.condition(BALANCE.equation("6.7"), "Ed_dst <= Ed_stb");
    private static final Note NO_RESISTANCE = note("unchecked.resistance");
    private static final Note NO_LIMIT = note("unchecked.service-limit");

    public CombinationCalculation() {
        super(LoadsPackage.Literals.LOAD_COMBINATION);
    }

    @Override
    void validate(Sheet sheet) {
        if (COLUMNS.values().stream().noneMatch(sheet::has)) {
            throw sheet.invalid(column(Action.PERMANENT), MESSAGES.text("invalid.no-effect"));
        }
        int parts = sheet.get(column(Action.IMPOSED)).size();
        if (parts > 0) {
            int words = sheet.requireInputs(CATEGORY).get(CATEGORY).size();
            if (words != 1 && words != parts) {
                throw sheet.invalid(CATEGORY, MESSAGES.text("invalid.categories", parts));
            }
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("uls", EN_1990.clause("6.4.3.2"))
                        .reporting("K_FI Ed_max Ed_min Ed_610 Ed_610a Ed_610b")
                        .reporting("expression_max expression_min leading_max leading_min")
                        .by(CombinationCalculation::strength),
                S.check("uls-geo", PartialFactors.SET_C)
                        .reporting("Ed_geo_max Ed_geo_min")
                        .by(CombinationCalculation::ground),
                S.check("equilibrium", BALANCE)
                        .reporting("Ed_dst Ed_stb")
                        .when(sheet -> sheet.is(OVERTURNING))
                        .by(CombinationCalculation::equilibrium),
                S.check("accidental", EN_1990.clause("6.4.3.3"))
                        .reporting("K_FI_acc Ed_acc_max Ed_acc_min")
                        .when(sheet -> sheet.has(column(Action.ACCIDENTAL)))
                        .by(CombinationCalculation::accident),
                S.check("sls", EN_1990.clause("6.5.3"))
                        .reporting("E_char_max E_char_min E_freq_max E_freq_min E_qp_max E_qp_min")
                        .by(CombinationCalculation::service));
    }

    private static Series<Double> column(Action action) {
        return Objects.requireNonNull(COLUMNS.get(action));
    }

    private static Effects effects(Sheet sheet) {
        Map<Action, List<Double>> byAction = new EnumMap<>(Action.class);
        COLUMNS.forEach((action, column) -> byAction.put(action, sheet.get(column)));
        return new Effects(sheet, byAction, sheet.get(CATEGORY));
    }

    private static void strength(Sheet sheet) {
        PartialFactors.ofStrength(sheet);
        Effects effects = effects(sheet);
        effects.takePsi();
        effects.takeLargest(S.quantity("Ed_610"), Factoring.of610(sheet));
        effects.takeLargest(S.quantity("Ed_610a"), Factoring.of610a(sheet));
        effects.takeLargest(S.quantity("Ed_610b"), Factoring.of610b(sheet));
        takeNamed(sheet, effects, "max", effects.largest(LimitState.ULTIMATE));
        takeNamed(sheet, effects, "min", effects.smallest(LimitState.ULTIMATE));
        ULTIMATE.verify(sheet, NO_RESISTANCE);
    }

    private static void takeNamed(Sheet sheet, Effects effects, String end, Combined combined) {
        effects.take(S.quantity("Ed_" + end), combined);
        sheet.set(
                        S.word("expression_" + end, String.class),
                        combined.factoring().clause().equation())
                .set(
                        S.word("leading_" + end, String.class),
                        combined.leader().map(Effects::letter).orElse("none"));
    }

    private static void ground(Sheet sheet) {
        PartialFactors.ofGround(sheet);
        GROUND.takeFrom(effects(sheet));
        GROUND.rank(sheet);
    }

    private static void equilibrium(Sheet sheet) {
        PartialFactors.ofEquilibrium(sheet);
        Effects effects = effects(sheet);
        effects.takeParted(effects.largest(LimitState.EQUILIBRIUM), ED_DST, ED_STB);
        judging(sheet).rank(sheet.get(ED_DST));
        if (sheet.acts(ED_STB)) {
            sheet.verify(STANDS);
        } else {
            sheet.require(NOTHING_OVERTURNS);
        }
    }

    private static void accident(Sheet sheet) {
        PartialFactors.ofAccident(sheet);
        ACCIDENT.takeFrom(effects(sheet));
        ACCIDENT.verify(sheet, NO_RESISTANCE);
    }

    private static void service(Sheet sheet) {
        Effects effects = effects(sheet);
        IN_SERVICE.forEach(extremes -> extremes.takeFrom(effects));
        IN_SERVICE.get(sheet.get(COMPARED).ordinal()).verify(sheet, NO_LIMIT);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "category" -> inputs.has(column(Action.IMPOSED));
            case "psi_acc" -> inputs.has(column(Action.ACCIDENTAL));
            case "altitude" -> inputs.has(column(Action.SNOW));
            case "sls" -> inputs.has(C_D);
            default -> super.applies(input, inputs);
        };
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return input == UNIT ? List.of("kN", "kN*m", "kN/m", "kN/m2", "mm") : List.of();
    }

    @Override
    void draw(Picture picture) {
        Values values = picture.values();
        Bars given = new Bars(picture);
        for (Action action : Action.VALUES) {
            boolean adds = action == Action.PERMANENT || action == Action.IMPOSED;
            if (values.has(column(action))) {
                DoubleBinaryOperator up = adds ? Double::sum : Math::max;
                DoubleBinaryOperator down = adds ? Double::sum : Math::min;
                double[] parts = values.get(column(action)).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                given.add(
                        Effects.letter(action),
                        Arrays.stream(parts).filter(part -> part < 0).reduce(0, down),
                        Arrays.stream(parts).filter(part -> part > 0).reduce(0, up));
            }
        }
        given.draw("sketch.effects", values.get(UNIT));
        Bars found = new Bars(picture);
        Stream.concat(Stream.of(ULTIMATE, GROUND, ACCIDENT), IN_SERVICE.stream())
                .filter(extremes -> values.has(extremes.largest()))
                .forEach(extremes -> found.add(
                        picture.text("sketch." + extremes.state()),
                        values.get(extremes.smallest()),
                        values.get(extremes.largest())));
        Stream.of(R_D, C_D).filter(values::has).forEach(limit -> found.addLimit(limit));
        found.draw("sketch.combined", values.get(UNIT));
    }
}
