package org.rigel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rigel.calc.Status;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Scene;
import org.rigel.drawing.sheet.DrawingSheet;
import org.rigel.drawing.sheet.Format;

/**
 * The A1 sheets of some elements, numbered as one set. It may be made on any thread.
 *
 * @param omissions a warning for each element that has no sheet, which says why
 * @noreference It is no part of the API.
 */
public record WorkingDrawings(List<DrawingSheet.Finished> sheets, List<Problem> omissions) {
    /** The checks that stand for a whole calculation which did not take place. */
    private static final Set<String> UNWORKED = Set.of("scope", "design", "calculation");

    public static WorkingDrawings of(List<ElementResult> elements, TitleFields fields, Language language) {
        List<DrawingSheet> drawings = new ArrayList<>();
        List<Problem> omissions = new ArrayList<>();
        for (ElementResult element : elements) {
            Optional<Text> obstacle = obstacle(element);
            try {
                if (obstacle.isEmpty()) {
                    drawings.add(draw(element, fields, language));
                }
            } catch (RuntimeException e) {
                obstacle = Optional.of(Wordings.MESSAGES.text("drawing.fault", e.toString()));
            }
            ElementInput input = element.input();
            obstacle.ifPresent(why -> omissions.add(
                    new Problem(Problem.Severity.WARNING, input.name(), input.location(), "", Problem.NO_ROW, why)));
        }
        return new WorkingDrawings(DrawingSheet.numbered(drawings), omissions);
    }

    public List<Scene> scenes() {
        return sheets.stream().map(DrawingSheet.Finished::scene).toList();
    }

    private static Optional<Text> obstacle(ElementResult element) {
        if (element.input()
                .type()
                .filter(type -> !type.calculation().hasDrawings())
                .isPresent()) {
            return Optional.of(
                    Wordings.MESSAGES.text("drawing.none", element.input().typeId()));
        }
        if (element.status() == Status.INVALID) {
            return Optional.of(Wordings.MESSAGES.text("drawing.invalid"));
        }
        return element.checks().stream()
                .filter(check -> check.status() != Status.PASS && UNWORKED.contains(check.id()))
                .findFirst()
                .map(check -> Wordings.MESSAGES.text("drawing.unworked", Text.join(" ", check.reasons())));
    }

    private static DrawingSheet draw(ElementResult element, TitleFields fields, Language language) {
        ElementInput input = element.input();
        DrawingSheet drawing = new DrawingSheet(Format.A1, fields.block(input.name(), language));
        List<Values> cases =
                IntStream.range(0, input.caseCount()).mapToObj(element::worked).toList();
        input.type().orElseThrow().calculation().draw(cases, drawing, language);
        if (element.status() != Status.PASS) {
            List<String> unmet = element.checks().stream()
                    .filter(check -> check.status() != Status.PASS)
                    .map(check -> check.title().in(language))
                    .toList();
            drawing.notes(Wordings.MESSAGES.text("drawing.unmet").in(language), unmet)
                    .stamp(Wordings.MESSAGES
                            .text("drawing.stamp." + element.status().id())
                            .in(language));
        }
        return drawing;
    }
}
