package org.rigel.cli.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.model.RigelPackage;

/** What a new code may use: the public types of the packages exported to all, less those marked as not for reference. */
final class Api {
    /** Ends the line of a method that each implementer must write. */
    static final String OBLIGATORY = " abstract";

    private static final Path BUNDLES = Path.of("..");

    /** The generated types that a code's own model extends or refers to. */
    private static final List<String> MODEL = List.of(
            "Element",
            "CaseRow",
            "Inputs",
            "Material",
            "Section",
            "Annex",
            "Action",
            "LimitState",
            "Forming",
            "Arrangement");

    private Api() {}

    /** The source files of the API, generated ones apart. */
    static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(BUNDLES)) {
            for (Path bundle : bundles.sorted().toList()) {
                for (String name : bundle.endsWith("org.rigel.testkit") ? List.<String>of() : exportedToAll(bundle)) {
                    try (Stream<Path> files = Files.list(bundle.resolve("src/" + name.replace('.', '/')))) {
                        files.filter(file -> file.toString().endsWith(".java"))
                                .filter(file -> text(file).contains("\npublic ")
                                        && !text(file).contains("\n * @noreference"))
                                .forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }

    private static List<String> exportedToAll(Path bundle) throws IOException {
        Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
        if (!Files.exists(manifest)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(manifest)) {
            String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
            return Stream.of(
                            header == null
                                    ? new String[0]
                                    : header.replaceAll("\"[^\"]*\"", "").split(","))
                    .filter(clause -> !clause.contains(";x-"))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }
    }

    /** One line for each type, supertype and member. */
    static Set<String> lines() throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (Path source : sources()) {
            String path = source.subpath(3, source.getNameCount()).toString();
            describe(Class.forName(path.replace(".java", "").replaceAll("[/\\\\]", ".")), lines);
        }
        for (String name : MODEL) {
            describe(Class.forName("org.rigel.model." + name), lines);
        }
        // The generator compiles these into each code.
        lines.add("org.rigel.model.Element features " + RigelPackage.ELEMENT_FEATURE_COUNT);
        lines.add("org.rigel.model.CaseRow features " + RigelPackage.CASE_ROW_FEATURE_COUNT);
        return lines;
    }

    private static void describe(Class<?> type, Set<String> lines) {
        String name = type.getName();
        lines.add(name + (type.isInterface() ? " interface" : " class"));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
                .forEach(parent -> lines.add(name + " is " + brief(parent)));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "hashCode", "toString", "values", "valueOf")
                                .contains(member.getName())
                        || !type.isEnum() && !type.isRecord())
                .forEach(member -> lines.add(name + " " + signature(member)));
        Stream.of(type.getDeclaredClasses())
                .filter(inner -> Modifier.isPublic(inner.getModifiers()))
                .forEach(inner -> describe(inner, lines));
    }

    private static String signature(Member member) {
        String kind = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return kind + field.getName() + ": " + brief(field.getGenericType());
        }
        String parameters = Stream.of(((Executable) member).getGenericParameterTypes())
                .map(Api::brief)
                .collect(Collectors.joining(", ", "(", ")"));
        if (member instanceof Method method) {
            boolean obligatory = Modifier.isAbstract(method.getModifiers())
                    && !method.getDeclaringClass().isSealed();
            return kind + method.getName() + parameters + ": " + brief(method.getGenericReturnType())
                    + (obligatory ? OBLIGATORY : "");
        }
        return "new" + parameters;
    }

    private static String brief(Type type) {
        return type.getTypeName().replaceAll("\\b(java\\.(lang|util(\\.function)?)|org\\.rigel)\\.", "");
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
