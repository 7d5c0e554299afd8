package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rigel.calc.Status;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;

/** Shows results in the same way everywhere. One that is being worked out again shows no verdict. */
public final class Verdicts {
    private Verdicts() {}

    public static String typeTitle(Element element) {
        return Codes.installed()
                .typeOf(element)
                .map(type -> Wordings.shown(type.title()))
                .orElseGet(() -> Projects.typeId(element));
    }

    public static Icon icon(OpenModel model, Element element) {
        return model.result(element).map(Icon::of).orElse(Icon.PENDING);
    }

    public static Cell name(OpenModel model, Element element) {
        return Cell.of(Projects.name(element)).with(icon(model, element));
    }

    /** That of the worst element. */
    static Icon icon(OpenModel model, Container group) {
        Status worst = Status.PASS;
        List<Element> elements = Projects.elements(group);
        for (Element element : elements) {
            Optional<ElementResult> result = model.result(element);
            if (result.isEmpty()) {
                return Icon.PENDING;
            }
            worst = worst.worst(result.get().status());
        }
        return elements.isEmpty() ? Icon.FOLDER : Icon.of(worst);
    }

    static Piece pending() {
        return Piece.row(
                Piece.icon(Icon.PENDING), Piece.text(" " + Wordings.say("checking"), Face.PLAIN, Palette.MUTED));
    }

    static Piece tally(OpenModel model, List<Element> elements) {
        int[] counts = new int[Status.values().length];
        elements.forEach(element ->
                model.result(element).ifPresent(result -> counts[result.status().ordinal()]++));
        List<Piece> parts = new ArrayList<>();
        for (Status status : Status.values()) {
            if (counts[status.ordinal()] > 0) {
                parts.add(Piece.row(
                        Piece.verdict(status), Piece.text(": " + counts[status.ordinal()], Face.PLAIN, Palette.INK)));
            }
        }
        if (IntStream.of(counts).sum() < elements.size()) {
            parts.add(pending());
        }
        return Piece.row(parts, 16);
    }
}
