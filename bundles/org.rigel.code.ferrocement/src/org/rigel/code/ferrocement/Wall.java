package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.LAYOUT;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.code.ferrocement.model.Layout;

/** A plate, a ring's wall, a web or a flange, over which its meshes and wall bars are smeared (6.1.2). */
enum Wall {
    SHELL("t", ""),
    WEB("tw", ""),
    TOP_FLANGE("tf_top", "_top"),
    BOTTOM_FLANGE("tf_bot", "_bot");

    private static final Note WIDE_BARS = note("warning.wide-bars");

    final Quantity thickness;
    final Quantity meshes;
    final Quantity mu_m;
    final Quantity mu_s;
    final Quantity Rt;
    final Quantity Rc;

    private final String suffix;
    private final Quantity Rmc;
    private final Formula meshRatio;
    private final Condition lightlyMeshed;
    private final Formula fullStrength;
    private final Formula reducedStrength;
    private final Condition closeBars;
    private final Formula barRatio;
    private final OptionalTerms tension;
    private final OptionalTerms compression;

    Wall(String t, String suffix) {
        this.suffix = suffix;
        thickness = SYMBOLS.quantity(t);
        meshes = SYMBOLS.quantity("n_mesh" + suffix);
        mu_m = SYMBOLS.quantity("mu_m" + suffix);
        mu_s = SYMBOLS.quantity("mu_s" + suffix);
        Rt = SYMBOLS.quantity("Rt" + suffix);
        Rc = SYMBOLS.quantity("Rc" + suffix);
        Rmc = SYMBOLS.quantity("Rmc" + suffix);

        Clause smearing = SP_96.clause("6.1.2");
        Clause strength = SP_96.clause("5.2.6");
        meshRatio = SYMBOLS.formula(smearing, written("mu_m# = n_mesh# * a_m / $t"));
        lightlyMeshed = condition(strength, "mu_m# < 0.015");
        fullStrength = SYMBOLS.formula(strength, written("Rmc# = Rm"));
        reducedStrength = SYMBOLS.formula(strength, written("Rmc# = 0.75 * Rm"));
        closeBars = condition(smearing, "s_wall <= 10 * $t");
        barRatio = SYMBOLS.formula(smearing, written("mu_s# = pi * d_wall^2 / (4 * s_wall * $t)"));
        tension = new OptionalTerms(SYMBOLS, smearing.equation("6.1"), written("Rt# = Rm * mu_m#{0: + Rs * mu_s#}"));
        compression = new OptionalTerms(
                SYMBOLS, smearing.equation("6.6"), written("Rc# = Rb + Rmc# * mu_m#{0: + Rsc * mu_s#}"));
    }

    /** The wall that is not a flange. */
    static Wall mainOf(Values values) {
        return values.is(FORM, Form.BEAM) ? WEB : SHELL;
    }

    /** From the top down. */
    static List<Wall> allOf(Values values) {
        List<Wall> walls = new ArrayList<>(3);
        if (TOP_FLANGE.isIn(values)) {
            walls.add(TOP_FLANGE);
        }
        walls.add(mainOf(values));
        if (BOTTOM_FLANGE.isIn(values)) {
            walls.add(BOTTOM_FLANGE);
        }
        return walls;
    }

    /** A statement for each wall, written as {@link #written} reads it. */
    static Function<Wall, Condition> each(Clause clause, String text) {
        List<Condition> conditions =
                Stream.of(values()).map(wall -> wall.condition(clause, text)).toList();
        return wall -> conditions.get(wall.ordinal());
    }

    /** In the text, {@code $t} is this wall's thickness, and {@code #} the ending of its own symbols. */
    String written(String text) {
        return text.replace("$t", thickness.name()).replace("#", suffix);
    }

    private Condition condition(Clause clause, String text) {
        return SYMBOLS.condition(clause, written(text));
    }

    boolean isIn(Values values) {
        return values.has(thickness);
    }

    boolean isFlange() {
        return this == TOP_FLANGE || this == BOTTOM_FLANGE;
    }

    void meshRatio(Sheet sheet) {
        if (!sheet.has(meshes)) {
            sheet.take(meshes, sheet.get(N_MESH), Clause.INPUT, N_MESH);
        }
        sheet.derive(meshRatio);
    }

    void compressedMeshes(Sheet sheet) {
        if (sheet.is(LAYOUT, Layout.TENSION_SIDE)) {
            sheet.take(Rmc, 0, Clause.MECHANICS, LAYOUT);
        } else {
            sheet.derive(sheet.branch(lightlyMeshed) ? fullStrength : reducedStrength);
        }
    }

    void strengths(Sheet sheet) {
        boolean counted = sheet.has(D_WALL) && sheet.branch(closeBars);
        if (counted) {
            sheet.derive(barRatio);
        } else {
            sheet.set(mu_s, 0).noteIf(sheet.has(D_WALL), WIDE_BARS);
        }
        sheet.derive(tension.with(counted)).derive(compression.with(counted));
    }
}
