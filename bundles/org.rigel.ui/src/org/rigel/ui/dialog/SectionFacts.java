package org.rigel.ui.dialog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.model.Arrangement;
import org.rigel.model.Forming;
import org.rigel.model.Section;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Profile;
import org.rigel.sections.ProfileException;
import org.rigel.sections.SectionProperties;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Formulas;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** The outline and the properties of one part of a section. */
public record SectionFacts(Optional<Profile> profile, boolean paired) {
    private static final double STEEL_DENSITY = 7850e-9;

    private SectionFacts(Optional<Profile> profile) {
        this(profile, false);
    }

    static SectionFacts named(String designation, boolean hotFinished) {
        try {
            return new SectionFacts(Catalogue.find(designation).map(entry -> entry.profile(hotFinished)));
        } catch (ProfileException e) {
            return new SectionFacts(Optional.empty());
        }
    }

    public static SectionFacts of(Section section) {
        return new SectionFacts(partOf(section).profile, section.getArrangement() != Arrangement.SINGLE);
    }

    private static SectionFacts partOf(Section section) {
        String designation = Objects.requireNonNullElse(section.getDesignation(), "");
        boolean hot = section.getForming() == Forming.HOT;
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : Size.values()) {
            if (section.eGet(section.eClass().getEStructuralFeature(size.symbol())) instanceof Double given) {
                sizes.put(size, size == Size.SLOPE ? given / 100 : given);
            }
        }
        try {
            return Shape.of(designation)
                    .map(shape -> new SectionFacts(Optional.of(Profile.of(shape, sizes, hot))))
                    .orElseGet(() -> named(designation, hot));
        } catch (ProfileException e) {
            return new SectionFacts(Optional.empty());
        }
    }

    /** Of the whole section, in kg/m; empty where it is not known. */
    String mass() {
        return mass(paired ? 2 : 1);
    }

    private String mass(int parts) {
        return profile.map(part ->
                        Numbers.rounded(parts * part.properties().A() * STEEL_DENSITY * 1000, 3, Settings.language()))
                .orElse("");
    }

    public List<Piece> pieces(int width) {
        return profile.map(part -> {
                    SectionProperties of = part.properties();
                    Scene outline = outline(part);
                    List<Piece> values = List.of(
                            value("A", "", of.A(), "cm2"),
                            Piece.row(
                                    Formulas.of(new Typeset.Name("m", "", true)),
                                    Piece.text(
                                            " = " + mass(1) + " " + Wordings.shown(Unit.of("kg/m")),
                                            Face.PLAIN,
                                            Palette.INK)),
                            value("I", "y", of.Iy(), "cm4"),
                            value("I", "z", of.Iz(), "cm4"),
                            value("W", "el,y", of.Wel_y(), "cm3"),
                            value("W", "el,z", of.Wel_z(), "cm3"),
                            value("W", "pl,y", of.Wpl_y(), "cm3"),
                            value("W", "pl,z", of.Wpl_z(), "cm3"),
                            value("I", "t", of.It(), "cm4"),
                            value("i", "min", of.i_min(), "cm"));
                    return List.of(
                            ScenePainter.piece(
                                    outline,
                                    width,
                                    Math.min(
                                            ScenePainter.PIXELS,
                                            Math.min(width / outline.width(), 220 / outline.height()))),
                            paired
                                    ? Piece.paragraph(
                                            Wordings.say("section.one-part"), Face.SMALL, Palette.MUTED, width)
                                    : Piece.NOTHING,
                            Piece.flow(
                                            values.stream()
                                                    .map(value -> value.widened(width / 2))
                                                    .toList(),
                                            0,
                                            width)
                                    .padded(0, 6));
                })
                .orElse(List.of());
    }

    private static Piece value(String base, String index, double value, String unit) {
        return Formulas.of(Typeset.row(
                new Typeset.Name(base, index, true),
                new Typeset.Sign("=", true),
                Settings.style().figure(value, Unit.of(unit))));
    }

    private static Scene outline(Profile part) {
        List<List<org.rigel.sections.Point>> loops = part.outline().loops();
        double right = loops.get(0).stream()
                .mapToDouble(org.rigel.sections.Point::y)
                .max()
                .orElse(0);
        double top = loops.get(0).stream()
                .mapToDouble(org.rigel.sections.Point::z)
                .max()
                .orElse(0);
        Sketch sketch = new Sketch(Settings.language().decimalSign());
        sketch.view("")
                .region(
                        Fill.STEEL_CUT,
                        loops.stream()
                                .map(loop -> loop.stream()
                                        .flatMapToDouble(point -> DoubleStream.of(point.y(), point.z()))
                                        .toArray())
                                .toList())
                .dimension(Side.BOTTOM, -right, right)
                .dimension(Side.LEFT, -top, top);
        return sketch.scene(Sketch.NARROW * 0.7);
    }
}
