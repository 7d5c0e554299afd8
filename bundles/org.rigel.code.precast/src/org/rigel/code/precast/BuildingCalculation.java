package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.STEEL_COL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.sheet.DrawingSheet;
import org.rigel.engine.Part;

/** A building with precast beam floors. Checking it designs its slab, girder, column and foundation. */
public final class BuildingCalculation extends PrecastCalculation {
    @Override
    public EClass elementClass() {
        return PrecastPackage.Literals.PRECAST_BUILDING;
    }

    @Override
    public void prepare(Sheet sheet) {
        BarClass.of(sheet, STEEL_COL);
        Snow.validate(sheet);
        Layout.derive(sheet);
        Inputs.requireGuideScope(sheet, STEEL_W);
        Inputs.requireMainBars(sheet, STEEL_COL);
        sheet.set(FRAME, new Frame(sheet));
        if (Frame.isDesigned(sheet)) {
            Stream.of(Member.values())
                    .flatMap(member -> sheet.get(FRAME).get(member).result.notes().stream())
                    .forEach(sheet::note);
        }
    }

    @Override
    public List<Check> checks() {
        return FrameChecks.all();
    }

    @Override
    public List<Part> parts(Values values) {
        if (!Frame.isDesigned(values)) {
            return List.of();
        }
        return Stream.of(Member.values())
                .map(member -> {
                    Frame.Built built = values.get(FRAME).get(member);
                    return new Part(member.type(), member.mark, built.given.with(built.chosen));
                })
                .toList();
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return Snow.applies(input, inputs);
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        new FrameViews(values).sketch(sketch, language);
    }

    /** The sketches of the four members. */
    @Override
    public List<Scene> diagrams(Values values, Language language, double width) {
        List<Scene> scenes = new ArrayList<>();
        for (MemberViews member :
                Frame.isDesigned(values) ? Drafter.membersOf(values.get(FRAME)) : List.<MemberViews>of()) {
            Sketch sketch = new Sketch(language.decimalSign());
            member.sketch(
                    caption -> sketch.view(
                            Text.join(". ", List.of(member.member(), caption)).in(language)),
                    language);
            scenes.add(sketch.scene(width));
        }
        return scenes;
    }

    @Override
    public boolean hasDrawings() {
        return true;
    }

    @Override
    public void draw(List<Values> cases, DrawingSheet sheets, Language language) {
        new Drafter(sheets, language).addBuilding(cases.get(0));
    }
}
