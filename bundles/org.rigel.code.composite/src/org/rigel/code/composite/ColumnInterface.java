package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.B_C;
import static org.rigel.code.composite.CompositeSymbols.B_FB;
import static org.rigel.code.composite.CompositeSymbols.H_C;
import static org.rigel.code.composite.CompositeSymbols.LOAD_TO;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.SHAPE;
import static org.rigel.code.composite.CompositeSymbols.SURFACE_CLEAN;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_FB;
import static org.rigel.code.composite.CompositeSymbols.T_W;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.code.composite.model.ColumnShape;
import org.rigel.code.composite.model.LoadPath;

/** The areas of a composite column, the bond between them, and the length over which a load comes in. */
final class ColumnInterface {
    private static final Symbols S =
            SYMBOLS.with("mm2", "A_g").with("mm", "c_z").with("MPa", "tau_0").with("", "beta_c");
    private static final DataTable BOND = DataTable.beside(ColumnInterface.class, "bond.csv");
    private static final Quantity A_S = S.quantity("A_s");
    private static final Quantity TAU = S.quantity("tau_0");
    private static final Clause COVER = DRAFT.clause("7.3.4");
    private static final Clause MATERIALS = EN_1994_1_1.clause("6.7.1");
    private static final Note PART_PLATE = note("reason.part-plate");
    private static final Note LIGHTWEIGHT = note("reason.lightweight-column");

    /** The formulas that depend on the shape. */
    private record Outline(Formula gross, Formula least, Formula perimeter) {
        Outline(String gross, String least, String perimeter) {
            this(
                    S.formula(Clause.MECHANICS, "A_g = " + gross),
                    S.formula(Clause.MECHANICS, "d_min = " + least),
                    S.formula(Clause.MECHANICS, "u = " + perimeter));
        }
    }

    private static final Outline ENCASED = new Outline("b_c * h_c", "min(b_c, h_c)", "2 * h + 4 * b_f - 2 * t_w");
    private static final Outline PARTLY_ENCASED = new Outline("b_f * h", "min(b_f, h)", "2 * (b_f - t_w)");
    private static final Outline ROUND = new Outline("pi * h^2 / 4", "h", "pi * (h - 2 * t_w)");
    private static final Outline BOX = new Outline("b_f * h", "min(b_f, h)", "2 * (b_f + h - 4 * t_w)");
    private static final Formula ROUND_WALL = S.formula(Clause.MECHANICS, "A_a = pi * (h - t_w) * t_w");
    private static final Formula BOX_WALL = S.formula(Clause.MECHANICS, "A_a = 2 * (b_f + h - 2 * t_w) * t_w");
    private static final Formula CONCRETE_AREA = S.formula(Clause.MECHANICS, "A_c = A_g - A_a - A_s");

    private static final Condition HOLLOW_ROUND = S.condition(Clause.INPUT, "t_w < h / 2");
    private static final Condition HOLLOW_BOX = S.condition(Clause.INPUT, "t_w < min(b_f, h) / 2");
    private static final Condition LIKE_WIDTHS = S.condition(Clause.INPUT, "b_fb == b_f");
    private static final Condition LIKE_THICKNESSES = S.condition(Clause.INPUT, "t_fb == t_f");
    private static final Condition WIDER_THAN_STEEL = S.condition(Clause.INPUT, "b_c > b_f");
    private static final Condition DEEPER_THAN_STEEL = S.condition(Clause.INPUT, "h_c > h");
    private static final Condition CONCRETE_CLASS =
            S.condition(MATERIALS, "fck <= 50[MPa]").noting(note("unconfirmed.column-materials"));
    private static final Condition STEEL_GRADE = S.condition(MATERIALS, "fy <= 460[MPa]");

    private static final Formula INTRODUCTION = S.formula(DRAFT.clause("7.2.2"), "l_intro = min(2 * d_min, L / 3)");
    private static final Formula LEAST_COVER =
            S.formula(COVER, "c_z = min(b_c - b_f, h_c - h) / 2").noting(note("departure.least-cover"));
    private static final Condition WELL_COVERED = S.condition(COVER, "c_z >= 40[mm]");
    private static final Formula CONFINED =
            S.formula(COVER, "7.1", "beta_c = min(2.5, 1 + 0.02 * c_z[mm] * (1 - 40[mm] / c_z))");
    private static final Formula UNCONFINED = S.formula(COVER, "beta_c = 0").noting(note("warning.thin-cover"));
    private static final Formula AS_TABULATED = S.formula(COVER, "beta_c = 1");
    private static final Formula CLEAN =
            S.formula(COVER, "tau_Rd = beta_c * tau_0").noting(note("unchecked.clean-surface"));
    private static final Formula COATED = S.formula(DRAFT.clause("7.3.3"), "tau_Rd = 0");

    static final Check CHECK = S.check("interface", DRAFT.clause("7.2.2, 7.3.3"))
            .reporting("A_a A_c u beta_c tau_Rd l_intro")
            .by(ColumnInterface::derive);

    private ColumnInterface() {}

    static boolean isTube(Values values) {
        return values.is(SHAPE, ColumnShape.CIRCULAR_TUBE) || values.is(SHAPE, ColumnShape.RECTANGULAR_TUBE);
    }

    static void prepare(Sheet sheet) {
        if (isTube(sheet)) {
            Rules.refuseIf(sheet.has(SECTION), SECTION, "invalid.section-of-tube");
            sheet.requireInput(T_W, sheet.is(SHAPE, ColumnShape.CIRCULAR_TUBE) ? HOLLOW_ROUND : HOLLOW_BOX);
            StructuralSteel.requireStrength(sheet, sheet.get(T_W));
        } else {
            ISection.prepare(sheet);
            sheet.requireInput(B_FB, LIKE_WIDTHS).requireInput(T_FB, LIKE_THICKNESSES);
        }
        if (sheet.is(SHAPE, ColumnShape.ENCASED)) {
            sheet.requireInput(B_C, WIDER_THAN_STEEL).requireInput(H_C, DEEPER_THAN_STEEL);
        }
        double concrete = sheet.trial(trial -> areas(trial).get(CONCRETE_AREA.target()));
        Rules.refuseIf(concrete <= 0, A_S, "invalid.no-concrete-left");
    }

    private static Outline outline(Values values) {
        return switch (values.get(SHAPE)) {
            case ENCASED -> ENCASED;
            case PARTLY_ENCASED -> PARTLY_ENCASED;
            case CIRCULAR_TUBE -> ROUND;
            case RECTANGULAR_TUBE -> BOX;
        };
    }

    private static Sheet areas(Sheet sheet) {
        if (isTube(sheet)) {
            sheet.derive(sheet.is(SHAPE, ColumnShape.CIRCULAR_TUBE) ? ROUND_WALL : BOX_WALL);
        } else {
            ISection.deriveArea(sheet);
        }
        return sheet.derive(outline(sheet).gross()).derive(CONCRETE_AREA);
    }

    private static void derive(Sheet sheet) {
        Rules.excludeIf(sheet, sheet.is(LOAD_TO, LoadPath.PART_PLATE), DRAFT.clause("7.2"), PART_PLATE);
        Rules.excludeIf(sheet, Concrete.isLightweight(sheet), MATERIALS, LIGHTWEIGHT);
        sheet.requireScope(CONCRETE_CLASS).requireScope(STEEL_GRADE);
        areas(sheet)
                .derive(outline(sheet).perimeter())
                .derive(outline(sheet).least())
                .derive(INTRODUCTION)
                .take(TAU, BOND.row(sheet.get(SHAPE)).number("tau"), DRAFT.table("7.1"), SHAPE);
        if (sheet.is(SHAPE, ColumnShape.ENCASED)) {
            sheet.derive(sheet.derive(LEAST_COVER).branch(WELL_COVERED) ? CONFINED : UNCONFINED);
        } else {
            sheet.derive(AS_TABULATED);
        }
        sheet.derive(sheet.is(SURFACE_CLEAN) ? CLEAN : COATED);
    }
}
