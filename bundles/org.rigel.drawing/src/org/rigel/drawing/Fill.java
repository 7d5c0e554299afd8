package org.rigel.drawing;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** What an area is made of, or stands for. */
public enum Fill {
    /** An outline that hides nothing. */
    NONE(Pen.OUTLINE, null),
    /** The same in a thin line: concrete on a view of its bars. */
    THIN(Pen.OUTLINE.withWeight(0.18), null),
    /** A black area: a cut part too small for hatching. */
    SOLID(Pen.OUTLINE, Colour.BLACK),
    /** A grey area in a thin line: a cut part too narrow for hatching. */
    STRIP(Pen.OUTLINE.withWeight(0.18), Colour.of(0xc8c8c8)),
    /** A white area that hides what was drawn before it: a hole, a void, a part in front. */
    BLANK(Pen.OUTLINE, Colour.WHITE),
    /** Steel that is seen. */
    STEEL(Pen.OUTLINE, Colour.of(0xe2e8ef)),
    /** Steel that is cut. */
    STEEL_CUT(Pen.OUTLINE.withWeight(0.25), Colour.of(0x8496aa)),
    CONCRETE(Pen.OUTLINE, Colour.of(0xf4f3f0)),
    TIMBER(Pen.OUTLINE, Colour.of(0xf6e8cc)),
    SOIL(Pen.HATCH, Colour.of(0xf1ebe0)),
    /** A blue zone or diagram: snow, compression, suction. */
    TINT(Pen.DIAGRAM, Colour.of(0xd5e6f7)),
    /** A red zone or diagram: tension, pressure, a fault. */
    WARM_TINT(Pen.DIAGRAM.with(Colour.RED), Colour.of(0xfadcd7)),
    /** Hatching with no colour, for working drawings. */
    HATCHED(Pen.OUTLINE, null);

    final Pen pen;
    final @Nullable Colour colour;

    Fill(Pen pen, @Nullable Colour colour) {
        this.pen = pen;
        this.colour = colour;
    }

    List<Shape> hatch(Shape.Path area) {
        return switch (this) {
            case CONCRETE -> List.of(Hatch.of(area, 45, 2.5, Pen.HATCH.with(Pen.Dash.CHAIN)));
            case HATCHED -> List.of(Hatch.of(area, 45, 2, Pen.HATCH));
            case TIMBER -> List.of(Hatch.of(area, 10, 1.5, Pen.HATCH));
            case SOIL -> List.of(Hatch.of(area, -45, 1.8, Pen.HATCH.with(Pen.Dash.DASHED)));
            default -> List.of();
        };
    }
}
