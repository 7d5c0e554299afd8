package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DSTU;
import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR_W_MIN;
import static org.rigel.code.precast.PrecastSymbols.FYWD;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The shear of a slab or a girder. The suffix 2 marks the middle half of the span. */
final class InclinedSections {
    private static final Symbols S = SYMBOLS.with("", "phi_b2 phi_b3 phi_b4 phi_w1 phi_b1 mu_w mu_w2 phi_f phi_f2")
            .with("MPa", "Es_w")
            .with("mm2", "Asw")
            .with("mm", "c0 c02:c_0,2 C C0 c_a c_b s_max s1_max s2_max")
            .with("kN/m", "qsw_min qsw_min2")
            .with("kN", "Qb_min Qb_min2 Qb Qsw Q_a Q_b Q_Rd Q_Rd_mid Q_strut")
            .with("kN*m", "Mb Mb2");
    private static final Clause SHEAR = GUIDE.clause("2.5.3, 3.5.2");
    private static final Quantity PHI_B2 = S.quantity("phi_b2");
    private static final Quantity PHI_B3 = S.quantity("phi_b3");
    private static final Quantity PHI_B4 = S.quantity("phi_b4");
    private static final Quantity ES_W = S.quantity("Es_w");

    private static final Condition THIN_STIRRUP = S.condition(SNIP, "3 * bar_w < bar1");
    private static final Formula WELDED =
            S.formula(SNIP, "fywd = 0.9 * fywd").noting(note("unconfirmed.welded-stirrups"));
    private static final Formula LEGS = S.formula(SHEAR, "Asw = cages * pi * bar_w^2 / 4");
    private static final Zone END = new Zone("", "s1");
    private static final Zone MIDDLE = new Zone("2", "s2");

    private static final Formula PROJECTION = S.formula(SHEAR, "C = Mb / (0.5 * Q)");
    private static final Condition LONG = S.condition(SHEAR, "C > d");
    private static final Formula LONG_CRACK = S.formula(SHEAR, "C0 = min(c0, C)");
    private static final Formula SHORT_CRACK = S.formula(SHEAR, "C0 = min(sqrt(Mb / qsw), C)");
    private static final Formula BY_CONCRETE = S.formula(SHEAR, "Qb = max(Mb / C, Qb_min)");
    private static final Formula BY_STIRRUPS = S.formula(SHEAR, "Qsw = qsw * C0");
    private static final Limit VERDICT = S.limit(SHEAR, "2.1", "Q <= Qb + Qsw");

    private static final List<Formula> WORST = List.of(
            S.formula(Clause.MECHANICS, "c_a = clamp(sqrt(Mb / (q1 + qsw)), d, c0)"),
            S.formula(Clause.MECHANICS, "Q_a = Mb / c_a + qsw * c_a + q1 * c_a"),
            S.formula(Clause.MECHANICS, "c_b = clamp(sqrt(Mb / q1), c0, d * phi_b2 / phi_b3)"),
            S.formula(Clause.MECHANICS, "Q_b = Mb / c_b + qsw * c0 + q1 * c_b"),
            S.formula(Clause.MECHANICS, "Q_Rd = min(Q_a, Q_b)"));
    private static final Limit WORST_VERDICT =
            S.limit(SHEAR, "Q <= Q_Rd").noting(note("departure.worst-section"), note("unconfirmed.worst-section"));

    private static final Condition ENOUGH = S.condition(SHEAR, "qsw2 >= qsw_min2");
    private static final Formula WITH_STIRRUPS = S.formula(SNIP, "Q_Rd_mid = Qb_min2 + qsw2 * c02");
    private static final Formula WITH_FEW = S.formula(SNIP, "Q_Rd_mid = max(phi_b3 * fct * b * d, 4 * qsw2 * d)");
    private static final Limit MIDDLE_VERDICT = S.limit(SNIP, "0.5 * Q <= Q_Rd_mid");

    private static final Formula CONFINEMENT = S.formula(SHEAR, "phi_w1 = min(1.3, 1 + 5 * mu_w * Es_w / Ecm)");
    private static final Formula SOFTENING = S.formula(SHEAR, "phi_b1 = 1 - 0.01 * fc[MPa]");
    private static final Formula STRUT_FORCE = S.formula(SHEAR, "2.2", "Q_strut = 0.3 * phi_w1 * phi_b1 * fc * b * d");
    private static final Limit STRUT_VERDICT = S.limit(SHEAR, "2.2", "Q <= Q_strut");

    private static final Formula GAP = S.formula(SNIP, "s_max = phi_b4 * fct * b * d^2 / Q")
            .noting(note("departure.stirrup-spacing"), note("unconfirmed.stirrup-spacing"));
    private static final Condition SHALLOW = S.condition(SHEAR, "h <= 450[mm]");
    private static final Formula END_OF_SHALLOW = S.formula(SHEAR, "s1_max = min(s_max, h / 2, 150[mm])");
    private static final Formula END_OF_DEEP = S.formula(SHEAR, "s1_max = min(s_max, h / 3, 300[mm])");
    private static final Formula IN_MIDDLE = S.formula(SHEAR, "s2_max = min(2 * s_max, 0.75 * h, 500[mm])");
    private static final List<Condition> RULES = List.of(
            S.condition(SHEAR, "s1 <= s1_max"),
            S.condition(SHEAR, "s1 <= s2 <= s2_max"),
            S.condition(SHEAR, "bar_w >= bar_w_min").noting(note("unconfirmed.weld")),
            S.condition(SHEAR, "qsw >= qsw_min"));

    static final Check AT_SUPPORT = S.check("shear", SHEAR.equation("2.1"))
            .reporting("fywd qsw phi_f Mb C C0 Qb Qsw")
            .by(InclinedSections::atSupport);

    static final Check WORST_SECTION = S.check("shear-worst-section", SHEAR)
            .reporting("q1 Q_Rd")
            .by(sheet -> {
                WORST.forEach(sheet::derive);
                sheet.verify(WORST_VERDICT);
            });

    static final Check MIDSPAN = S.check("shear-midspan", SHEAR)
            .reporting("qsw2 Q_Rd_mid")
            .by(sheet -> {
                MIDDLE.derive(sheet);
                sheet.derive(sheet.branch(ENOUGH) ? WITH_STIRRUPS : WITH_FEW).verify(MIDDLE_VERDICT);
            });

    static final Check STRUT = S.check("shear-strut", SHEAR.equation("2.2"))
            .reporting("phi_w1 phi_b1 Q_strut")
            .by(sheet -> Materials.takeModulus(sheet)
                    .take(ES_W, BarClass.of(sheet, STEEL_W).number("Es"), DSTU.whole(), STEEL_W)
                    .derive(CONFINEMENT)
                    .derive(SOFTENING)
                    .derive(STRUT_FORCE)
                    .verify(STRUT_VERDICT));

    static final Check DETAILING = S.check("stirrup-detailing", SHEAR)
            .reporting("s1_max s2_max bar_w_min qsw_min")
            .by(InclinedSections::detailing);

    /** A length of the span with one spacing of stirrups. */
    private static final class Zone {
        private final Formula stirrups;
        private final Formula ratio;
        private final Condition tiesFlange;
        private final Formula flange;
        private final Formula noFlange;
        private final List<Formula> concrete;

        Zone(String suffix, String spacing) {
            UnaryOperator<String> named = text -> text.replace("#", suffix).replace("@", spacing);
            Function<String, Formula> formula = text -> S.formula(SHEAR, named.apply(text));
            stirrups = formula.apply("qsw# = fywd * Asw / @");
            ratio = formula.apply("mu_w# = Asw / (b * @)");
            tiesFlange = S.condition(SHEAR, named.apply("mu_w# >= 0.0015"));
            flange = formula.apply("phi_f# = min(0.5, 0.75 * min(bf - b, 3 * hf) * hf / (b * d))");
            noFlange = formula.apply("phi_f# = 0");
            concrete = Stream.of(
                            "Mb# = phi_b2 * (1 + phi_f#) * fct * b * d^2",
                            "Qb_min# = phi_b3 * (1 + phi_f#) * fct * b * d",
                            "qsw_min# = Qb_min# / (2 * d)",
                            "c0# = clamp(sqrt(Mb# / qsw#), d, 2 * d)")
                    .map(formula)
                    .toList();
        }

        void derive(Sheet sheet) {
            sheet.derive(stirrups).derive(ratio);
            sheet.derive(Beam.isSlab(sheet) && sheet.branch(tiesFlange) ? flange : noFlange);
            concrete.forEach(sheet::derive);
        }
    }

    private InclinedSections() {}

    private static void atSupport(Sheet sheet) {
        BarClass steel = BarClass.of(sheet, STEEL_W);
        sheet.take(FYWD, steel.number("fywd"), DSTU.whole(), STEEL_W);
        if (!steel.isPlain() && sheet.branch(THIN_STIRRUP)) {
            sheet.derive(WELDED);
        }
        END.derive(Materials.takeOfKind(sheet, SHEAR, PHI_B2, PHI_B3).derive(LEGS));
        sheet.derive(PROJECTION)
                .derive(sheet.branch(LONG) ? LONG_CRACK : SHORT_CRACK)
                .derive(BY_CONCRETE)
                .derive(BY_STIRRUPS)
                .verify(VERDICT);
    }

    private static void detailing(Sheet sheet) {
        Materials.takeOfKind(sheet, SNIP, PHI_B4)
                .derive(GAP)
                .derive(sheet.branch(SHALLOW) ? END_OF_SHALLOW : END_OF_DEEP)
                .derive(IN_MIDDLE)
                .take(BAR_W_MIN, BarClass.weldedTo(sheet.get(BAR1)), GUIDE.table("G.3"), BAR1);
        RULES.forEach(sheet::require);
    }
}
