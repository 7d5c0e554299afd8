package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.B_FB;
import static org.rigel.code.composite.CompositeSymbols.DEPTH;
import static org.rigel.code.composite.CompositeSymbols.ROOT_RADIUS;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_F;
import static org.rigel.code.composite.CompositeSymbols.T_FB;
import static org.rigel.code.composite.CompositeSymbols.T_W;

import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;
import org.rigel.sections.Profile;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** The steel I-section of a beam or a column, as five rectangles: flanges, web, and a strip for each pair of roots. */
final class ISection {
    private static final List<Quantity> SIZES = List.of(DEPTH, B_F, T_W, T_F, ROOT_RADIUS, B_FB, T_FB);
    private static final Clause CATALOGUE = new Standard(MESSAGES.text("standard.catalogue")).whole();
    private static final Note UNCONFIRMED_SIZE = note("unconfirmed.gost-size");
    private static final Note TAPERED = note("extension.tapered-flanges");

    private static final Condition HAS_WEB = SYMBOLS.condition(Clause.INPUT, "h > t_f + t_fb + 2 * r");
    private static final Condition HAS_TOP_FLANGE = SYMBOLS.condition(Clause.INPUT, "b_f > t_w + 2 * r");
    private static final Condition HAS_BOTTOM_FLANGE = SYMBOLS.condition(Clause.INPUT, "b_fb > t_w + 2 * r");
    private static final Formula WEB = SYMBOLS.formula(Clause.MECHANICS, "h_w = h - t_f - t_fb");
    private static final Formula FLAT_WEB = SYMBOLS.formula(Clause.MECHANICS, "c_w = h_w - 2 * r");
    private static final Formula ROOT_WIDTH = SYMBOLS.formula(Clause.MECHANICS, "w_r = t_w + 2 * (1 - pi / 4) * r");
    private static final Formula AREA =
            SYMBOLS.formula(Clause.MECHANICS, "A_a = b_f * t_f + b_fb * t_fb + t_w * c_w + 2 * w_r * r");

    private ISection() {}

    /** Puts all seven sizes on the sheet, and refuses those that make no section. */
    static void prepare(Sheet sheet) {
        if (sheet.has(SECTION)) {
            SIZES.forEach(size -> Rules.refuseIf(sheet.given(size), size, "invalid.size-beside-section"));
            Profile profile = entry(sheet).profile(false);
            sheet.set(DEPTH, profile.size(Size.H))
                    .set(B_F, profile.size(Size.B))
                    .set(T_W, profile.size(Size.TW))
                    .set(T_F, profile.size(Size.TF))
                    .set(ROOT_RADIUS, isTapered(profile) ? 0 : profile.size(Size.R));
        }
        Rules.refuseIf(SIZES.stream().noneMatch(sheet::given) && !sheet.has(SECTION), SECTION, "invalid.no-section");
        sheet.requireInputs(DEPTH, B_F, T_W, T_F);
        if (!sheet.has(B_FB)) {
            sheet.set(B_FB, sheet.get(B_F));
        }
        if (!sheet.has(T_FB)) {
            sheet.set(T_FB, sheet.get(T_F));
        }
        sheet.requireInput(DEPTH, HAS_WEB).requireInput(B_F, HAS_TOP_FLANGE).requireInput(B_FB, HAS_BOTTOM_FLANGE);
        StructuralSteel.requireStrength(sheet, Math.max(sheet.get(T_W), Math.max(sheet.get(T_F), sheet.get(T_FB))));
    }

    static void deriveArea(Sheet sheet) {
        if (sheet.has(SECTION)) {
            Entry entry = entry(sheet);
            for (Quantity size : List.of(DEPTH, B_F, T_W, T_F, ROOT_RADIUS)) {
                sheet.take(size, sheet.get(size), CATALOGUE, SECTION);
            }
            sheet.noteIf(!entry.confirmed(), UNCONFIRMED_SIZE).noteIf(isTapered(entry.profile(false)), TAPERED);
        }
        sheet.derive(WEB).derive(FLAT_WEB).derive(ROOT_WIDTH).derive(AREA);
    }

    /** With its roots, the rectangles of such a section would have more steel than it has. */
    private static boolean isTapered(Profile profile) {
        return profile.size(Size.SLOPE) > 0;
    }

    private static Entry entry(Values values) {
        String name = values.get(SECTION);
        return Catalogue.find(name)
                .filter(entry -> entry.shape() == Shape.ROLLED_I)
                .orElseThrow(() -> {
                    List<String> nearest = Catalogue.nearest(name).stream()
                            .filter(Catalogue.names(Shape.ROLLED_I)::contains)
                            .toList();
                    return Halt.invalid(
                            SECTION,
                            MESSAGES.text(
                                    "invalid.section",
                                    nearest.isEmpty() ? "IPE300, HEB200, 30B1" : Text.join(", ", nearest)));
                });
    }
}
