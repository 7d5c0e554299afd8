package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.List;
import org.rigel.calc.text.Text;
import org.rigel.frames.Situation;

/** Words for the situations that a picture or a table shows. */
public final class Captions {
    private Captions() {}

    /** The name of one, or the count of several. It says so where their forces are not those of the real frame. */
    public static Text subject(List<Situation> situations) {
        Situation first = situations.get(0);
        Text name = situations.size() > 1
                ? MESSAGES.text(
                        first.loading().isUltimate() ? "subject.ultimate" : "subject.service", situations.size())
                : first.solution().isSecondOrder()
                        ? MESSAGES.text("subject.second-order", first.name())
                        : Text.verbatim(first.name());
        return situations.stream().allMatch(Situation::stable) ? name : MESSAGES.text("subject.unstable", name);
    }
}
