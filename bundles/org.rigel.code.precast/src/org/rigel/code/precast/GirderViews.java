package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A_1;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_TOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.CAGES;
import static org.rigel.code.precast.PrecastSymbols.C_BAR;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.L0;
import static org.rigel.code.precast.PrecastSymbols.LENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Scene;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The pictures of a girder. */
final class GirderViews extends BeamViews {
    private static final double FIRST_CROSS_BAR = 30;

    /** On paper: the cage of a deeper girder does not fit under its other views. */
    private static final double DEEPEST_IN_LINE = 55;

    GirderViews(Values values) {
        super(values);
    }

    @Override
    void sketch(Function<Text, View> views, Language language) {
        double b = size(B);
        double h = size(H);
        crossSection(
                views.apply(text("sketch.section")).rect(Fill.NONE, 0, 0, b, h), values.acts(BAR2), bySize(language));
        sketchSpan(views);
    }

    @Override
    List<Scene> views(Drafter drafter) {
        String atSupport = drafter.nextSection();
        String atMidspan = drafter.nextSection();
        double support = (size(LENGTH) - size(L0)) / 2;
        SheetView along = alongCages(drafter.view(text("sheet.longitudinal", member()), scale()))
                .section(Side.LEFT, support, atSupport)
                .section(Side.LEFT, size(LENGTH) / 2, atMidspan);
        MaterialDiagram diagram = new MaterialDiagram(this, drafter);
        boolean second = values.acts(BAR2);
        List<SheetView> inLine =
                new ArrayList<>(List.of(formwork(drafter), along, diagram.moments(), diagram.shears()));
        List<Scene> views = new ArrayList<>();
        if (size(H) / scale() <= DEEPEST_IN_LINE) {
            inLine.add(cageApart(drafter));
        } else {
            views.add(cageApart(drafter).scene());
        }
        views.add(0, SheetView.column(inLine));
        views.add(SheetView.row(List.of(
                cut(drafter, atSupport, second && secondBarStart() < support), cut(drafter, atMidspan, second))));
        return views;
    }

    private SheetView cut(Drafter drafter, String name, boolean withSecond) {
        SheetView view = drafter.section(member(), name, SECTION_SCALE);
        crossSection(view.rect(Fill.THIN, 0, 0, size(B), size(H)), withSecond, this::position);
        return view;
    }

    private void crossSection(View view, boolean withSecond, Function<Piece.Role, String> name) {
        double b = size(B);
        view.dimension(Side.BOTTOM, 0, b).dimension(Side.LEFT, 0, size(H));
        double edge = Math.ceil(Math.max(size(C_BAR), size(BAR_W) + 15) + size(BAR1) / 2);
        double[] cages = Stations.even(edge, b - edge, values.count(CAGES));
        for (double x : cages) {
            drawCutCage(view, x, x < b / 2 ? -1 : 1, withSecond);
        }
        for (double y : crossBarLevels()) {
            view.line(LIGHT_BAR, END_COVER, y, b - END_COVER, y);
        }
        view.dimension(Side.BOTTOM, Stations.within(0, b, cages))
                .dimension(Side.LEFT, rows(0, size(H), withSecond))
                .label(0.4 * b, crossBarLevels()[1], name.apply(Piece.Role.CROSS));
        labelCutCage(view, b - edge, 1, withSecond, name);
    }

    /** The bars that join the cages lie on the lower main bars, and under the top ones. */
    private double[] crossBarLevels() {
        return new double[] {
            size(A_1) + (size(BAR1) + size(BAR_W)) / 2, topBarLevel() - (size(BAR_TOP) + size(BAR_W)) / 2
        };
    }

    private SheetView formwork(Drafter drafter) {
        double length = size(LENGTH);
        SheetView view = drafter.view(text("sheet.formwork", member()), scale());
        for (double x : loops()) {
            loop().drawHead(view, x, size(H));
        }
        view.rect(Fill.NONE, 0, 0, length, size(H))
                .dimension(Side.BOTTOM, Stations.within(0, length, loops()))
                .dimension(Side.BOTTOM, 0, length)
                .dimension(Side.LEFT, Stations.whole(0, size(H), loop().top(size(H))))
                .label(loops()[1], loop().top(size(H)), position(Piece.Role.LOOP));
        return view;
    }

    private SheetView alongCages(SheetView view) {
        double length = size(LENGTH);
        double[] places = Stations.between(
                FIRST_CROSS_BAR,
                length - FIRST_CROSS_BAR,
                piece(Piece.Role.CROSS).count() / 2,
                BeamQuantities.CROSS_SPACING);
        for (double x : places) {
            Arrays.stream(crossBarLevels()).forEach(y -> view.bar(x, y, size(BAR_W)));
        }
        view.label(Stations.nearest(places, 0.65 * length), crossBarLevels()[1], position(Piece.Role.CROSS))
                .dimension(Side.BOTTOM, Stations.whole(places));
        return longitudinalSection(view);
    }
}
