package org.rigel.frames.template;

import static org.rigel.frames.template.Parameter.MESSAGES;

import java.util.List;
import java.util.function.IntPredicate;
import org.rigel.model.Bar;
import org.rigel.model.Freedom;
import org.rigel.model.Node;

/** A continuous beam under pattern loading. */
final class BeamLayout implements Layout {
    private static final int MOST_SPANS = 30;

    @Override
    public List<Parameter> parameters(Parameter use) {
        return List.of(
                Parameter.lengths("spans", "6 6 6"),
                Parameter.load("permanent", "kN/m", "12"),
                Parameter.load("imposed", "kN/m", "9"),
                use,
                Parameter.length("beam_held", "2"),
                Parameter.name("beam", "IPE330"));
    }

    @Override
    public long memberCount(Answers answers) {
        return answers.lines("spans").length - 1;
    }

    @Override
    public void build(Answers answers, Erector erector) throws AnswerException {
        double[] lines = answers.lines("spans");
        if (lines.length - 1 > MOST_SPANS) {
            throw new AnswerException(MESSAGES.text("too-many-spans", MOST_SPANS));
        }
        List<IntPredicate> patterns = Patterns.of(lines.length - 1);
        Node left = erector.node(0, 0, 0);
        erector.support(left, false);
        for (int span = 0; span < lines.length - 1; span++) {
            Node right = erector.node(lines[span + 1], 0, 0);
            right.getHeld().add(Freedom.UZ);
            Bar bar = erector.member(
                    "beam", left, right, Math.min(answers.number("beam_held"), lines[span + 1] - lines[span]));
            erector.weigh(bar, Erector.Case.PERMANENT, answers.number("permanent"));
            for (int pattern = 0; pattern < patterns.size(); pattern++) {
                erector.weigh(
                        bar,
                        Patterns.loadCase(pattern),
                        patterns.get(pattern).test(span) ? answers.number("imposed") : 0);
            }
            left = right;
        }
    }
}
