package org.rigel.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of our bundles, as it lies in the checkout. */
record Bundle(String name) {
    static final Path ROOT = Path.of("../..");
    static final String PREFIX = "org.rigel.";

    /** Those that users get: neither tests nor their support. */
    static List<Bundle> shipped() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.endsWith(".tests") && !name.endsWith(".testkit"))
                    .sorted()
                    .map(Bundle::new)
                    .toList();
        }
    }

    boolean isCode() {
        return name.startsWith(PREFIX + "code.");
    }

    /** The names of the bundles that it requires and of the packages that it imports. */
    List<String> uses() throws IOException {
        try (InputStream in = Files.newInputStream(folder().resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                    .map(headers::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(header ->
                            Stream.of(header.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }
    }

    /** Its sources, models and plugin.xml in which the pattern is found. */
    List<Path> filesWith(Pattern pattern) throws IOException {
        var found = new ArrayList<Path>();
        for (String part : List.of("src", "model", "plugin.xml")) {
            if (Files.exists(folder().resolve(part))) {
                try (Stream<Path> files = Files.walk(folder().resolve(part))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        if (pattern.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                                .find()) {
                            found.add(file);
                        }
                    }
                }
            }
        }
        return found;
    }

    private Path folder() {
        return ROOT.resolve("bundles").resolve(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
