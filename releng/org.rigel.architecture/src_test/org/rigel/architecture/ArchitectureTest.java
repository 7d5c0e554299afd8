package org.rigel.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final String SHIPPED = "org.rigel.architecture.Bundle#shipped";

    /** From the top. Bundles in one layer may not use each other, so any code or front can be taken out. */
    private static final List<String> LAYERS = List.of(
            "calc",
            "drawing",
            "model",
            "sections",
            "engine",
            "analysis",
            "frames",
            "steel|concrete",
            "code",
            "exchange",
            "report",
            "workspace",
            "cli|ui");

    private static final Pattern WIDGETS = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4\\.ui)\\b");

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void aBundleUsesOnlyThoseAboveIt(Bundle bundle) throws IOException {
        int own = layerOf(bundle.name());
        assertThat(bundle.uses())
                .filteredOn(used -> used.startsWith(Bundle.PREFIX) && layerOf(used) >= own)
                .as("what %s uses from its own layer or below", bundle)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void onlyTheWorkbenchTouchesSwt(Bundle bundle) throws IOException {
        if (!bundle.name().matches("org\\.rigel\\.ui(\\..*)?")) {
            assertThat(bundle.uses()).noneMatch(WIDGETS.asPredicate());
            assertThat(bundle.filesWith(WIDGETS))
                    .as("files that name SWT or the workbench")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void onlyItsOwnBundleNamesACode(Bundle bundle) throws IOException {
        String notItself = bundle.isCode() ? "(?!" + Pattern.quote(bundle.name()) + "\\b)" : "";
        Pattern code = Pattern.compile(notItself + "org\\.rigel\\.code\\.[a-z]");
        assertThat(bundle.uses()).noneMatch(code.asPredicate());
        assertThat(bundle.filesWith(code)).as("files that name a code").isEmpty();
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void aBundleIsInOneFeature(Bundle bundle) throws IOException {
        assertThat(featuresOf(bundle.name()))
                .as("features/*/feature.xml with the line <plugin id=\"%s\" version=\"0.0.0\"/>", bundle)
                .hasSize(1);
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void aFamilyNeedsOnlyThePlatform(Bundle bundle) throws IOException {
        var allowed = new ArrayList<>(featuresOf(bundle.name()));
        allowed.addAll(featuresOf("org.rigel.engine"));
        for (String used : bundle.uses()) {
            if (used.startsWith(Bundle.PREFIX)) {
                assertThat(featuresOf(used)).as("the feature of %s", used).isSubsetOf(allowed);
            }
        }
    }

    private static List<Path> featuresOf(String bundle) throws IOException {
        String start = "<plugin id=\"" + bundle + "\"";
        var holders = new ArrayList<Path>();
        try (Stream<Path> files =
                Files.find(Bundle.ROOT.resolve("features"), 2, (file, kind) -> file.endsWith("feature.xml"))) {
            for (Path file : files.toList()) {
                if (Files.readString(file).contains(start)) {
                    holders.add(file);
                }
            }
        }
        return holders;
    }

    private static int layerOf(String bundleOrPackage) {
        String word = bundleOrPackage.substring(Bundle.PREFIX.length()).split("\\.")[0];
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> word.matches(LAYERS.get(layer)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundleOrPackage + " has no place in LAYERS"));
    }
}
