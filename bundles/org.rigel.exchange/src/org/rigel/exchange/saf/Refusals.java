package org.rigel.exchange.saf;

import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.rigel.calc.Status;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.frames.FrameChecker;
import org.rigel.frames.FrameInput;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.MaterialKind;
import org.rigel.model.RigelFactory;
import org.rigel.model.UnreadCell;

/** Writes what the reader refused into the project, so that it does not pass in a saved model either. */
final class Refusals {
    private Refusals() {}

    static void mark(Inputs part, String cause) {
        UnreadCell mark = RigelFactory.eINSTANCE.createUnreadCell();
        mark.setColumn(ElementInput.REFUSAL);
        mark.setText(cause);
        part.getUnread().add(mark);
    }

    /**
     * Under stored forces a refused member has none, so it would pass as soon as its section or length was mended. In
     * an analysis it has its forces, and needs a mark only where the frame's own check does not stop it.
     */
    static void keep(Frame frame, Collection<Course> courses) {
        List<Course> refused = courses.stream()
                .filter(course ->
                        course.refusal.isPresent() && course.section.material().getKind() == MaterialKind.STEEL)
                .toList();
        if (refused.isEmpty()) {
            return;
        }
        Set<Element> stopped = Boolean.TRUE.equals(frame.getStored()) ? Set.of() : stopped(frame);
        for (Course course : refused) {
            String key = course.refusal.orElseThrow().key();
            course.pieces.stream()
                    .map(Course.Piece::element)
                    .filter(piece -> !stopped.contains(piece))
                    .forEach(piece -> mark(piece, key.substring(key.indexOf('.') + 1)));
        }
    }

    private static Set<Element> stopped(Frame frame) {
        Set<Element> stopped = new HashSet<>();
        Iterator<ElementResult> verdicts =
                FrameChecker.check(FrameInput.of(frame)).members().iterator();
        for (Element member : FrameInput.membersOf(frame)) {
            Status status = verdicts.next().status();
            if (status != Status.PASS && status != Status.FAIL) {
                stopped.add(member);
            }
        }
        return stopped;
    }
}
