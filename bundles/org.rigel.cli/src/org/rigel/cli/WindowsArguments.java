package org.rigel.cli;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a command line of Windows, and expands its wildcards, which the shell there leaves to each program. */
final class WindowsArguments {
    /** A backslash escapes nothing, so that a quoted folder may end in one. */
    private static final Pattern ARGUMENT = Pattern.compile("(?:[^\\s\"]++|\"[^\"]*+\"?)++");

    private WindowsArguments() {}

    static List<String> of(String line) {
        return ARGUMENT.matcher(line)
                .results()
                .flatMap(argument -> expanded(argument.group().replace("\"", "")).stream())
                .toList();
    }

    /** A pattern that matches no file stays as it is, for the command to name. */
    private static List<String> expanded(String argument) {
        int start = Math.max(argument.lastIndexOf('/'), argument.lastIndexOf('\\')) + 1;
        String folder = argument.substring(0, start);
        String name = argument.substring(start);
        if (!name.contains("*") && !name.contains("?")) {
            return List.of(argument);
        }
        Pattern wanted = Pattern.compile(
                Pattern.quote(name).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String[] found = new File(folder + ".")
                .list((parent, file) -> wanted.matcher(file).matches());
        return found == null || found.length == 0
                ? List.of(argument)
                : Stream.of(found).sorted().map(folder::concat).toList();
    }
}
