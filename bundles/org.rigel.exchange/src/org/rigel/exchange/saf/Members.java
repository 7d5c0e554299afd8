package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.note;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Vector;
import org.rigel.engine.ElementType;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Node;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;

/** Reads the members, and makes their elements. */
final class Members {
    /** A direction with a smaller sine to a member lies along it. */
    private static final double ALONG = 1e-6;

    private static final List<String> OFFSETS = SafSheet.MEMBERS.headers.stream()
            .filter(header -> header.startsWith("Analysis") || header.startsWith("Eccentricity"))
            .toList();

    final Map<String, Course> byName = new LinkedHashMap<>();

    private final Nodes nodes;
    private final Sections sections;
    private final Conventions conventions;

    Members(SafBook book, Nodes nodes, Sections sections, Conventions conventions) {
        this.nodes = nodes;
        this.sections = sections;
        this.conventions = conventions;
        book.each(SafSheet.MEMBERS, this::read);
    }

    Course of(SafRow row, String header) {
        return row.reference(header, byName, SafSheet.MEMBERS);
    }

    private void read(SafRow row) {
        Course course = new Course(
                row.newName(byName), row, row.reference("Cross section", sections.byName, SafSheet.SECTIONS));
        List<String> names = row.has("Nodes") || !row.has("Begin node")
                ? row.list("Nodes")
                : List.of(row.required("Begin node"), row.required("End node"));
        if (names.size() < 2) {
            throw new Rejection("member.nodes", row.text("Nodes"));
        }
        lay(course, names.stream().map(name -> node(name, "Nodes")).toList());
        row.list("Internal nodes").forEach(name -> course.pass(node(name, "Internal nodes")));
        course.measureSpans();
        String behaviour = row.wordOrFirst(
                "Behaviour in analysis", "Standard", "Axial force only", "Compression only", "Tension only");
        course.truss = !behaviour.equals("Standard");
        if (course.truss && !behaviour.equals("Axial force only")) {
            row.unsupported("Behaviour in analysis");
        }
        nameUnsupported(course, row);
        byName.put(course.name, course);
    }

    private Node node(String name, String header) {
        return SafRow.find(name, header, nodes.byName, SafSheet.NODES);
    }

    private static void nameUnsupported(Course course, SafRow row) {
        if (row.list("Segments").stream().anyMatch(kind -> !kind.equalsIgnoreCase("Line"))) {
            refuse(course, "Segments");
        } else if (Math.abs(row.number("Length", Measure.LENGTH, course.length()) / course.length() - 1) > 0.01) {
            row.warn("member.length", row.number("Length", Measure.LENGTH), course.length());
        }
        if (row.has("Arbitrary definition")) {
            refuse(course, "Arbitrary definition");
        }
        if (row.has("System line") && !row.is("System line", "Centre") && !row.is("System line", "Center")) {
            row.unsupported("System line");
        }
        for (String offset : OFFSETS) {
            if (row.number(offset, Measure.SIZE, 0) != 0) {
                row.unsupported(offset);
            }
        }
    }

    private static void refuse(Course course, String header) {
        course.row.unsupported(header);
        course.refusal = Optional.of(note("reason.not-prismatic", header, course.row.text(header)));
    }

    private void lay(Course course, List<Node> corners) {
        double at = 0;
        Axes axes = Conventions.SAME;
        for (int i = 0; i + 1 < corners.size(); i++) {
            Vector start = Nodes.at(corners.get(i));
            Vector reach = Nodes.at(corners.get(i + 1)).minus(start);
            if (reach.length() < Course.SAME_PLACE) {
                throw new Rejection(
                        "member.no-length",
                        corners.get(i).getName(),
                        corners.get(i + 1).getName());
            }
            axes = axes(course.row, start, reach, corners.size() > 2);
            course.stops.add(new Course.Stop(at, corners.get(i), axes));
            at += reach.length();
        }
        course.stops.add(new Course.Stop(at, corners.get(corners.size() - 1), axes));
    }

    private Axes axes(SafRow row, Vector start, Vector reach, boolean polyline) {
        double rotation = Math.toRadians(row.number("LCS Rotation", Measure.PLAIN, 0));
        if (!row.has("LCS")) {
            row.warn("member.no-axes");
            return Axes.along(reach, rotation);
        }
        String kind = row.word("LCS", "z by vector", "y by vector", "z by point", "y by point");
        Vector given = conventions.global().toLocal(row.coordinates());
        Vector towards = kind.endsWith("point") ? given.minus(start) : given;
        if (reach.unit().cross(towards).length() > ALONG * towards.length()) {
            rotation += rotation(reach, towards) + (kind.startsWith("y") ? Math.PI / 2 : 0);
        } else if (polyline) {
            row.warn("member.leg-axes");
        } else {
            row.obstacle("member.axes-along", kind);
        }
        return Axes.along(reach, rotation);
    }

    /** That which turns z towards a direction. */
    private static double rotation(Vector reach, Vector towards) {
        Vector local = Axes.along(reach, 0).toLocal(towards);
        return Math.atan2(-local.y(), local.z());
    }

    /** Call it when every node that divides a member is on it. */
    List<Element> elements(ElementType type, Supplied supplied) {
        EReference toSection = reference(type, RigelPackage.Literals.SECTION);
        EReference toMaterial = reference(type, RigelPackage.Literals.MATERIAL);
        List<Element> elements = new ArrayList<>();
        for (Course course : byName.values()) {
            for (int i = 1; i < course.stops.size(); i++) {
                Course.Stop from = course.stops.get(i - 1);
                Course.Stop to = course.stops.get(i);
                Element element = course.row.locate(type.newElement());
                element.setName(
                        course.stops.size() == 2
                                ? course.name
                                : Nodes.free(course.name + "/" + i, byName::containsKey));
                element.eSet(toSection, course.section.section());
                element.eSet(toMaterial, course.section.material());
                element.setPlacement(bar(course, from, to));
                supplied.apply(Input.Kind.MEMBER, course.name, element);
                course.pieces.add(new Course.Piece(element, from.at(), to.at(), from.axes()));
                elements.add(element);
            }
        }
        return elements;
    }

    private static EReference reference(ElementType type, EClass target) {
        return type.elementClass().getEAllReferences().stream()
                .filter(own -> own.getEReferenceType() == target)
                .findFirst()
                .orElseThrow();
    }

    private Bar bar(Course course, Course.Stop from, Course.Stop to) {
        Bar bar = course.row.locate(RigelFactory.eINSTANCE.createBar());
        bar.setStart(from.node());
        bar.setEnd(to.node());
        Vector depth = from.axes().toGlobal(conventions.local().z());
        double degrees =
                Math.rint(1e9 * Math.toDegrees(rotation(Nodes.at(to.node()).minus(Nodes.at(from.node())), depth)))
                        / 1e9;
        if (degrees != 0) {
            bar.setRotation(degrees == -180 ? 180 : degrees);
        }
        if (course.truss) {
            bar.setTruss(true);
        }
        return bar;
    }
}
