package org.rigel.ui.frame;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.frames.Situation;
import org.rigel.frames.picture.Force;
import org.rigel.frames.picture.FramePicture;
import org.rigel.ui.widget.Wordings;

/** What the picture of a frame shows. */
public enum Topic {
    UTILISATION,
    SCHEME,
    LOADS,
    DEFLECTION,
    N,
    VZ,
    MY,
    VY,
    MZ,
    MX,
    REACTIONS,
    BUCKLING;

    /** A plane frame has no forces out of its plane. */
    static List<Topic> of(FrameInput frame) {
        return Stream.of(values())
                .filter(topic ->
                        !frame.settings().plane() || !List.of(VY, MZ, MX).contains(topic))
                .toList();
    }

    String title() {
        return force().map(Wordings::shown).orElseGet(() -> Wordings.sayOf("frame.topic", this));
    }

    private Optional<Force> force() {
        return Stream.of(Force.values())
                .filter(force -> force.name().equals(name()))
                .findFirst();
    }

    /** Whether it is worked out from an analysis under some loads. */
    boolean isResult() {
        return compareTo(LOADS) > 0;
    }

    /** What it can be shown for. Where it needs no loads, those of a table of results. */
    List<Subject> subjects(FrameResult result) {
        return switch (this) {
            case LOADS -> Subject.loadings(result.input());
            case BUCKLING -> Subject.buckling(result);
            case DEFLECTION -> Subject.deflection(result);
            case REACTIONS -> Subject.single(result);
            default ->
                Stream.concat(Subject.envelopes(result).stream(), Subject.single(result).stream())
                        .toList();
        };
    }

    FramePicture picture(FrameResult result, Optional<Subject> subject) {
        FrameInput input = result.input();
        if (!isResult()) {
            return this == UTILISATION
                    ? FramePicture.utilisation(result)
                    : subject.filter(each -> this == LOADS)
                            .flatMap(each -> each.loading(input))
                            .map(loading -> FramePicture.loads(input, loading))
                            .orElseGet(() -> FramePicture.scheme(input));
        }
        List<Situation> situations =
                subject.map(each -> each.situations(result)).orElse(List.of());
        if (situations.isEmpty()) {
            return FramePicture.scheme(input, Wordings.MESSAGES.text("frame.no-results"));
        }
        return switch (this) {
            case DEFLECTION -> FramePicture.deflection(input, situations.get(0));
            case REACTIONS -> FramePicture.reactions(input, situations.get(0));
            case BUCKLING -> FramePicture.buckling(input, situations.get(0));
            default -> FramePicture.forces(input, force().orElseThrow(), situations);
        };
    }
}
