package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.note;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Structure;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.text.Language;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.FrameMember;
import org.rigel.engine.column.Column;
import org.rigel.frames.Places;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.Node;

/** Gives the members the inputs that SAF lacks: where they are held, and the safe-side choice of their type. */
final class Lacking {
    private static final double MM = 1000;

    private Lacking() {}

    /** For each whole member. A span is never shorter than it. With no supports at all, each is held at its ends. */
    static Map<Course, FrameMember.Place> places(Frame frame, Members members, Supports supports) {
        Iterator<FrameMember.Place> ofPieces = supports.byNode.isEmpty()
                ? Collections.emptyIterator()
                : Places.of(structure(frame, supports)).iterator();
        Map<Course, FrameMember.Place> places = new HashMap<>();
        for (Course course : members.byName.values()) {
            FrameMember.Span alongZ = new FrameMember.Span(MM * course.length(), false, false);
            FrameMember.Span alongY = alongZ;
            for (int i = 0; i < course.pieces.size() && ofPieces.hasNext(); i++) {
                FrameMember.Place own = ofPieces.next();
                alongZ = worse(alongZ, own.alongZ());
                alongY = worse(alongY, own.alongY());
            }
            places.put(course, new FrameMember.Place(MM * course.length(), alongZ, alongY));
        }
        return places;
    }

    private static FrameMember.Span worse(FrameMember.Span one, FrameMember.Span other) {
        boolean cantilever = one.cantilever() || other.cantilever();
        return new FrameMember.Span(
                Math.max(one.length(), other.length()),
                cantilever,
                cantilever && Stream.of(one, other).allMatch(span -> !span.cantilever() || span.builtIn()));
    }

    private static Structure structure(Frame frame, Supports supports) {
        Map<Node, Integer> indices = new HashMap<>();
        List<Structure.Joint> joints = new ArrayList<>();
        for (Node node : frame.getNodes()) {
            indices.put(node, joints.size());
            joints.add(new Structure.Joint(Nodes.at(node).times(MM), supports.byNode.getOrDefault(node, Fixity.FREE)));
        }
        Structure.Rigidity any = new Structure.Rigidity(1, 1, 1, 1);
        return new Structure(
                joints,
                frame.getElements().stream()
                        .map(Element::getPlacement)
                        .map(bar -> new Structure.Bar(
                                indices.getOrDefault(bar.getStart(), 0),
                                indices.getOrDefault(bar.getEnd(), 0),
                                Math.toRadians(Nodes.orZero(bar.getRotation())),
                                any,
                                Fixity.FIXED,
                                Fixity.FIXED,
                                false))
                        .toList(),
                Boolean.TRUE.equals(frame.getPlane()));
    }

    /** Gives the note on what was assumed. The first input of a choice is the one to ask for; the others follow from it. */
    static Optional<Note> assume(Course course, FrameMember.Place place, ElementType type, Supplied supplied) {
        Choice choice;
        try {
            choice = type.calculation()
                    .frameMember()
                    .orElseThrow()
                    .lacking(ElementInput.of(course.pieces.get(0).element()).values(0), place);
        } catch (Halt wrongInput) {
            return Optional.empty();
        }
        course.pieces.forEach(piece -> set(type, piece.element(), choice));
        return choice.values().entrySet().stream().findFirst().map(assumed -> {
            Column column = type.column(assumed.getKey()).orElseThrow();
            String value = column.format(column.toStored(assumed.getValue()), Language.EN);
            Note why = note("warning.assumed", column.name(), value);
            course.notes.add(why);
            supplied.questions.add(new Question(
                    new Input(Input.Kind.MEMBER, course.name, column.name()),
                    why,
                    value,
                    column.words().stream().map(Enumerator::getLiteral).toList()));
            return why;
        });
    }

    /** Sets the cells that are empty. */
    static void set(ElementType type, Inputs holder, Choice values) {
        values.values()
                .forEach((symbol, value) -> type.column(symbol)
                        .filter(column -> !holder.eIsSet(column.attribute()))
                        .ifPresent(column -> holder.eSet(column.attribute(), column.toStored(value))));
    }
}
