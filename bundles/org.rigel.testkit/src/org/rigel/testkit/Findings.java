package org.rigel.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** All that one test finds, so that a single run shows every fault once. */
final class Findings {
    private static final int MOST_SHOWN = 60;

    private final List<Pattern> excused;
    private final Map<String, String> examples = new LinkedHashMap<>();

    Findings(List<String> excused) {
        this.excused = excused.stream().map(Pattern::compile).toList();
    }

    void add(String finding) {
        add(finding, "");
    }

    /** Of equal findings, only the first one's example is shown. */
    void add(String finding, Object example) {
        if (excused.stream().noneMatch(pattern -> pattern.matcher(finding).find())) {
            examples.computeIfAbsent(finding, unused -> example.toString());
        }
    }

    void assertNone() {
        if (examples.isEmpty()) {
            return;
        }
        AssertionError error = new AssertionError(examples.entrySet().stream()
                .limit(MOST_SHOWN)
                .map(found -> found.getKey() + (found.getValue().isEmpty() ? "" : "\n    " + found.getValue()))
                .collect(Collectors.joining("\n", examples.size() + " found:\n", "")));
        error.setStackTrace(new StackTraceElement[0]);
        throw error;
    }
}
