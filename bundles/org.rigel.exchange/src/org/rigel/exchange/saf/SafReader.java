package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rigel.calc.Note;
import org.rigel.engine.ElementType;
import org.rigel.engine.FrameMember;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Origin;
import org.rigel.model.Frame;
import org.rigel.model.MaterialKind;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.project.Projects;

/** Reads the sheets in the order in which they depend on one another, and puts the project together. */
final class SafReader {
    private final SafBook book;
    private final ElementType type;
    private final boolean forChecks;
    private final boolean hasResults;
    private final Supplied supplied;
    private final Conventions conventions;
    private final Project project = RigelFactory.eINSTANCE.createProject();
    private final Frame frame = RigelFactory.eINSTANCE.createFrame();

    SafReader(SafBook book, ElementType type, SafImport.Use use, Map<Input, String> answers) {
        this.book = book;
        this.type = type;
        forChecks = use != SafImport.Use.ANALYSE;
        Map<String, String> model = book.transposed("Model");
        conventions = Conventions.read(book, model);
        supplied = new Supplied(book, answers);
        hasResults = forChecks && book.hasRows(SafSheet.RESULTS);
        book.findings.stored = use == SafImport.Use.CHECK && hasResults && !supplied.isWholeFrame();
        Map<String, String> about = book.transposed("Project");
        project.setTitle(about.get("name"));
        project.setDesignation(about.get("projectnr"));
        project.setSite(about.get("location"));
        frame.setName(model.getOrDefault(
                "name", book.source.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "")));
        frame.setSource(book.source + ":Model");
        frame.setLine(1);
        supplied.apply(Input.Kind.FRAME, "", frame);
        project.getGroups().add(frame);
    }

    SafImport read() {
        book.reportOthers();
        Materials materials = new Materials(book, supplied, forChecks);
        Sections sections = new Sections(book, materials, supplied, conventions, forChecks);
        Nodes nodes = new Nodes(book, conventions);
        Members members = new Members(book, nodes, sections, conventions);
        Cases cases = new Cases(book, supplied);
        Supports supports = new Supports(book, nodes, members, conventions, Boolean.TRUE.equals(frame.getPlane()));
        Temperatures temperatures = new Temperatures(book, nodes, members, cases, conventions);
        append(frame.getElements(), members.elements(type, supplied));
        book.eachForAnalysis(SafSheet.RELEASES, supports::release);
        temperatures.apply();
        new Loads(nodes, members, supports, cases, conventions).read(book);
        Loadings loadings = new Loadings(book, cases, supplied, conventions);

        append(project.getMaterials(), materials.byName.values());
        append(
                project.getSections(),
                sections.byName.values().stream().map(Sections.Made::section).toList());
        append(project.getLoadings(), cases.byName.values());
        loadings.byName.values().forEach(family -> append(project.getLoadings(), family.sums()));
        append(frame.getNodes(), nodes.byName.values());
        append(frame.getNodes(), nodes.added);
        append(frame.getLoads(), cases.weights);
        if (forChecks) {
            prepareChecks(members, supports, cases, loadings);
        }
        conclude(members, cases);
        OpenedFile file = new OpenedFile(project, book.findings.all(), origin(nodes, members, loadings));
        return new SafImport(file, hasResults, List.copyOf(supplied.questions));
    }

    /** A plain add would first search the list. */
    private static <T> void append(List<T> list, Collection<? extends T> items) {
        ((InternalEList<T>) list).addAllUnique(items);
    }

    private void prepareChecks(Members members, Supports supports, Cases cases, Loadings loadings) {
        Map<Course, FrameMember.Place> places = Lacking.places(frame, members, supports);
        List<Course> steel = members.byName.values().stream()
                .filter(course -> course.section.material().getKind() == MaterialKind.STEEL)
                .toList();
        Map<Note, List<String>> assumed = new LinkedHashMap<>();
        for (Course course : steel) {
            Lacking.assume(course, Objects.requireNonNull(places.get(course)), type, supplied)
                    .ifPresent(note -> assumed.computeIfAbsent(note, unused -> new ArrayList<>())
                            .add(course.name));
        }
        assumed.forEach((note, names) -> book.findings.warn("members", note, Findings.some(names)));
        if (book.findings.stored) {
            frame.setStored(true);
            StoredForces forces = new StoredForces(new StoredRows(book, members, conventions), cases, loadings, type);
            steel.forEach(course -> forces.load(course, Objects.requireNonNull(places.get(course))));
            forces.report(book.findings);
            append(project.getLoadings(), forces.added.values());
        }
    }

    private void conclude(Members members, Cases cases) {
        Findings findings = book.findings;
        List<String> empty = cases.byName.values().stream()
                .filter(loadCase -> !cases.loaded.contains(loadCase))
                .map(Projects::name)
                .toList();
        if (!empty.isEmpty()) {
            findings.warn(findings.stored ? "case.empty-stored" : "case.empty", Findings.some(empty));
        }
        if (!conventions.global().equals(Conventions.SAME)) {
            findings.warn("model.turned");
        }
        if (members.byName.isEmpty() && findings.firstError().isEmpty()) {
            findings.fail("no-members", SafSheet.MEMBERS.title);
        }
        findings.firstError().ifPresent(error -> Refusals.mark(frame, error.location()));
        if (forChecks) {
            Refusals.keep(frame, members.byName.values());
        }
    }

    private Origin origin(Nodes nodes, Members members, Loadings loadings) {
        List<SafOrigin.Member> whole = new ArrayList<>();
        int first = 0;
        for (Course course : members.byName.values()) {
            whole.add(new SafOrigin.Member(
                    course.name,
                    first,
                    course.pieces.stream().mapToDouble(Course.Piece::from).toArray(),
                    course.notes,
                    course.refusal));
            first += course.pieces.size();
        }
        Map<String, String> families = new HashMap<>();
        loadings.byName.forEach((name, family) -> family.sums().forEach(sum -> families.put(sum.getName(), name)));
        return new SafOrigin(conventions, nodes.byName.size(), whole, families, book.findings.stored);
    }
}
