package org.rigel.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.text.Language;
import org.rigel.model.Element;
import org.rigel.model.ForeignElement;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.project.Projects;

class ModelFileTest {
    private static Project read(String text) throws ModelFileException {
        return ModelFile.read(text.getBytes(StandardCharsets.UTF_8), "a.rigel", type -> Optional.empty());
    }

    private static String text(Project project) {
        return new String(ModelFile.content(project), StandardCharsets.UTF_8);
    }

    private static String sample() throws IOException {
        try (InputStream in = ModelFileTest.class.getResourceAsStream("format-1.rigel")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void elementsOfACodeThatIsNotInstalledSurviveByteForByte() throws Exception {
        Project project = read(sample());

        Element beam = Projects.elements(project).get(0);
        assertThat(beam).isInstanceOf(ForeignElement.class);
        assertThat(Projects.location(beam)).isEqualTo("a.rigel:10");
        assertThat(Projects.caseName(beam.getCases().get(0))).isEqualTo("ULS1");
        assertThat(project.getSections().get(0).getIy()).isEqualTo(42208.5);
        assertThat(text(project)).isEqualTo(sample());
    }

    @Test
    void aFileSavedByAWindowsEditorOpens() throws Exception {
        String marked = "\uFEFF" + sample().replace("\n", "\r\n");
        byte[] wide = marked.getBytes(StandardCharsets.UTF_16LE);

        assertThat(text(read(marked))).isEqualTo(sample());
        assertThat(text(ModelFile.read(wide, "a.rigel", type -> Optional.empty())))
                .isEqualTo(sample());
    }

    @Test
    void anyTextComesBackAsItWas() throws Exception {
        Random random = new Random(1);
        String[] pieces = {
            "<", "&", "\"", "\n", "\t", "\r", "\u0001", "_x0001_", "_x0041", "_", "ґ", "\uD800", "😀", " ", "$1"
        };
        for (int i = 0; i < 300; i++) {
            Project project = RigelFactory.eINSTANCE.createProject();
            project.setTitle(
                    random.ints(6, 0, pieces.length).mapToObj(n -> pieces[n]).collect(Collectors.joining()));
            assertThat(read(text(project)).getTitle()).isEqualTo(project.getTitle());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                           | is empty
            <rigel format="1"><group>                                    | is damaged
            <!DOCTYPE rigel [<!ENTITY a "b">]><rigel format="1"/>        | DOCTYPE
            <html/>                                                      | not a Rigel model
            <rigel format="2"/>                                          | format 2
            <rigel format="1"><beam/></rigel>                            | <beam>
            <rigel format="1" colour="red"/>                             | colour
            <rigel format="1">=======</rigel>                            | =======
            <rigel format="1"><section id="a"/><section id="a"/></rigel> | used twice
            """)
    void aDamagedFileIsRefusedWithItsCause(String content, String cause) {
        assertThatThrownBy(() -> read(content)).isInstanceOfSatisfying(ModelFileException.class, refusal -> {
            assertThat(refusal.in(Language.EN)).contains(cause);
            assertThat(refusal.in(Language.UK)).isNotEqualTo(refusal.in(Language.EN));
        });
    }

    @Test
    void aCopyGetsAnIdOfItsOwn() throws Exception {
        Project project = read(sample());
        project.getElements().add(EcoreUtil.copy(Projects.elements(project).get(0)));

        List<Element> saved = Projects.elements(read(text(project)));

        assertThat(saved).extracting(Element::getId).doesNotHaveDuplicates().startsWith("e1");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.rigel"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("full");
                }))
                .hasMessage("full");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.rigel");
    }
}
