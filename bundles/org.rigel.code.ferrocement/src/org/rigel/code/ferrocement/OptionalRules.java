package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BAR;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.END_ANCHORS;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** The rules on details that only some elements state. */
final class OptionalRules {
    private static final Symbols S = SYMBOLS.with("mm", "d_s pitch:p l_m l_an")
            .with("mm", "l_junction_min l_bearing_min l_support_min l_cutoff_min lap_tension_min lap_compression_min")
            .with("", "eta_2");
    private static final Clause QUALITY = SP_96.clause("5.1.1");
    private static final Clause STABILITY = SP_96.clause("4.2.1");
    private static final Clause SPACING = SP_96.clause("7.10, 7.21, 7.22");
    private static final Clause ENDS = SP_96.clause("7.6");
    private static final Clause OPENING = SP_96.clause("7.11");
    private static final Clause JUNCTION = SP_96.clause("7.12, 7.18");
    private static final Clause SUPPORT = SP_96.clause("7.24");
    private static final Clause ANCHORAGE = SP_96.clause("7.25, 7.26");
    private static final Clause CUTOFF = SP_96.clause("7.27");
    private static final Clause LAPS = SP_96.clause("7.29");
    private static final Clause INSERTS = SP_96.clause("7.32");
    private static final Clause JOINT = SP_96.clause("7.35");
    private static final Clause END_MESHES = SP_96.clause("7.37");
    private static final Clause GROOVES = SP_96.clause("4.1.6");
    private static final Clause BOND = SP_63.clause("10.3");
    private static final Quantity ETA_1 = S.quantity("eta_1");
    private static final Quantity ETA_2 = S.quantity("eta_2");
    private static final Quantity L_ANCHOR = S.quantity("l_anchor");

    private static final Note SKIPPED = note("unchecked.rules");
    private static final Note ANCHORED = note("info.end-anchors");

    private static final Formula PITCH = S.formula(Meshes.CATALOGUE, "pitch = Sm + dm");
    private static final Formula L_M_WOVEN = S.formula(CUTOFF, "l_m = 30 * dm");
    private static final Formula L_M_WELDED = S.formula(CUTOFF, "l_m = 20 * dm");
    private static final Formula OF_WALL_BARS = S.formula(ANCHORAGE, "d_s = d_wall");
    private static final OptionalTerms OF_FACE_BARS = new OptionalTerms(S, ANCHORAGE, "d_s = max(d_bar{0:, d_wall})");
    private static final Formula L_JUNCTION = S.formula(JUNCTION, "l_junction_min = max(3 * Sm, 30[mm])");
    private static final Formula L_BEARING = S.formula(SUPPORT, "l_bearing_min = max(3 * t_min, 40[mm])");
    private static final OptionalTerms L_SUPPORT =
            new OptionalTerms(S, SUPPORT, "l_support_min = max(l_m, 2 * pitch{0:, 15 * d_s})");
    private static final Condition THICK_BAR = S.condition(BOND, "d_s > 32[mm]");
    private static final Formula L_AN = S.formula(
                    BOND, "l_an = max(Rs * d_s / (4 * eta_1 * eta_2 * Rbt0), 15 * d_s, 200[mm])")
            .noting(note("unconfirmed.anchorage"));
    private static final Formula L_CUTOFF = S.formula(CUTOFF, "l_cutoff_min = l_m");
    private static final List<Formula> WOVEN_LAPS = List.of(
            S.formula(LAPS, "lap_tension_min = max(100[mm], 6 * pitch)"),
            S.formula(LAPS, "lap_compression_min = max(50[mm], 6 * pitch)"));
    private static final List<Formula> WELDED_LAPS = List.of(
            S.formula(LAPS, "lap_tension_min = max(60[mm], 4 * pitch)"),
            S.formula(LAPS, "lap_compression_min = max(30[mm], 4 * pitch)"));

    private static final Predicate<Values> TENDONS = values -> values.has(TENDON);
    private static final Predicate<Values> STRAIGHT_ENDS = values -> Row.anyBars(values) && !values.is(END_ANCHORS);

    private static final List<OptionalRule> RULES = List.of(
            rule("concrete-quality", QUALITY)
                    .demanding("density", "density >= 2200[kg/m3]")
                    .demanding("grain", "grain <= 5[mm]")
                    .demanding("absorption", "absorption <= 8[%]"),
            rule("stability-factors", STABILITY)
                    .demanding("k_buckling", "k_buckling >= 3")
                    .demanding("k_overturn", "k_overturn >= 1.5"),
            rule("bar-spacing", SPACING)
                    .demanding("s_wall", "s_wall - d_wall >= 10[mm]")
                    .expectedWhere(values -> false)
                    .demanding("s_clear", "s_clear >= 10[mm]")
                    .expectedWhere(Row::anyFaceBars)
                    .demanding("s_p", "s_p >= max(10[mm], 3 * d_p)")
                    .onlyWhere(TENDONS)
                    .demanding("s_fix", "s_fix <= 150[mm]"),
            rule("bar-ends", ENDS)
                    .demanding("end_gap", "end_gap <= 5[mm]")
                    .expectedWhere(Row::anyBars)
                    .demanding("end_cover_p", "end_cover_p >= 5[mm]")
                    .expectedWhere(TENDONS),
            rule("opening", OPENING).demanding("A_cut", "A_cut <= A_trim"),
            rule("mesh-junction", JUNCTION)
                    .giving("l_junction_min", sheet -> sheet.derive(L_JUNCTION))
                    .demanding("l_junction", "l_junction >= l_junction_min")
                    .expectedWhere(values -> Flange.TOP.isIn(values) || Flange.BOTTOM.isIn(values)),
            rule("free-support", SUPPORT)
                    .giving("l_bearing_min l_support_min", OptionalRules::support)
                    .demanding("l_bearing", "l_bearing >= l_bearing_min")
                    .demanding("l_support", "l_support >= l_support_min"),
            rule("bar-anchorage", ANCHORAGE)
                    .giving("l_an", OptionalRules::anchorage)
                    .demanding("l_anchor", "l_anchor >= l_an")
                    .onlyWhere(Row::anyBars)
                    .expectedWhere(STRAIGHT_ENDS)
                    .metWhere(END_ANCHORS)
                    .demanding("d_bend", "d_bend >= 10 * d_s")
                    .onlyWhere(Row::anyBars)
                    .demanding("l_straight", "l_straight >= 5 * d_s")
                    .onlyWhere(Row::anyBars),
            rule("mesh-anchorage", CUTOFF)
                    .giving("l_cutoff_min", sheet -> meshAnchorage(sheet).derive(L_CUTOFF))
                    .demanding("l_cutoff", "l_cutoff >= l_cutoff_min"),
            rule("mesh-laps", LAPS)
                    .giving("lap_tension_min lap_compression_min", OptionalRules::laps)
                    .demanding("lap_tension", "lap_tension >= lap_tension_min")
                    .demanding("lap_compression", "lap_compression >= lap_compression_min")
                    .demanding("lap_share", "lap_share <= 0.5"),
            rule("inserts", INSERTS)
                    .demanding("t_insert", "t_insert >= 5[mm]")
                    .demanding("d_insert", "3[mm] <= d_insert <= 6[mm]"),
            rule("joint", JOINT).demanding("joint_width", "5[mm] <= joint_width <= 1.5 * t_min"),
            rule("tendon-end-meshes", END_MESHES)
                    .demanding("l_end_mesh", "l_end_mesh >= 50 * d_p")
                    .onlyWhere(TENDONS)
                    .demanding("n_end_mesh", "n_end_mesh >= 2")
                    .onlyWhere(TENDONS),
            rule("formwork-grooves", GROOVES)
                    .demanding("groove_width", "groove_width <= 10[mm]")
                    .demanding("groove_depth", "groove_depth <= 5[mm]")
                    .demanding("groove_pitch", "groove_pitch <= 100[mm]"));

    static final List<Check> CHECKS = RULES.stream().map(OptionalRule::check).toList();

    /** The empty columns, rule by rule. It is worded only when it is read. */
    private record Skipped(List<Quantity> columns) implements Text {
        @Override
        public String in(Language language) {
            StringJoiner rules = new StringJoiner("; ");
            for (OptionalRule rule : RULES) {
                List<Quantity> own =
                        rule.columns().stream().filter(columns::contains).toList();
                if (!own.isEmpty()) {
                    String title =
                            MESSAGES.text("check." + rule.id).in(language).toLowerCase(Locale.ROOT);
                    rules.add(title + " (" + Text.join(", ", own).in(language) + ")");
                }
            }
            return rules.toString();
        }
    }

    private OptionalRules() {}

    private static OptionalRule rule(String id, Clause clause) {
        return new OptionalRule(S, id, clause);
    }

    static void noteSkipped(Sheet sheet) {
        List<Quantity> skipped = new ArrayList<>();
        RULES.forEach(rule -> rule.addSkipped(sheet, skipped));
        sheet.noteIf(!skipped.isEmpty(), SKIPPED.with(new Skipped(skipped)));
    }

    private static Sheet meshAnchorage(Sheet sheet) {
        return sheet.derive(Meshes.isWoven(sheet) ? L_M_WOVEN : L_M_WELDED);
    }

    private static Sheet largestBar(Sheet sheet) {
        return sheet.derive(Row.anyFaceBars(sheet) ? OF_FACE_BARS.with(sheet.has(D_WALL)) : OF_WALL_BARS);
    }

    private static void support(Sheet sheet) {
        meshAnchorage(sheet).derive(PITCH);
        if (Row.anyBars(sheet)) {
            largestBar(sheet);
        }
        sheet.derive(L_BEARING).derive(L_SUPPORT.with(Row.anyBars(sheet)));
    }

    private static void anchorage(Sheet sheet) {
        largestBar(sheet)
                .take(ETA_1, SteelClass.in(sheet, BAR).value("eta_1"), BOND, BAR)
                .take(ETA_2, sheet.holds(THICK_BAR) ? 0.9 : 1, BOND, OF_WALL_BARS.target())
                .derive(L_AN)
                .noteIf(sheet.has(L_ANCHOR) && sheet.is(END_ANCHORS), ANCHORED);
    }

    private static void laps(Sheet sheet) {
        (Meshes.isWoven(sheet) ? WOVEN_LAPS : WELDED_LAPS).forEach(sheet.derive(PITCH)::derive);
    }
}
