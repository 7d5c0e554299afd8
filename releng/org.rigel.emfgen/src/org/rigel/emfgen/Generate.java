package org.rigel.emfgen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Brings the src-gen folder of every bundle up to date with the Ecore files in its model folder. */
public final class Generate {
    private Generate() {}

    /** The one argument is the root of the checkout. */
    public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
        Path root = Path.of(args[0]).toRealPath();
        List<Path> generatorSources = walk(root.resolve("releng/org.rigel.emfgen/src"), Integer.MAX_VALUE).stream()
                .filter(Files::isRegularFile)
                .toList();
        var models = new Models();
        for (Path bundle : walk(root.resolve("bundles"), 1)) {
            List<Path> ecores = ecoresOf(bundle);
            Path output = bundle.resolve("src-gen");
            if (ecores.isEmpty()) {
                delete(output);
                continue;
            }
            var inputs = new ArrayList<>(generatorSources);
            ecores.forEach(ecore -> inputs.addAll(models.withThoseUsed(ecore)));
            String digest = digest(inputs);
            Path stamp = output.resolve(".digest");
            if (Files.exists(stamp) && Files.readString(stamp).equals(digest)) {
                continue;
            }
            delete(output);
            for (Path ecore : ecores) {
                System.err.println("Generating Java from " + root.relativize(ecore));
                models.generate(ecore);
            }
            Files.writeString(stamp, digest);
        }
    }

    static List<Path> ecoresOf(Path bundle) throws IOException {
        return walk(bundle.resolve("model"), 1).stream()
                .filter(file -> file.toString().endsWith(".ecore"))
                .toList();
    }

    private static String digest(List<Path> files) throws IOException, NoSuchAlgorithmException {
        var digest = MessageDigest.getInstance("SHA-256");
        for (Path file : files) {
            digest.update(Files.readAllBytes(file));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    static void delete(Path folder) throws IOException {
        List<Path> paths = walk(folder, Integer.MAX_VALUE);
        for (int i = paths.size() - 1; i >= 0; i--) {
            Files.delete(paths.get(i));
        }
    }

    /** The folder and what it holds, each parent before its children; nothing if there is no such folder. */
    private static List<Path> walk(Path folder, int depth) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, depth)) {
            return paths.sorted().toList();
        }
    }
}
