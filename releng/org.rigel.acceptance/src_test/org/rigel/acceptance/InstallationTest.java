package org.rigel.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
    private static final String TABLE =
            "name,type,section,grade,L [m],My [kN*m]\nБалка,steel-member,IPE300,S235,6,50\n";

    private Installation rigel;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        rigel = Installation.in(folder);
        Files.writeString(rigel.desk().resolve("балки 1.csv"), TABLE);
    }

    @Test
    void itRunsThroughALinkInAnAsciiLocale() {
        Run run = rigel.run("ln -s \"$RIGEL_HOME/rigel\" link; LC_ALL=C ./link check 'балки 1.csv' --lang uk");
        assertThat(run.exits(0).out()).contains("Балка");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void severalFirstRunsWorkAtOnce() {
        Run run = rigel.run("for n in 1 2 3; do (rigel check 'балки 1.csv' -o $n.json && echo done) & done; wait");
        assertThat(run.exits(0).out().lines()).containsExactly("done", "done", "done");
        assertThat(rigel.desk().resolve("1.json"))
                .hasSameTextualContentAs(rigel.desk().resolve("3.json"));
        rigel.run("rigel check 'балки 1.csv'").exits(0);
    }

    /** No folder is read-only to root, who therefore runs it as nobody. */
    @Test
    void itRunsFromAReadOnlyFolder() {
        Run run = rigel.run("""
                chmod -R a+rX,a-w "$RIGEL_HOME"
                trap 'chmod -R u+w "$RIGEL_HOME"' EXIT
                chmod a+rwx . ..
                [ "$(id -u)" != 0 ] || user='setpriv --reuid=65534 --regid=65534 --clear-groups'
                XDG_CACHE_HOME="$PWD/cache" $user rigel check 'балки 1.csv'
                """);
        assertThat(run.exits(0).out()).contains("Балка");
        assertThat(rigel.desk().resolve("cache/rigel")).isNotEmptyDirectory();
    }

    @Test
    void itVerifiesItself() throws IOException {
        Run run = rigel.run("rigel verify").exits(0);
        assertThat(run.out().lines())
                .hasSameSizeAs(rigel.files("examples"))
                .allMatch(line -> line.endsWith("differ 0"));
        assertThat(rigel.desk().resolve("rigel-verification.html")).content().contains("Model-computed figures");
    }

    @Test
    void everyLibraryHasItsLicence() throws IOException {
        List<String> listed = Files.readString(rigel.home().resolve("THIRD-PARTY.txt"))
                .lines()
                .filter(line -> line.matches("\\S+\\*  .*"))
                .map(line -> line.substring(0, line.indexOf('*')))
                .toList();
        assertThat(Stream.concat(rigel.files("plugins").stream(), rigel.files("sdk/lib").stream()))
                .map(library -> library.getFileName().toString())
                .as("libraries that THIRD-PARTY.txt does not list")
                .filteredOn(name ->
                        !name.startsWith("org.rigel.") && listed.stream().noneMatch(name::startsWith))
                .isEmpty();
        assertThat(rigel.files("licences")).anyMatch(folder -> Files.exists(folder.resolve("META-INF/NOTICE")));
    }
}
