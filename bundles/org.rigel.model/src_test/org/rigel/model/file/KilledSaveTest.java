package org.rigel.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;

/** Kills a process that saves two models over one file by turns. */
class KilledSaveTest {
    private static final int KILLS = 12;

    private static Project model(String title) {
        Project project = RigelFactory.eINSTANCE.createProject();
        project.setTitle(title.repeat(100_000));
        return project;
    }

    public static void main(String[] arguments) throws IOException {
        List<Project> models = List.of(model("old"), model("new model"));
        for (int turn = 1; turn < 10_000; turn++) {
            ModelFile.save(models.get(turn % 2), Path.of(arguments[0]));
            System.out.println(turn);
        }
    }

    @Test
    void theFileIsAlwaysTheOldModelOrTheNew(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("model.rigel");
        ModelFile.save(model("old"), file);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(
                            java,
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            getClass().getName(),
                            file.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                assertThat(saver.inputReader().readLine()).isEqualTo("1");
                // Each reading sees what a kill at that moment would leave.
                for (int look = 0; look < 5; look++) {
                    LockSupport.parkNanos(random.nextInt(10_000_000));
                    assertWhole(file);
                }
            } finally {
                saver.destroyForcibly().waitFor();
            }
            assertWhole(file);
        }
    }

    private static void assertWhole(Path file) throws IOException, ModelFileException {
        String title = ModelFile.read(Files.readAllBytes(file), "", type -> Optional.empty())
                .getTitle();
        assertThat(title.equals(model("old").getTitle())
                        || title.equals(model("new model").getTitle()))
                .isTrue();
    }
}
