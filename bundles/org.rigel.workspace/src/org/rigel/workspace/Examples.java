package org.rigel.workspace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.rigel.calc.Status;
import org.rigel.engine.Checker;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;

/** The examples of the installed codes, as models. */
public final class Examples {
    /** The product names the example that a first start opens. */
    private static final String FIRST = "rigel.firstExample";

    private static final Map<ElementType, Element> STARTERS = new ConcurrentHashMap<>();

    private Examples() {}

    public static List<Code.Sample> all() {
        return Codes.installed().all().stream()
                .flatMap(code -> code.samples().stream())
                .toList();
    }

    public static Optional<Code.Sample> first() {
        List<Code.Sample> all = all();
        return all.stream()
                .filter(example -> example.id().equals(System.getProperty(FIRST)))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** Its model in the project of examples, written if it is not there. */
    public static synchronized IFile install(Code.Sample example) throws CoreException {
        IProject project = Models.project(Wordings.MESSAGES.text("examples").in(Settings.language()));
        String title = example.title().in(Settings.language());
        IFile file = Models.file(project, Models.nameLike(title));
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.exists()) {
            return file;
        }
        Project model = example instanceof Code.Model whole ? whole.read() : read((Code.Example) example);
        model.setTitle(title);
        Codes.installed().all().stream()
                .filter(code -> code.samples().stream().anyMatch(own -> own.id().equals(example.id())))
                .forEach(code -> translate(model, code));
        return Models.create(project, Models.nameLike(title), model);
    }

    /** What a new element is a copy of: the soundest of its type among the examples. It must not be changed. */
    public static Element starter(ElementType type) {
        return STARTERS.computeIfAbsent(type, Examples::soundest);
    }

    private static Element soundest(ElementType type) {
        return type.code().examples().stream()
                .flatMap(example ->
                        Projects.elements(translate(read(example, type.id()::equals), type.code())).stream())
                .filter(element -> element.eClass() == type.elementClass())
                .map(element -> Map.entry(
                        element, Checker.check(ElementInput.of(element)).status()))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(type::newElement);
    }

    private static Project translate(Project model, Code code) {
        Map<String, String> names = code.exampleNames(Settings.language());
        model.eAllContents().forEachRemaining(part -> {
            if (part instanceof Identified named && names.containsKey(Projects.name(named))) {
                named.setName(names.get(Projects.name(named)));
            } else if (part instanceof Group group && names.containsKey(group.getName())) {
                group.setName(names.get(group.getName()));
            }
        });
        return model;
    }

    private static Project read(Code.Example example) {
        return read(example, type -> true);
    }

    /** An example that leaves sizes open gets those of its design. */
    private static Project read(Code.Example example, Predicate<String> designed) {
        Project project = OpenedFile.table(example.table(), example.id()).project();
        Library library = new Library(project);
        for (Element element : Projects.elements(project)) {
            ElementInput input = ElementInput.of(element);
            if (designed.test(input.typeId()) && Checker.check(input).status() == Status.INVALID) {
                library.apply(element, Checker.design(input).input());
            }
        }
        library.dropOrphans();
        return project;
    }
}
