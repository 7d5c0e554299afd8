package org.rigel.emfgen;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** EMF writes all annotations of a package into one method, which a big package takes past Java's limit of 64 KB. */
final class AnnotationMethods {
    private static final int CALLS_PER_METHOD = 100;
    private static final Pattern CALL = Pattern.compile("(?m)^\\s*addAnnotation$");
    private static final String CONTINUATION =
            "\t\taddAnnotations%1$d(source);\n\t}\n\n\tprivate void addAnnotations%1$d(String source) {\n$0";

    private AnnotationMethods() {}

    /** The source of a package class, with each such method cut into a chain of short ones. */
    static String split(String source) {
        var calls = new AtomicInteger();
        return CALL.matcher(source)
                .replaceAll(call ->
                        calls.incrementAndGet() % CALLS_PER_METHOD == 0 ? CONTINUATION.formatted(calls.get()) : "$0");
    }
}
