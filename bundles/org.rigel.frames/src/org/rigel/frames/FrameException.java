package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.List;
import org.rigel.analysis.Mechanism;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;
import org.rigel.model.Freedom;

/** Why a frame cannot be analysed. It is expected, and carries no stack trace. */
public final class FrameException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    FrameException(List<Problem> problems) {
        super(problems.get(0).message().in(Language.EN), null, false, false);
        this.problems = List.copyOf(problems);
    }

    static FrameException of(FrameInput frame, Mechanism mechanism) {
        FrameInput.Joint joint = frame.joints().get(mechanism.joint());
        Freedom freedom = Freedom.VALUES.get(mechanism.freedom());
        Text message = mechanism.bar().isPresent()
                ? MESSAGES.text(
                        "mechanism.bar",
                        frame.members().get(mechanism.bar().getAsInt()).name(),
                        joint.name(),
                        freedom.getLiteral())
                : MESSAGES.text("mechanism.node", joint.name(), freedom.getLiteral(), FrameParts.meaning(freedom));
        return new FrameException(List.of(
                new Problem(Problem.Severity.ERROR, joint.name(), joint.location(), "held", Problem.NO_ROW, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
