package org.rigel.steel;

import java.util.Optional;
import org.rigel.calc.Clause;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Messages;
import org.rigel.model.Annex;

/** Puts the yield and tensile strengths of one steel part on a sheet: the user's own, or else those of its grade. */
public final class Strengths {
    /** A parent for the messages of a code that uses this bundle. */
    public static final Messages MESSAGES = Messages.beside(Strengths.class);

    private static final Clause EUROPEAN = Standard.named("EN 1993-1-1").table("3.1");
    private static final Clause UKRAINIAN = new Standard(MESSAGES.text("gost-27772")).whole();
    private static final int STRONGEST = 460;
    private static final double DUCTILITY = 1.1;

    private static final Note TOO_STRONG = Note.of(MESSAGES, "reason.too-strong");
    private static final Note NOT_TABULATED = Note.of(MESSAGES, "reason.not-tabulated");
    private static final Note NOT_DUCTILE = Note.of(MESSAGES, "reason.not-ductile");
    private static final Note DUCTILITY_LIMIT = Note.of(MESSAGES, "unconfirmed.ductility");
    private static final Note C_GRADE = Note.of(MESSAGES, "extension.c-grade");
    private static final Note CERTIFICATE = Note.of(MESSAGES, "warning.certificate");
    private static final Note C_TABLE = Note.of(MESSAGES, "unconfirmed.c-grades");
    private static final Note C_ROW = Note.of(MESSAGES, "unconfirmed.c235-c275");
    private static final Note CORRIGENDUM = Note.of(MESSAGES, "departure.s355-corrigendum");
    private static final Note MISPRINT = Note.of(MESSAGES, "departure.s460nh");

    private final Word<String> name;
    private final Quantity t;
    private final Quantity fy;
    private final Quantity fu;

    /** The symbols of the part: its grade, the thickness that sets its strengths, and those strengths. */
    public Strengths(Word<String> grade, Quantity t, Quantity fy, Quantity fu) {
        this.name = grade;
        this.t = t;
        this.fy = fy;
        this.fu = fu;
    }

    /** The part's grade; empty where the cell is. A name that is no grade makes the element invalid. */
    public Optional<SteelGrade> grade(Values values) {
        return values.has(name)
                ? Optional.of(SteelGrade.of(values.get(name))
                        .orElseThrow(() -> Halt.invalid(name, MESSAGES.text("invalid.grade"))))
                : Optional.empty();
    }

    /**
     * Takes both strengths, with the notes that bear on them. Wrong input makes the element invalid.
     *
     * @return why this steel is not covered, if it is not; the strengths may then be missing
     */
    public Optional<Note> take(Sheet sheet, Product product, Annex annex) {
        boolean ownYield = sheet.keepsGiven(fy);
        boolean ownTensile = sheet.keepsGiven(fu);
        Optional<SteelGrade> named = grade(sheet);
        if (named.isPresent() && named.get().number() > STRONGEST) {
            return Optional.of(TOO_STRONG);
        }
        if (named.isPresent() && !named.get().isMadeAs(product)) {
            throw sheet.invalid(name, MESSAGES.text("invalid.product", product));
        }
        if (!ownYield || !ownTensile) {
            SteelGrade grade = named.orElseThrow(
                    () -> Halt.invalid(name, MESSAGES.text("invalid.no-grade", fy.name(), fu.name())));
            Optional<SteelGrade.Band> band = grade.band(product, sheet.get(t), annex);
            if (band.isEmpty()) {
                return Optional.of(
                        NOT_TABULATED.with(sheet.get(name), t.unit().amount(sheet.get(t)), fy.name(), fu.name()));
            }
            takeTabulated(sheet, grade, product, band.get());
        }
        sheet.noteIf(named.isPresent() && !named.get().isEuropean(), CERTIFICATE);
        sheet.noteIf(ownYield || ownTensile, DUCTILITY_LIMIT);
        if (sheet.get(fu) <= sheet.get(fy)) {
            throw sheet.invalid(
                    ownTensile ? fu : fy,
                    MESSAGES.text(
                            "invalid.fu",
                            fy.unit().amount(sheet.get(fy)),
                            fu.unit().amount(sheet.get(fu))));
        }
        if (sheet.get(fy) > STRONGEST) {
            return Optional.of(TOO_STRONG);
        }
        return sheet.get(fu) < DUCTILITY * sheet.get(fy) - 1e-9 ? Optional.of(NOT_DUCTILE) : Optional.empty();
    }

    private void takeTabulated(Sheet sheet, SteelGrade grade, Product product, SteelGrade.Band band) {
        Clause table = grade.isEuropean() ? EUROPEAN : UKRAINIAN;
        if (!sheet.given(fy)) {
            sheet.take(fy, band.fy(), table, name, t, product);
        }
        if (!sheet.given(fu)) {
            sheet.take(fu, band.fu(), table, name, t, product)
                    .noteIf(grade.isEuropean() && !band.annex().isEmpty(), CORRIGENDUM)
                    .noteIf(
                            grade.isEuropean()
                                    && grade.number() == STRONGEST
                                    && product == Product.HOT
                                    && band.t() > 40,
                            MISPRINT);
        }
        if (!grade.isEuropean()) {
            sheet.note(C_GRADE)
                    .note(C_TABLE)
                    .noteIf(grade.number() == 275 || grade.number() == 235 && sheet.get(t) > 4, C_ROW);
        }
    }
}
