package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.rigel.analysis.Vector;
import org.rigel.calc.Note;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;

/**
 * The verdicts on the members of a frame.
 *
 * @param analysis empty where the frame could not be analysed, or has stored forces
 * @param situations the combinations as the checks took them
 * @param members in the order of the input's
 * @param notes on the method; each member has them too
 * @param massBefore of its steel in kg, where a design began; empty where nothing was open
 */
public record FrameResult(
        FrameInput input,
        Optional<FrameAnalysis> analysis,
        List<Situation> situations,
        List<ElementResult> members,
        List<Note> notes,
        List<Problem> problems,
        OptionalDouble massBefore) {
    /** What a design did to the mass, as a sentence. */
    public Optional<Text> massChange() {
        Unit kilogram = Unit.of("kg");
        return analysis.filter(found -> massBefore.isPresent())
                .map(found -> MESSAGES.text(
                        "design.mass",
                        input.name(),
                        kilogram.amount(massBefore.getAsDouble()),
                        kilogram.amount(found.model().mass())));
    }

    /** The situation with the least α_cr. */
    public Optional<Situation> softest() {
        return situations.stream()
                .filter(situation -> situation.alphaCr().isPresent())
                .min(Comparator.comparingDouble(situation -> situation.alphaCr().getAsDouble()));
    }

    /** The serviceability situation in which a node, or the middle of a member, moves most. */
    public Optional<Situation> mostDeflected() {
        return situations.stream()
                .filter(situation -> !situation.loading().isUltimate())
                .map(situation -> Map.entry(situation, largestMovement(situation)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double largestMovement(Situation situation) {
        return IntStream.range(0, members.size())
                .mapToObj(bar -> situation.solution().along(bar, 2))
                .flatMap(List::stream)
                .mapToDouble(Vector::length)
                .max()
                .orElse(0);
    }
}
