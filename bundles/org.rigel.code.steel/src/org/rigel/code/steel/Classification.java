package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.NC_ED;
import static org.rigel.code.steel.SteelSymbols.RESTRAINT;
import static org.rigel.code.steel.SteelSymbols.SECTION_CLASS;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.code.steel.model.Restraint;
import org.rigel.sections.Shape;

/** The class of the section under the forces of one load case, and the area and moduli that go with it. */
final class Classification {
    private static final Symbols S = SYMBOLS.with("", "class_f class_w").with("cm3", "Wpl_eff");
    private static final Clause LIMITS = EN_1993_1_1.table("5.2");
    private static final Clause HIGHEST = EN_1993_1_1.clause("5.5.2");
    private static final Clause RESISTANCES = EN_1993_1_1.table("6.7");
    private static final Text NO_COMPRESSION = MESSAGES.text("basis.no-compression");
    private static final Note CLASS_4 = note("reason.class-4");

    private static final Word<Boolean> CONTACT = S.flag("continuous_contact");
    private static final Word<Boolean> EFFECTIVE_WEB = S.flag("effective_web");
    private static final Quantity CLASS_F = S.quantity("class_f");
    private static final Quantity CLASS_W = S.quantity("class_w");
    private static final Quantity FLANGE_LOSS = S.quantity("dAf");

    private static final Map<Shape, Formula> WEB_WIDTH = Map.of(
            Shape.ROLLED_I, S.formula(LIMITS, "c_w = hw - 2 * r"),
            Shape.WELDED_I, S.formula(LIMITS, "c_w = hw - 2 * weld"),
            Shape.CHANNEL, S.formula(LIMITS, "c_w = hw - 2 * r"),
            Shape.TEE, S.formula(LIMITS, "c_w = h - tf - r"),
            Shape.RECT_HOLLOW, S.formula(LIMITS, "c_w = h - 3 * t"));
    private static final Map<Shape, Formula> FLANGE_WIDTH = Map.of(
            Shape.ROLLED_I, S.formula(LIMITS, "c_f = (b - tw) / 2 - r"),
            Shape.WELDED_I, S.formula(LIMITS, "c_f = (b - tw) / 2 - weld"),
            Shape.CHANNEL, S.formula(LIMITS, "c_f = b - tw - r"),
            Shape.TEE, S.formula(LIMITS, "c_f = (b - tw) / 2 - r"),
            Shape.RECT_HOLLOW, S.formula(LIMITS, "c_f = b - 3 * t"));
    private static final Formula WEB_RATIO = S.formula(LIMITS, "ct_w = c_w / tw");
    private static final Formula FLANGE_RATIO = S.formula(LIMITS, "ct_f = c_f / tf");
    private static final Formula LEG_RATIO = S.formula(LIMITS, "ct_f = (max(h, b) - t - r) / t");
    private static final Formula OF_PARTS = S.formula(HIGHEST, "class = max(class_f, class_w)");

    private static final ClassLimits FLANGE_OUTSTAND = ClassLimits.outstand("ct_f");
    private static final ClassLimits WEB_OUTSTAND = ClassLimits.outstand("ct_w");
    private static final ClassLimits TUBE =
            new ClassLimits(S, "d / t", "50 * epsilon^2", "70 * epsilon^2", "90 * epsilon^2");
    private static final Condition STOCKY_ANGLE = S.condition(
                    LIMITS, "max(h, b) / t <= 15 * epsilon and (h + b) / (2 * t) <= 11.5 * epsilon")
            .noting(note("departure.angle-class"));
    private static final Condition STOCKY_PLATE = S.condition(LIMITS, "h / t <= 14 * epsilon");

    private static final Formula WPL_EFF =
            S.formula(EN_1993_1_1.clause("6.2.2.4"), "Wpl_eff = Wpl_y - tw * c_w^2 / 4 + 20 * epsilon * tw^2 * c_w");
    private static final Formula WITH_WPL_EFF = S.formula(HIGHEST, "Wpl_y = Wpl_eff");

    private static final List<Formula> PLASTIC = resistances("Ac = A", "Wy = Wpl_y", "Wz = Wpl_z");
    private static final List<Formula> ELASTIC = resistances("Ac = A", "Wy = Wel_y", "Wz = Wel_z");
    private static final List<Formula> EFFECTIVE = resistances("Ac = A_eff", "Wy = Weff_y", "Wz = Weff_z");

    static final Check CHECK = S.check("classification", EN_1993_1_1.clause("5.5"))
            .reporting("class ct_f ct_w class_f class_w Wpl_eff A_eff Weff_y Weff_z")
            .by(Classification::run);

    private Classification() {}

    private static List<Formula> resistances(String... formulas) {
        return Stream.of(formulas)
                .map(formula -> S.formula(RESISTANCES, formula))
                .toList();
    }

    static boolean isPlastic(Values values) {
        return values.count(SECTION_CLASS) <= 2 && !values.get(CROSS_SECTION).isTeeLike();
    }

    private static void run(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        sheet.set(FLANGE_LOSS, 0);
        if (!sheet.acts(NC_ED) && !Forces.bends(sheet)) {
            sheet.take(SECTION_CLASS, 1, HIGHEST, NO_COMPRESSION).rank(1);
            return;
        }
        classify(sheet, section);
        boolean slender = sheet.rank(sheet.get(SECTION_CLASS)).count(SECTION_CLASS) == 4;
        if (slender && !EffectiveWidths.covers(sheet)) {
            sheet.notCovered(CLASS_4).stop();
            return;
        }
        if (slender) {
            EffectiveWidths.derive(sheet);
        }
        List<Formula> resistances = slender ? EFFECTIVE : isPlastic(sheet) ? PLASTIC : ELASTIC;
        sheet.derive(resistances.get(0));
        if (sheet.acts(MY_ED)) {
            sheet.derive(resistances.get(1));
        }
        if (sheet.acts(MZ_ED)) {
            sheet.derive(resistances.get(2));
        }
    }

    private static void classify(Sheet sheet, CrossSection section) {
        switch (section.shape()) {
            case ANGLE -> sheet.derive(LEG_RATIO).take(SECTION_CLASS, angle(sheet), LIMITS);
            case ROUND_HOLLOW -> sheet.take(SECTION_CLASS, TUBE.classOf(sheet), LIMITS);
            case PLATE -> {
                boolean held = sheet.acts(MY_ED) && sheet.is(RESTRAINT, Restraint.CONTINUOUS);
                sheet.take(SECTION_CLASS, held && !sheet.branch(STOCKY_PLATE) ? 4 : 3, LIMITS);
            }
            default -> flangesAndWebs(sheet, section);
        }
    }

    private static int angle(Sheet sheet) {
        if (sheet.is(CONTACT)) {
            return FLANGE_OUTSTAND.classOf(sheet);
        }
        return sheet.branch(STOCKY_ANGLE) ? 3 : 4;
    }

    private static void flangesAndWebs(Sheet sheet, CrossSection section) {
        boolean box = section.is(Shape.RECT_HOLLOW);
        sheet.derive(Objects.requireNonNull(FLANGE_WIDTH.get(section.shape()))).derive(FLANGE_RATIO);
        sheet.take(CLASS_F, box ? InternalPart.BOX_FLANGE.classOf(sheet) : FLANGE_OUTSTAND.classOf(sheet), LIMITS);
        sheet.derive(Objects.requireNonNull(WEB_WIDTH.get(section.shape()))).derive(WEB_RATIO);
        InternalPart web = box ? InternalPart.BOX_WEB : section.isI() ? InternalPart.I_WEB : InternalPart.CHANNEL_WEB;
        sheet.take(CLASS_W, section.is(Shape.TEE) ? WEB_OUTSTAND.classOf(sheet) : web.classOf(sheet), LIMITS);
        boolean onlyMy = !sheet.acts(N) && !sheet.acts(MZ_ED);
        if (sheet.is(EFFECTIVE_WEB)
                && section.isI()
                && onlyMy
                && sheet.count(CLASS_W) == 3
                && sheet.count(CLASS_F) <= 2) {
            sheet.take(SECTION_CLASS, 2, HIGHEST, EFFECTIVE_WEB).derive(WPL_EFF).derive(WITH_WPL_EFF);
        } else {
            sheet.derive(OF_PARTS);
        }
    }
}
