package org.rigel.acceptance;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of the product, under a path with spaces and Cyrillic letters, and a folder to work in. */
record Installation(Path home, Path desk) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private static final String BUILT = "releng/org.rigel.product/target/products/rigel/"
            + (System.getProperty("os.name").startsWith("Mac")
                    ? "macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"
                    : "linux/gtk/x86_64");

    /** The system property {@code rigel.product} names another product than the one just built. */
    static Installation in(Path folder) throws IOException {
        Path home = Files.createDirectory(folder.resolve("Мої програми")).resolve("rigel");
        Path desk = Files.createDirectory(folder.resolve("Нова тека"));
        String product =
                ROOT.resolve(System.getProperty("rigel.product", BUILT)).toString();
        Run.of(folder, Map.of("FROM", product, "TO", home.toString()), "cp -Rp \"$FROM\" \"$TO\"")
                .exits(0);
        return new Installation(home, desk);
    }

    /** Runs commands at the desk, with {@code rigel} on the path and its folder in {@code RIGEL_HOME}. */
    Run run(String commands) {
        String path = home + File.pathSeparator + System.getenv("PATH");
        return Run.of(desk, Map.of("PATH", path, "RIGEL_HOME", home.toString(), "LC_ALL", "C.UTF-8"), commands);
    }

    List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(home.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
