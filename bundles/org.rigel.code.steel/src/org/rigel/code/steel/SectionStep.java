package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.GRADE;
import static org.rigel.code.steel.SteelSymbols.H;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.TF;
import static org.rigel.code.steel.SteelSymbols.TW;
import static org.rigel.code.steel.SteelSymbols.T_MAX;
import static org.rigel.code.steel.SteelSymbols.ZG;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.engine.Takeoff;
import org.rigel.sections.Entry;
import org.rigel.sections.Profile;
import org.rigel.sections.SectionProperties;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;
import org.rigel.steel.Product;

/** Puts the dimensions and properties of the section on the sheet. A given property replaces that one alone. */
final class SectionStep {
    private static final Symbols S = SYMBOLS.with(String.class, "designation").with("kg/m", "mass");
    private static final Clause PROPERTIES = EN_1993_1_1.clause("6.2.2");
    private static final Clause CATALOGUE = new Standard(MESSAGES.text("standard.catalogue")).whole();
    private static final Text OUTLINE = MESSAGES.text("basis.outline");
    private static final Text THIN_WALLS = MESSAGES.text("basis.torsion");
    private static final Note GOST_SIZE = note("unconfirmed.gost-size");
    private static final Note SUPPLY = note("info.supply");
    private static final Note LOAD_HEIGHT = note("warning.load-height");

    private static final Word<String> DESIGNATION = S.word("designation", String.class);
    private static final Quantity A = S.quantity("A");
    private static final Quantity IY = S.quantity("Iy");
    private static final Quantity IZ = S.quantity("Iz");
    private static final Quantity IV = S.quantity("Iv");
    private static final Quantity IT = S.quantity("It");
    private static final Quantity WEL_Y = S.quantity("Wel_y");
    private static final Quantity WPL_Y = S.quantity("Wpl_y");
    private static final Quantity WEL_Z = S.quantity("Wel_z");
    private static final Quantity WPL_Z = S.quantity("Wpl_z");

    private static final Formula WARPING = S.formula(Clause.MECHANICS, "Iw = Iz * (h - tf)^2 / 4");
    private static final Formula WEB_DEPTH = S.formula(Clause.MECHANICS, "hw = h - 2 * tf");
    private static final Formula WEB_AREA = S.formula(Clause.MECHANICS, "Aw = hw * tw");
    private static final Formula TWO_WEBS = S.formula(Clause.MECHANICS, "Aw = 2 * hw * tw");
    private static final Formula MASS = S.formula(Clause.MECHANICS, "mass = 7850[kg/m3] * A");

    static final Check CHECK = S.check("section", PROPERTIES)
            .reporting("section=designation mass A Iy Iz Iv It Iw Wel_y Wpl_y Wel_z Wpl_z")
            .by(SectionStep::run);

    private SectionStep() {}

    private static void run(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        dimensions(sheet, section);
        properties(sheet, section);
        sheet.derive(MASS);
        if (section.hasWeb()) {
            sheet.derive(WEB_DEPTH).derive(section.is(Shape.RECT_HOLLOW) ? TWO_WEBS : WEB_AREA);
        }
        requireUpright(sheet, section);
        if (sheet.chosen(SECTION)) {
            sheet.noteIf(section.product() == Product.COLD, SUPPLY);
            sheet.noteIf(
                    sheet.acts(ZG) && sheet.get(ZG) < sheet.get(H, sheet.get(CrossSections.column(Size.D), 0)) / 2,
                    LOAD_HEIGHT);
        }
    }

    /** The mass of a metre tells apart the sections that share a name, such as welded ones and pairs. */
    static Takeoff takeoff(Values values) {
        Quantity mass = MASS.target();
        Text item = Text.join(
                ", ",
                List.of(values.get(DESIGNATION), values.get(GRADE), mass.unit().amount(values.get(mass))));
        return new Takeoff(item, values.get(L), 0, values.get(mass) * values.get(L));
    }

    private static void dimensions(Sheet sheet, CrossSection section) {
        Profile part = section.part();
        sheet.set(
                        DESIGNATION,
                        section.entry().map(Entry::name).orElse(part.shape().word()))
                .set(T_MAX, part.thickest());
        if (section.entry().isPresent()) {
            sheet.noteIf(!section.entry().get().confirmed(), GOST_SIZE);
            for (Size size : CrossSections.SIZES) {
                if (part.size(size) > 0) {
                    sheet.take(CrossSections.column(size), part.size(size), CATALOGUE, DESIGNATION);
                }
            }
        }
        if (section.is(Shape.RECT_HOLLOW)) {
            sheet.set(TW, part.thickest()).set(TF, part.thickest());
        }
    }

    private static void properties(Sheet sheet, CrossSection section) {
        SectionProperties own = section.properties();
        property(sheet, A, own.A(), OUTLINE);
        property(sheet, IY, own.Iy(), OUTLINE);
        property(sheet, IZ, own.Iz(), OUTLINE);
        if (section.bucklesAboutV()) {
            property(sheet, IV, own.Iv(), OUTLINE);
        }
        property(sheet, IT, own.It(), THIN_WALLS);
        if (section.isI()) {
            sheet.deriveUnlessGiven(WARPING);
        } else {
            property(sheet, WARPING.target(), own.Iw(), THIN_WALLS);
        }
        if (section.isAxialOnly()) {
            return;
        }
        property(sheet, WEL_Y, own.Wel_y(), OUTLINE);
        if (!section.isTeeLike()) {
            property(sheet, WPL_Y, own.Wpl_y(), OUTLINE);
            property(sheet, WEL_Z, own.Wel_z(), OUTLINE);
            property(sheet, WPL_Z, own.Wpl_z(), OUTLINE);
        }
    }

    private static void property(Sheet sheet, Quantity property, double value, Text basis) {
        if (!sheet.keepsGiven(property)) {
            sheet.take(property, value, Clause.MECHANICS, basis);
        }
    }

    /** The rules take y for the major axis. A pair is judged by one of its parts, as it cannot be turned. */
    private static void requireUpright(Sheet sheet, CrossSection section) {
        SectionProperties part = section.part().properties();
        boolean lying = section.isPair() ? part.Iz() > 1.001 * part.Iy() : sheet.get(IZ) > 1.001 * sheet.get(IY);
        if (lying && !section.is(Shape.TEE) && !section.is(Shape.ANGLE)) {
            Symbol blamed = sheet.given(IZ) ? IZ : sheet.given(IY) ? IY : SECTION;
            throw sheet.invalid(blamed, MESSAGES.text("invalid.lying"));
        }
    }
}
