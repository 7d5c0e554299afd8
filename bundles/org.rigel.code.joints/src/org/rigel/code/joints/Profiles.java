package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.B2;
import static org.rigel.code.joints.JointSymbols.H;
import static org.rigel.code.joints.JointSymbols.SECTION;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.TW;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Values;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;
import org.rigel.sections.Profile;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** The sizes of the members that a joint connects: the user's own, or those of a catalogue section. */
final class Profiles {
    private static final Quantity AREA = SYMBOLS.quantity("area");
    private static final Clause CATALOGUE = new Standard(MESSAGES.text("standard.catalogue")).whole();
    private static final Note UNCONFIRMED = note("unconfirmed.gost-size");

    private static final List<Demand> SOUND_I = List.of(
            new Demand(SYMBOLS, "tf", "h > 2 * tf", "invalid.flanges"),
            new Demand(SYMBOLS, "tw", "b > tw", "invalid.web"));

    private static final Formula EQUAL_LEGS = SYMBOLS.formula(Clause.INPUT, "b2 = b");
    private static final Demand THIN_LEGS = new Demand(SYMBOLS, "t", "t < min(b, b2)", "invalid.legs");
    private static final Formula SHARP_AREA = SYMBOLS.formula(Clause.MECHANICS, "area = t * (b + b2 - t)");
    private static final Formula EFFECTIVE_AREA =
            SYMBOLS.formula(EN_1993_1_8.clause("3.10.3"), "A_eff = area - t * max(0, b2 - b)");
    private static final List<Demand> SOUND_AREA = List.of(
            new Demand(SYMBOLS, "area", "A_eff > b * t", "invalid.area"),
            new Demand(SYMBOLS, "area", "area <= 1.25 * t * (b + b2)", "invalid.area"));

    private Profiles() {}

    static boolean isListed(Values values) {
        return values.has(SECTION) && Catalogue.find(values.get(SECTION)).isPresent();
    }

    static void takeI(Sheet sheet) {
        listed(sheet, Shape::isI, "invalid.not-an-i").ifPresent(profile -> {
            take(sheet, H, profile.size(Size.H));
            take(sheet, B, profile.size(Size.B));
            take(sheet, TW, profile.size(Size.TW));
            take(sheet, TF, profile.size(Size.TF));
        });
        Demand.enforceAll(sheet.requireInputs(H, B, TW, TF), SOUND_I);
    }

    /** As in a member, the leg that a designation names first is the connected one. */
    static void takeAngle(Sheet sheet) {
        listed(sheet, shape -> shape == Shape.ANGLE, "invalid.not-an-angle").ifPresent(profile -> {
            take(sheet, B, profile.size(Size.H));
            take(sheet, B2, profile.size(Size.B));
            take(sheet, T, profile.size(Size.T));
            take(sheet, AREA, profile.properties().A());
        });
        if (!sheet.requireInputs(B, T).has(B2)) {
            sheet.derive(EQUAL_LEGS);
        }
        THIN_LEGS.enforce(sheet);
        if (!sheet.has(AREA)) {
            sheet.derive(SHARP_AREA);
        }
        Demand.enforceAll(sheet.derive(EFFECTIVE_AREA), SOUND_AREA);
    }

    private static Optional<Profile> listed(Sheet sheet, Predicate<Shape> fits, String key) {
        if (!sheet.has(SECTION) || Shape.of(sheet.get(SECTION)).filter(fits).isPresent()) {
            return Optional.empty();
        }
        Entry entry = Catalogue.find(sheet.get(SECTION))
                .filter(found -> fits.test(found.shape()))
                .orElseThrow(() -> sheet.invalid(SECTION, MESSAGES.text(key)));
        sheet.noteIf(!entry.confirmed(), UNCONFIRMED);
        return Optional.of(entry.profile(true));
    }

    private static void take(Sheet sheet, Quantity size, double value) {
        if (sheet.given(size)) {
            throw sheet.invalid(size, MESSAGES.text("invalid.listed-size"));
        }
        sheet.take(size, value, CATALOGUE, SECTION);
    }
}
