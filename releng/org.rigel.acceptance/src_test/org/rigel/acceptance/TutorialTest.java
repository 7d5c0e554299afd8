package org.rigel.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/new-code.md: runs its commands, makes its edits, and expects its output. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|diff|text)\\n(.*?)^```");

    private static Installation rigel;

    @BeforeAll
    static void follow(@TempDir Path folder) throws IOException {
        rigel = Installation.in(folder);
        String page = Files.readString(Installation.ROOT.resolve("docs/new-code.md"));
        String output = "";
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            switch (block.group(1)) {
                case "sh" -> output = rigel.run(block.group(2)).exits(0).out();
                case "diff" -> edit(block.group(2));
                default -> assertThat(output).containsIgnoringWhitespaces(block.group(2));
            }
        }
    }

    /** Each file's part has one line that is there, and after it the lines to add. */
    private static void edit(String diff) throws IOException {
        for (String part : diff.substring("--- ".length()).split("(?m)^--- ")) {
            String[] lines = part.split("\n", 3);
            Path file = rigel.desk().resolve(lines[0]);
            String anchor = lines[1].substring(1) + "\n";
            assertThat(file).content(StandardCharsets.UTF_8).containsOnlyOnce(anchor);
            Files.writeString(
                    file, Files.readString(file).replace(anchor, anchor + lines[2].replaceAll("(?m)^\\+", "")));
        }
    }

    @Test
    void theNewCodeIsInTheReport() {
        assertThat(rigel.desk().resolve("ties.html")).content().contains("Slenderness", "<svg");
    }

    @Test
    void aBadDropInIsNamedAndTheRestWorks() throws IOException {
        Files.writeString(dropin("torn.jar"), "PK");
        variant("newer", "META-INF/MANIFEST.MF", "bundle-version=\"[^\"]*\"", "bundle-version=\"9.0\"");
        variant("classless", "plugin.xml", "TieCalculation", "Missing");
        variant("exampleless", "plugin.xml", "example id=\"timber", "example id=\"absent");
        variant("garbled", "plugin.xml", "</code>", "");
        variant("usurper", "plugin.xml", "timber-tie\"", "steel-member\"");

        Run run = rigel.run("rigel check timber/examples/timber.csv \"$RIGEL_HOME/examples/steel/steel-members.csv\"");

        run.exits(0);
        assertThat(run.out()).contains("timber-tie", "steel-member");
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("classless.jar", "does not load", "Missing"),
                        line -> assertThat(line).contains("exampleless.jar", "absent.csv"),
                        line -> assertThat(line).contains("garbled.jar", "plugin.xml"),
                        line -> assertThat(line).contains("newer.jar", "org.rigel.engine 9.0"),
                        line -> assertThat(line).contains("torn.jar", "damaged"),
                        line -> assertThat(line).contains("usurper.jar", "steel-member"));
        assertThat(rigel.run("rm \"$RIGEL_HOME\"/dropins/*.jar; rigel codes").exits(0))
                .satisfies(clean -> assertThat(clean.out() + clean.err()).doesNotContain("timber", "drop-in"));
    }

    /** The tutorial's jar as another bundle, with one fault. Its code's id sorts before that of any other. */
    private static void variant(String name, String entry, String pattern, String replacement) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Files.copy(dropin("timber.jar"), dropin(name + ".jar")))) {
            replace(jar.getPath(entry), pattern, replacement);
            replace(jar.getPath("META-INF/MANIFEST.MF"), "SymbolicName: [\\w.]+", "SymbolicName: " + name);
            replace(jar.getPath("plugin.xml"), "code id=\"timber\"", "code id=\"a-" + name + "\"");
            replace(jar.getPath("plugin.xml"), "timber-tie\"", name + "-tie\"");
        }
    }

    private static void replace(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }

    private static Path dropin(String name) {
        return rigel.home().resolve("dropins").resolve(name);
    }
}
