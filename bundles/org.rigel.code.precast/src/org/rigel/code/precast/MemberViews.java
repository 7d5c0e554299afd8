package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.PIECES;

import java.util.List;
import java.util.function.Function;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.View;

/** The pictures of one member: its sketch, and the views of its working drawing. */
abstract class MemberViews {
    /** Stirrups, ties and meshes; main bars have {@link Pen#BAR}. */
    static final Pen LIGHT_BAR = Pen.BAR.withWeight(0.35);

    /** From the end of a bar to the face of the concrete. */
    static final double END_COVER = 10;

    final Values values;

    MemberViews(Values values) {
        this.values = values;
    }

    /** @param views adds a view under a caption */
    abstract void sketch(Function<Text, View> views, Language language);

    abstract List<Scene> views(Drafter drafter);

    /** That of its main bars. */
    abstract double cover();

    /** What its sheet says beside the classes, the cover and the mass. */
    abstract List<Text> notes();

    final Member member() {
        return values.get(MEMBER);
    }

    final Pieces pieces() {
        return values.get(PIECES);
    }

    final Piece piece(Piece.Role role) {
        return pieces().get(role);
    }

    final double size(Quantity quantity) {
        return values.get(quantity);
    }

    /** How a sketch names a piece, with no schedule beside it. */
    final Function<Piece.Role, String> bySize(Language language) {
        return role -> piece(role).size(language);
    }

    /** How a sheet names a piece. */
    final String position(Piece.Role role) {
        return String.valueOf(piece(role).position());
    }
}
