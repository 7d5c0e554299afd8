package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.CONCRETE_KIND;
import static org.rigel.code.precast.PrecastSymbols.FCD;
import static org.rigel.code.precast.PrecastSymbols.FCTD;
import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.FYD;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.INFILL;
import static org.rigel.code.precast.PrecastSymbols.M_ELEMENT;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.code.precast.model.ConcreteKind;
import org.rigel.drawing.Figures;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.sheet.DrawingSheet;

/** Puts the views, schedules and notes of a member or a building on sheets, and numbers their sections through. */
final class Drafter {
    private final DrawingSheet sheets;
    private final Language language;
    private final Schedules schedules;
    private int sections;

    Drafter(DrawingSheet sheets, Language language) {
        this.sheets = sheets;
        this.language = language;
        schedules = new Schedules(language);
        sheets.notes(say(text("sheet.notes")), List.of(say(text("warning.method")), say(text("sheet.note.units"))));
    }

    void add(MemberViews member) {
        Values values = member.values;
        sheets.group(say(member.member()));
        member.views(this).forEach(sheets::add);
        schedules.of(member).forEach(sheets::add);
        String classes = member.pieces().all().stream()
                .map(piece -> piece.steel().designation(language))
                .distinct()
                .collect(Collectors.joining(", "));
        String concrete = ConcreteClass.of(values).name();
        sheets.note(say(text(
                "sheet.note.member",
                member.member(),
                values.is(CONCRETE_KIND, ConcreteKind.FINE) ? text("sheet.note.fine", concrete) : concrete,
                classes,
                length(member.cover()),
                Math.round(values.get(M_ELEMENT)))));
        if (Stream.of(FCD, FCTD, FYD).anyMatch(values::given)) {
            sheets.note(say(text(
                    "sheet.note.strengths",
                    member.member(),
                    figure(FCD, values.get(FCD)),
                    figure(FCTD, values.get(FCTD)),
                    figure(FYD, values.get(FYD)))));
        }
        member.notes().forEach(note -> sheets.note(say(note)));
    }

    void addBuilding(Values building) {

        sheets.group(say(text("sheet.layout")));
        new FrameViews(building).views(this).forEach(sheets::add);
        sheets.add(schedules.ofFrame(building)).note(say(text("sheet.note.layout")));
        if (building.acts(INFILL)) {
            sheets.note(say(text("sheet.note.infill", text("sheet.infill-mark"), length(building.get(INFILL)))));
        }
        membersOf(building.get(FRAME)).forEach(this::add);
    }

    static List<MemberViews> membersOf(Frame frame) {
        return List.of(
                new SlabViews(frame.values(Member.SLAB)),
                new GirderViews(frame.values(Member.GIRDER)),
                new ColumnViews(
                        frame.values(Member.COLUMN), frame.values(Member.SLAB).get(H)),
                new PadViews(frame.values(Member.PAD), true));
    }

    SheetView view(Text caption, double scale) {
        return new SheetView(say(caption), scale, language.decimalSign());
    }

    /** A view whose ordinates have a scale of their own. */
    SheetView diagram(Text caption, double scale) {
        return SheetView.ofDiagram(say(caption), scale, language.decimalSign());
    }

    String nextSection() {
        return String.valueOf(++sections);
    }

    SheetView section(Member member, String name, double scale) {
        return view(text("sheet.section", member.mark, name), scale);
    }

    String say(Text text) {
        return text.in(language);
    }

    String length(double length) {
        return Figures.length(Math.rint(length), language.decimalSign());
    }

    String level(double height) {
        return Figures.level(height, language.decimalSign());
    }

    /** A value in the unit of a quantity, without that unit. */
    String figure(Quantity quantity, double value) {
        return Numbers.rounded(quantity.unit().fromBase(value), language);
    }
}
