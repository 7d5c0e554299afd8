package org.rigel.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.install.Dropins;
import org.rigel.model.Project;
import org.rigel.model.file.ModelFile;
import org.rigel.model.file.ModelFileException;

/**
 * One installed code, with its element types and examples.
 *
 * @noreference It is no part of the API.
 */
public final class Code {
    private final String id;
    private final String bundle;
    private final Map<String, IConfigurationElement> declarations = new LinkedHashMap<>();
    private final List<String> exampleIds;
    private final List<String> modelIds;
    private final List<IConfigurationElement> rules;
    private final Map<String, Optional<ElementType>> types = new ConcurrentHashMap<>();
    private final Map<String, String> failures = new ConcurrentHashMap<>();

    /** An example of either kind. */
    public sealed interface Sample {
        String id();

        Text title();
    }

    /** A model that comes with a code, as the text of its file. */
    public record Model(String id, Text title, String content) implements Sample {
        /** A new copy on each call. */
        public Project read() {
            try {
                return ModelFile.read(content.getBytes(StandardCharsets.UTF_8), id, Codes.installed()::elementClass);
            } catch (ModelFileException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** An element table that comes with a code, as the text of a CSV file. */
    public record Example(String id, Text title, String table) implements Sample {}

    Code(IConfigurationElement declaration) {
        id = idOf(declaration);
        bundle = declaration.getContributor().getName();
        for (IConfigurationElement type : declaration.getChildren("elementType")) {
            declarations.put(idOf(type), type);
        }
        exampleIds =
                Stream.of(declaration.getChildren("example")).map(Code::idOf).toList();
        modelIds = Stream.of(declaration.getChildren("model")).map(Code::idOf).toList();
        rules = List.of(declaration.getChildren("combinationRule"));
    }

    private static String idOf(IConfigurationElement declaration) {
        return String.valueOf(declaration.getAttribute("id"));
    }

    public String id() {
        return id;
    }

    /** The symbolic name of the bundle that brings it. */
    public String bundle() {
        return bundle;
    }

    public Text title() {
        return message("code.title");
    }

    /** The document that it follows. */
    public Text source() {
        return message("code.source");
    }

    public List<String> typeIds() {
        return List.copyOf(declarations.keySet());
    }

    /** The types that load. */
    public List<ElementType> types() {
        return declarations.keySet().stream()
                .flatMap(type -> type(type).stream())
                .toList();
    }

    /** The ids of the types that it declares as members of frames. */
    Stream<String> frameMemberIds() {
        return declarations.values().stream()
                .filter(type -> Boolean.parseBoolean(type.getAttribute("frameMember")))
                .map(Code::idOf);
    }

    /** Its rule for combining loads, if it has one. */
    Optional<CombinationRule> combinationRule() throws CoreException {
        return rules.isEmpty()
                ? Optional.empty()
                : Optional.of((CombinationRule) rules.get(0).createExecutableExtension("class"));
    }

    public List<Example> examples() {
        return firstCalculation().stream()
                .flatMap(anchor -> exampleIds.stream()
                        .map(name -> new Example(name, message("example." + name), example(anchor, name + ".csv"))))
                .toList();
    }

    public List<Model> models() {
        return firstCalculation().stream()
                .flatMap(anchor -> modelIds.stream()
                        .map(name -> new Model(name, message("example." + name), example(anchor, name + ".rigel"))))
                .toList();
    }

    /** Its tables, then its models. */
    public List<Sample> samples() {
        return Stream.<Sample>concat(examples().stream(), models().stream()).toList();
    }

    /** What its examples call their elements and load cases in a language, by the names in their files. */
    public Map<String, String> exampleNames(Language language) {
        String file = "names_" + language.tag() + ".txt";
        return firstCalculation().filter(anchor -> anchor.getClass().getResource("/examples/" + file) != null).stream()
                .flatMap(anchor -> example(anchor, file).lines())
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0].strip(), pair -> pair[1].strip(), (first, later) -> first));
    }

    private static String example(Calculation anchor, String name) {
        String file = "/examples/" + name;
        try (InputStream in = Objects.requireNonNull(anchor.getClass().getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Text message(String key) {
        return firstCalculation().flatMap(first -> first.messages().first(key)).orElse(Text.verbatim(id));
    }

    private Optional<Calculation> firstCalculation() {
        return declarations.keySet().stream()
                .flatMap(type -> type(type).stream())
                .findFirst()
                .map(ElementType::calculation);
    }

    Optional<ElementType> type(String type) {
        // Not computeIfAbsent: a type may look up another while it loads.
        Optional<ElementType> known = types.get(type);
        return known != null ? known : load(type);
    }

    private synchronized Optional<ElementType> load(String type) {
        if (!types.containsKey(type)) {
            try {
                Object calculation =
                        Objects.requireNonNull(declarations.get(type)).createExecutableExtension("class");
                if (Dropins.holds(bundle)) {
                    // Or the list of examples would fail for all codes. Tests see to those of the product.
                    exampleIds.forEach(name -> example((Calculation) calculation, name + ".csv"));
                    modelIds.forEach(name -> example((Calculation) calculation, name + ".rigel"));
                }
                types.put(type, Optional.of(new ElementType(type, this, (Calculation) calculation)));
            } catch (CoreException | RuntimeException | LinkageError e) {
                Throwable cause = e;
                while (cause.getCause() != null) {
                    cause = Objects.requireNonNull(cause.getCause());
                }
                failures.put(type, String.valueOf(cause.getMessage()));
                types.put(type, Optional.empty());
            }
        }
        return types.getOrDefault(type, Optional.empty());
    }

    /** What kept a type from loading; empty if it loaded, or was not tried. */
    public String failure(String type) {
        return failures.getOrDefault(type, "");
    }
}
