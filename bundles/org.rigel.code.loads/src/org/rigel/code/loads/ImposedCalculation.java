package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1991_1_1;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.inOwnUnit;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.Use;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Side;
import org.rigel.drawing.Support;
import org.rigel.drawing.View;
import org.rigel.model.Action;

/** A floor's imposed load, and its reduction for area and storeys. */
public final class ImposedCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_IMPOSED)
            .with("", "psi_0 psi_1 psi_2 alpha_A alpha")
            .with("kN/m2", "q_table q_partition q_red")
            .with("kN", "Q_table N_k");

    private static final Word<Use> USE = S.word("category", Use.class);
    private static final Quantity Q_K = S.quantity("q_k");
    private static final Quantity Q_POINT = S.quantity("Q_point");
    private static final Quantity AREA = S.quantity("area");
    private static final Quantity STOREYS = S.quantity("storeys");
    private static final Quantity PARTITION = S.quantity("partition");
    private static final Quantity Q_RED = S.quantity("q_red");

    private static final Clause LOADS = EN_1991_1_1.clause("6.3");
    private static final Clause REDUCTION = EN_1991_1_1.clause("6.3.1.2");
    private static final Clause UA_REDUCTION = GUIDE.clause("3.5.1.1");

    private static final Note HELICOPTERS = note("reason.helicopters");
    private static final Note AXLE = note("info.axle");
    private static final Note POINT_LOAD = note("info.point-load");
    private static final Note NO_POINT_LOAD = note("unchecked.point-load");
    private static final Note INDUSTRIAL = note("info.industrial");
    private static final Note ROOF_LOAD = note("info.roof-load");
    private static final Note MINIMUM_LOAD = note("extension.minimum-load");
    private static final Note HEAVY_PARTITION = note("reason.heavy-partition");
    private static final Note NOT_REDUCED = note("info.not-reduced");
    private static final Note SEPARATE_ANALYSES = note("info.separate-analyses");
    private static final Note PSI_OR_STOREYS = note("info.psi-or-storeys");
    private static final Note PARTITIONS = note("extension.partitions");
    private static final Note HALL_FLOOR = note("unconfirmed.hall-floor");

    private static final Limit SPREAD_MINIMUM = S.limit(LOADS, "q_k >= q_table");
    private static final Limit POINT_MINIMUM = S.limit(LOADS, "Q_point >= Q_table");

    private static final Condition MOVABLE = S.condition(REDUCTION, "partition <= 3[kN/m]");

    /** For partitions of up to 0, 1, 2 and 3 kN/m, in kN/m2. */
    private static final double[] PARTITION_LOADS = {0, 0.5, 0.8, 1.2};

    private static final Formula WHOLE_AREA = S.formula(REDUCTION, "alpha_A = 1");
    private static final Formula AS_FOR_AREA = S.formula(REDUCTION, "alpha = alpha_A");
    private static final Condition LARGE_ROOM = S.condition(UA_REDUCTION, "area > 9[m2]");
    private static final Formula ROOM_AREA =
            S.formula(UA_REDUCTION, "alpha_A = max(0.6, 0.4 + 0.6 / sqrt(area / 9[m2]))");
    private static final Formula ROOM_STOREYS =
            S.formula(UA_REDUCTION, "alpha = 0.4 + (alpha_A - 0.4) / sqrt(storeys)");
    private static final Condition LARGE_HALL = S.condition(UA_REDUCTION, "area > 36[m2]");
    private static final Formula HALL_AREA = S.formula(
                    UA_REDUCTION, "alpha_A = max(0.6, 0.5 + 0.5 / sqrt(area / 36[m2]))")
            .noting(note("departure.hall-reduction"));
    private static final Condition AT_FLOOR = S.condition(UA_REDUCTION, "alpha_A == 0.6");
    private static final Formula HALL_STOREYS =
            S.formula(UA_REDUCTION, "alpha = 0.5 + (alpha_A - 0.5) / sqrt(storeys)");
    private static final Formula EN_ROOM_AREA =
            S.formula(REDUCTION, "6.1", "alpha_A = min(5 / 7 * psi_0 + 10[m2] / area, 1)");
    private static final Formula EN_HALL_AREA =
            S.formula(REDUCTION, "6.1", "alpha_A = clamp(5 / 7 * psi_0 + 10[m2] / area, 0.6, 1)");
    private static final Formula EN_STOREYS =
            S.formula(REDUCTION, "6.2", "alpha = (2 + (storeys - 2) * psi_0) / storeys");
    private static final Formula REDUCED = S.formula(REDUCTION, "q_red = alpha * q_k + q_partition");
    private static final Formula TOTAL = S.formula(Clause.MECHANICS, "N_k = q_red * area * storeys");
    private static final Condition IS_REDUCED = S.condition(REDUCTION, "alpha < 1");

    public ImposedCalculation() {
        super(LoadsPackage.Literals.LOAD_IMPOSED);
    }

    @Override
    void validate(Sheet sheet) {
        if (sheet.is(USE, Use.E2)) {
            sheet.requireInputs(Q_K);
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("imposed-load", LOADS)
                        .reporting("q_k Q_point psi_0 psi_1 psi_2")
                        .by(ImposedCalculation::imposed),
                S.check("minimum-load", LOADS)
                        .reporting("q_table")
                        .when(sheet -> (sheet.given(Q_K) || sheet.given(Q_POINT)) && !sheet.is(USE, Use.E2))
                        .by(ImposedCalculation::minimum),
                S.check("reduced-load", EN_1991_1_1.clause("6.3.1.2(8)–(11)"))
                        .reporting("alpha_A alpha q_partition q_red N_k")
                        .by(ImposedCalculation::reduced));
    }

    private static void imposed(Sheet sheet) {
        Use use = sheet.get(USE);
        if (use == Use.K) {
            sheet.notCovered(HELICOPTERS).stop();
            return;
        }
        if (!sheet.keepsGiven(Q_K)) {
            ImposedLoads.take(sheet, Q_K, ImposedLoads.Kind.SPREAD, USE);
        }
        if (!sheet.keepsGiven(Q_POINT) && use != Use.E2) {
            ImposedLoads.take(sheet, Q_POINT, ImposedLoads.Kind.POINT, USE);
        }
        Psi psi = Psi.of(sheet, Action.IMPOSED, use.getLiteral());
        for (int i = 0; i < psi.factors().size(); i++) {
            sheet.take(S.quantity("psi_" + i), psi.get(i), Psi.source(sheet), USE);
        }
        if (use == Use.F || use == Use.G) {
            sheet.note(AXLE.with(use == Use.F ? 100 : 200));
        } else {
            sheet.note(sheet.has(Q_POINT) ? POINT_LOAD : NO_POINT_LOAD);
        }
        sheet.noteIf(use == Use.E2, INDUSTRIAL).noteIf(use == Use.H, ROOF_LOAD).rank(sheet.get(Q_K));
    }

    private static void minimum(Sheet sheet) {
        ImposedLoads.take(judging(sheet).note(MINIMUM_LOAD), S.quantity("q_table"), ImposedLoads.Kind.SPREAD, USE);
        if (sheet.given(Q_K)) {
            sheet.verify(SPREAD_MINIMUM);
        }
        if (sheet.given(Q_POINT)) {
            ImposedLoads.take(sheet, S.quantity("Q_table"), ImposedLoads.Kind.POINT, USE);
            sheet.verify(POINT_MINIMUM);
        }
    }

    private static void reduced(Sheet sheet) {
        if (sheet.acts(PARTITION) && !sheet.branch(MOVABLE)) {
            sheet.notCovered(HEAVY_PARTITION);
            return;
        }
        Quantity spread = S.quantity("q_partition");
        int step = (int) Math.min(Math.ceil(inOwnUnit(sheet, PARTITION)), PARTITION_LOADS.length - 1);
        sheet.take(spread, spread.unit().toBase(PARTITION_LOADS[step]), REDUCTION, PARTITION);

        char letter = sheet.get(USE).getLiteral().charAt(0);
        boolean hall = letter == 'C' || letter == 'D';
        if (sheet.given(Q_K) || letter > 'D') {
            sheet.derive(WHOLE_AREA)
                    .derive(AS_FOR_AREA)
                    .noteIf(sheet.has(AREA) || sheet.count(STOREYS) > 1, NOT_REDUCED);
        } else if (isUkrainian(sheet)) {
            reduceUkrainian(sheet, hall);
        } else {
            sheet.derive(!sheet.has(AREA) ? WHOLE_AREA : hall ? EN_HALL_AREA : EN_ROOM_AREA)
                    .derive(sheet.count(STOREYS) > 1 ? EN_STOREYS : AS_FOR_AREA);
        }
        sheet.derive(REDUCED).rank(sheet.get(Q_RED));
        if (sheet.has(AREA)) {
            sheet.derive(TOTAL);
        }
        if (sheet.holds(IS_REDUCED)) {
            sheet.note(SEPARATE_ANALYSES)
                    .noteIf(sheet.count(STOREYS) > 1, PSI_OR_STOREYS)
                    .noteIf(sheet.acts(PARTITION), PARTITIONS);
        }
    }

    private static void reduceUkrainian(Sheet sheet, boolean hall) {
        boolean large = sheet.has(AREA) && sheet.branch(hall ? LARGE_HALL : LARGE_ROOM);
        if (!hall) {
            sheet.derive(large ? ROOM_AREA : WHOLE_AREA).derive(ROOM_STOREYS);
        } else if (large) {
            sheet.derive(HALL_AREA).derive(HALL_STOREYS).noteIf(sheet.holds(AT_FLOOR), HALL_FLOOR);
        } else {
            sheet.derive(WHOLE_AREA).derive(AS_FOR_AREA);
        }
    }

    @Override
    void draw(Picture picture) {
        Values values = picture.values();
        int storeys = values.count(STOREYS);
        int drawn = Math.min(storeys, 4);
        double bay = Math.sqrt(values.get(AREA, 36e6));
        double storey = 0.4 * bay;
        View section = picture.view("sketch.floors")
                .line(Picture.MEMBER, bay / 2, 0, bay / 2, drawn * storey)
                .support(Support.FIXED, bay / 2, 0, Side.BOTTOM)
                .dimension(Side.LEFT, 0, drawn * storey, picture.label(STOREYS));
        String load = picture.labelIfKnown(values.has(Q_RED) ? Q_RED : Q_K);
        for (int floor = 1; floor <= drawn; floor++) {
            double y = floor * storey;
            section.line(Picture.MEMBER, 0, y, bay, y)
                    .load(0, y, bay, y, storey / 3, storey / 3, floor == drawn ? load : "");
        }
        if (values.has(AREA)) {
            section.label(bay / 2, storey / 3, picture.labelIfKnown(TOTAL.target()));
            picture.view("sketch.tributary")
                    .rect(Fill.TINT, 0, 0, bay, bay)
                    .centreLine(bay / 2, -bay / 2, bay / 2, 1.5 * bay)
                    .centreLine(-bay / 2, bay / 2, 1.5 * bay, bay / 2)
                    .rect(Fill.STEEL_CUT, 0.46 * bay, 0.46 * bay, 0.08 * bay, 0.08 * bay)
                    .dimension(Side.BOTTOM, 0, bay, "√A = " + picture.metres(bay))
                    .label(0.8 * bay, 0.8 * bay, picture.label(AREA));
        }
    }
}
