package org.rigel.engine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.engine.install.Dropins;
import org.rigel.model.Element;
import org.rigel.model.ForeignElement;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;

/**
 * The codes on the extension point {@code org.rigel.engine.codes}.
 *
 * @noreference It is no part of the API.
 */
public final class Codes {
    private static final String POINT = "org.rigel.engine.codes";
    private static final Codes INSTALLED = new Codes();

    private final List<Code> codes;
    private final Map<String, Code> byType = new LinkedHashMap<>();

    private Codes() {
        if (RegistryFactory.getRegistry() == null) {
            // Outside OSGi, EMF makes the registry from each plugin.xml on the class path.
            EcorePlugin.ExtensionProcessor.process(Codes.class.getClassLoader());
        }
        codes = Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
                .map(Code::new)
                .sorted(Comparator.comparing(Code::id))
                .toList();
        // A drop-in never takes a type from a code of the product.
        codes.stream()
                .sorted(Comparator.comparing(code -> Dropins.holds(code.bundle())))
                .forEach(code -> code.typeIds().forEach(id -> byType.putIfAbsent(id, code)));
    }

    public static Codes installed() {
        return INSTALLED;
    }

    public List<Code> all() {
        return codes;
    }

    /** The ids of all element types. No code is loaded for this. */
    public List<String> typeIds() {
        return List.copyOf(byType.keySet());
    }

    /** Empty where no code declares the type, or its class does not load. */
    public Optional<ElementType> type(String id) {
        Code code = byType.get(id);
        return code == null ? Optional.empty() : code.type(id);
    }

    /** The type for the members of a new frame. */
    public Optional<ElementType> frameMemberType() {
        return Stream.concat(codes.stream().flatMap(Code::frameMemberIds), byType.keySet().stream())
                .flatMap(id -> type(id).stream())
                .filter(type -> type.calculation().frameMember().isPresent())
                .findFirst();
    }

    public Optional<ElementType> typeOf(Element element) {
        return element instanceof ForeignElement ? Optional.empty() : type(Projects.typeId(element));
    }

    /** For {@link ModelFile#read}. */
    public Optional<EClass> elementClass(String id) {
        return type(id).map(ElementType::elementClass);
    }

    /** Why there is no type of this id, and what to do. */
    Text absence(String id) {
        Code code = byType.get(id);
        if (code != null) {
            return Wordings.MESSAGES.text("type.broken", id, code.bundle(), code.failure(id));
        }
        if (id.isEmpty()) {
            return Wordings.MESSAGES.text("type.missing");
        }
        return Spelling.nearest(id, byType.keySet())
                .filter(nearest -> Spelling.distance(id, nearest) <= 3)
                .map(nearest -> Wordings.MESSAGES.text("type.mistyped", id, nearest))
                .orElseGet(() -> Wordings.MESSAGES.text("type.unknown", id));
    }
}
