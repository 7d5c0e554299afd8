package org.rigel.frames.template;

import static org.rigel.frames.template.Parameter.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rigel.calc.text.Language;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.frames.FrameParts;
import org.rigel.model.Action;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Freedom;
import org.rigel.model.Inputs;
import org.rigel.model.LineLoad;
import org.rigel.model.LoadAxes;
import org.rigel.model.LoadCase;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.Node;
import org.rigel.model.NodeForce;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.SelfWeight;
import org.rigel.model.project.Projects;

/** Makes the parts of a new frame, from values in the base units. The project changes only at the {@link #finish}. */
final class Erector {
    private static final RigelFactory MAKE = RigelFactory.eINSTANCE;

    final Frame frame = MAKE.createFrame();

    private final Project project;
    private final ElementType type;
    private final Answers answers;
    private final Language language;
    private final Material material;
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final Map<String, LoadCase> cases = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Element> members = new ArrayList<>();

    /** What a load case is, before any load has made it. Cases with the same word of rivals are alternatives. */
    record Case(String name, Action action, String rivals) {
        static final Case PERMANENT = new Case("G", Action.PERMANENT, "");
    }

    Erector(Project project, ElementType type, Answers answers, Language language) {
        this.project = project;
        this.type = type;
        this.answers = answers;
        this.language = language;
        Projects.elements(project).forEach(element -> names.add(Projects.name(element)));
        Material wanted = MAKE.createMaterial();
        wanted.setKind(MaterialKind.STEEL);
        wanted.setGrade(answers.word("grade"));
        material = twin(wanted, project.getMaterials()).orElse(wanted);
        frame.setPlane(true);
        frame.setGenerate(true);
        SelfWeight weight = MAKE.createSelfWeight();
        weight.setOf(loadCase(Case.PERMANENT));
        frame.getLoads().add(weight);
    }

    /** One of the project's that differs in nothing but its id and its place in a file. */
    private static <T extends EObject> Optional<T> twin(T wanted, List<? extends EObject> known) {
        return known.stream()
                .filter(other ->
                        other.eClass() == wanted.eClass() && other.eContents().isEmpty())
                .filter(other -> wanted.eClass().getEAllAttributes().stream()
                        .filter(own -> !own.isTransient() && own != RigelPackage.Literals.IDENTIFIED__ID)
                        .allMatch(own -> Objects.equals(wanted.eGet(own), other.eGet(own))
                                && wanted.eIsSet(own) == other.eIsSet(own)))
                .findFirst()
                .map(other -> same(wanted, other));
    }

    @SuppressWarnings("unchecked")
    private static <T extends EObject> T same(T wanted, EObject other) {
        return (T) wanted.getClass().cast(other);
    }

    private static String free(String name, Stream<String> taken) {
        Set<String> known = taken.collect(Collectors.toSet());
        String free = name;
        for (int number = 2; known.contains(free); number++) {
            free = name + " (" + number + ")";
        }
        return free;
    }

    private String numbered(String prefixKey) {
        String prefix = MESSAGES.text("prefix." + prefixKey).in(language);
        String name;
        do {
            name = prefix + numbers.merge(prefix, 1, Integer::sum);
        } while (!names.add(name));
        return name;
    }

    Node node(double x, double y, double z) {
        Node node = MAKE.createNode();
        node.setName(numbered("node"));
        set(node, "x", x);
        set(node, "z", z);
        if (!Boolean.TRUE.equals(frame.getPlane())) {
            set(node, "y", y);
        }
        ((InternalEList<Node>) frame.getNodes()).addUnique(node);
        return node;
    }

    /** Pins a node, or builds it in. */
    void support(Node node, boolean fixed) {
        boolean plane = Boolean.TRUE.equals(frame.getPlane());
        for (Freedom freedom : Freedom.VALUES) {
            boolean wanted = fixed || freedom.compareTo(Freedom.UZ) <= 0 || freedom == Freedom.RZ;
            if (wanted && !(plane && freedom.getValue() % 2 == 1)) {
                node.getHeld().add(freedom);
            }
        }
    }

    /**
     * @param role the parameter of its section, which all members of the role share
     * @param held the spacing of its sideways restraints
     */
    Bar member(String role, Node start, Node end, double held) {
        Element member = type.newElement();
        member.setName(numbered(role));
        for (Column column : type.columns()) {
            column.reference()
                    .filter(reference -> !member.eIsSet(reference))
                    .ifPresent(reference -> member.eSet(
                            reference,
                            reference.getEReferenceType() == RigelPackage.Literals.SECTION ? section(role) : material));
        }
        type.calculation().frameMember().orElseThrow().heldEvery(held).values().forEach((symbol, value) -> {
            Column column = type.column(symbol).orElseThrow();
            member.eSet(column.attribute(), column.toStored(value));
        });
        Bar bar = MAKE.createBar();
        bar.setStart(start);
        bar.setEnd(end);
        member.setPlacement(bar);
        members.add(member);
        return bar;
    }

    private Section section(String role) {
        return sections.computeIfAbsent(role, unused -> {
            Section section = MAKE.createSection();
            section.setName(free(
                    MESSAGES.text("group." + role).in(language),
                    project.getSections().stream().map(Projects::name)));
            section.setDesignation(answers.word(role));
            return section;
        });
    }

    private LoadCase loadCase(Case wanted) {
        return cases.computeIfAbsent(wanted.name, name -> {
            LoadCase made = MAKE.createLoadCase();
            made.setName(name);
            made.setAction(wanted.action);
            made.setCategory(wanted.action == Action.IMPOSED ? answers.word("use") : null);
            made.setExclusive(wanted.rivals.isEmpty() ? null : wanted.rivals);
            Optional<LoadCase> known = twin(made, project.getLoadings());
            made.setName(free(name, project.getLoadings().stream().map(Projects::name)));
            return known.orElse(made);
        });
    }

    /** A uniform load, by the name of its column. A zero makes neither a load nor its case. */
    void load(Bar bar, Case of, String column, double value, LoadAxes axes) {
        if (value != 0) {
            LineLoad load = MAKE.createLineLoad();
            load.setOf(loadCase(of));
            set(load, column, value);
            if (axes != LoadAxes.GLOBAL) {
                load.setAxes(axes);
            }
            bar.getLoads().add(load);
        }
    }

    void weigh(Bar bar, Case of, double downwards) {
        load(bar, of, "qz", -downwards, LoadAxes.GLOBAL);
    }

    void push(Node node, Case of, double alongX, double downwards) {
        if (alongX != 0 || downwards != 0) {
            NodeForce load = MAKE.createNodeForce();
            load.setOf(loadCase(of));
            if (Math.abs(alongX) > 1e-9 * Math.abs(downwards)) {
                set(load, "Fx", alongX);
            }
            set(load, "Fz", -downwards);
            node.getLoads().add(load);
        }
    }

    /** Rounded, so that the grids show no tails of digits. */
    private static void set(Inputs part, String name, double value) {
        Column column = FrameParts.columns(part.eClass()).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        part.eSet(column.attribute(), Math.round(1e4 * column.unit().fromBase(value)) / 1e4);
    }

    /** The width that each of some lines carries. */
    static double share(double[] lines, int index) {
        return (lines[Math.min(index + 1, lines.length - 1)] - lines[Math.max(index - 1, 0)]) / 2;
    }

    /** The columns of a row that carry at least half the mean load. */
    static int loadedColumns(double[] lines) {
        double mean = lines[lines.length - 1] / lines.length;
        return (int) IntStream.range(0, lines.length)
                .filter(i -> share(lines, i) >= mean / 2)
                .count();
    }

    Frame finish(String title) {
        frame.setName(free(title, Projects.frames(project).stream().map(other -> String.valueOf(other.getName()))));
        ((InternalEList<Element>) frame.getElements()).addAllUnique(members);
        if (material.eContainer() == null) {
            project.getMaterials().add(material);
        }
        project.getSections().addAll(sections.values());
        cases.values().stream()
                .filter(each -> each.eContainer() == null)
                .sorted(Comparator.comparing(LoadCase::getAction)
                        .thenComparing(each -> Projects.name(each).length())
                        .thenComparing(Projects::name))
                .forEach(project.getLoadings()::add);
        project.getGroups().add(frame);
        return frame;
    }
}
