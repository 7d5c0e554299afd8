package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.engine.Codes;
import org.rigel.engine.column.Columns;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.RigelPackage;
import org.rigel.model.file.ModelFile;

/** What a release saved opens whole. The samples are never edited: a change that they refuse needs a migration. */
class ReleasedFormatTest {
    private static byte[] released(String name) throws IOException {
        try (InputStream in = ReleasedFormatTest.class.getResourceAsStream("format-1/" + name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-type.rigel", "frame.rigel"})
    void aSampleIsCheckedAndSavedWithNothingLost(String name, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve(name), released(name));
        Run run = Run.of("check", file, "--format", "json");
        assertThat(run.json("problems")).isEmpty();
        assertThat(run.json("elements"))
                .isNotEmpty()
                .allSatisfy(element -> assertThat(element.get("status")).isNotEqualTo("invalid"));
        assertThat(ModelFile.content(OpenedFile.open(file).project())).isEqualTo(released(name));
    }

    @Test
    void everyFeatureKeepsItsNameUnitDefaultAndWords() throws IOException {
        Map<String, List<String>> features = features();
        new String(released("features.txt"), StandardCharsets.UTF_8).lines().forEach(line -> {
            List<String> words = List.of(line.split("\t"));
            assertThat(features.get(words.get(0))).as(line).containsAll(words.subList(1, words.size()));
        });
    }

    private static Map<String, List<String>> features() {
        Codes codes = Codes.installed();
        Map<String, List<String>> features = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(RigelPackage.eINSTANCE),
                        codes.typeIds().stream()
                                .map(type ->
                                        codes.elementClass(type).orElseThrow().getEPackage()))
                .distinct()
                .flatMap(model -> model.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .flatMap(owner -> ((EClass) owner).getEStructuralFeatures().stream())
                .forEach(feature -> features.put(
                        feature.getEContainingClass().getName() + "." + feature.getName(), meaningOf(feature)));
        return features;
    }

    private static List<String> meaningOf(EStructuralFeature feature) {
        Map<String, String> declared = Columns.declared(feature);
        List<String> meaning = new ArrayList<>();
        Stream.of("unit", "default")
                .filter(declared::containsKey)
                .forEach(key -> meaning.add(key + "=" + declared.get(key)));
        if (feature.getEType() instanceof EEnum words) {
            words.getELiterals().forEach(word -> meaning.add(word.getLiteral()));
        }
        return meaning;
    }
}
