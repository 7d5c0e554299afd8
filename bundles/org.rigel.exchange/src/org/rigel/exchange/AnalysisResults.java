package org.rigel.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;
import org.rigel.frames.FrameAnalysis;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameModel;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;
import org.rigel.model.project.Projects;

/** The frames of a file, analysed under some of their load cases and combinations. */
public record AnalysisResults(List<Entry> entries, List<Problem> problems) {
    private static final Messages MESSAGES = Messages.beside(AnalysisResults.class);

    public record Entry(FrameInput frame, Situation situation, Origin origin) {
        public Stream<ResultTable.Row> rows(ResultTable table) {
            return origin.rows(table, frame, situation.solution());
        }

        public String kind() {
            return situation.loading().state().isPresent() ? "combination" : "case";
        }
    }

    /**
     * @param asChecked the combinations as the checks take them, in place of the two flags before it
     * @param names of the load cases and combinations that are wanted; none for all
     */
    public record Request(boolean secondOrder, boolean buckling, boolean asChecked, List<String> names) {}

    public static AnalysisResults of(OpenedFile file, String source, Request request) {
        List<Entry> entries = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(file.problems());
        List<FrameInput> frames = file.hasErrors()
                ? List.of()
                : Projects.frames(file.project()).stream().map(FrameInput::of).toList();
        frames.forEach(frame -> analyse(frame, file.origin(), request, entries, problems));
        AnalysisResults results = new AnalysisResults(entries, problems);
        if (!results.hasErrors()) {
            obstacle(frames, file.origin(), request, entries)
                    .ifPresent(why -> problems.add(Problem.at(Problem.Severity.ERROR, source, why)));
        }
        return results;
    }

    private static void analyse(
            FrameInput frame, Origin origin, Request request, List<Entry> entries, List<Problem> problems) {
        List<FrameInput.Loading> wanted = frame.loadings().stream()
                .filter(loading -> request.names().isEmpty()
                        || request.names().contains(loading.name())
                        || request.names().contains(origin.loading(loading.name())))
                .toList();
        problems.addAll(frame.problems());
        try {
            FrameAnalysis analysis = new FrameAnalysis(FrameModel.of(frame));
            for (Situation situation : request.asChecked()
                    ? analysis.solveForChecks(wanted)
                    : analysis.solve(wanted, request.secondOrder(), request.buckling())) {
                entries.add(new Entry(frame, situation, origin));
                if (!situation.stable()) {
                    Text why = MESSAGES.text(
                            "analysis.unstable",
                            situation.name(),
                            situation.alphaCr().orElse(1));
                    problems.add(new Problem(
                            Problem.Severity.WARNING, frame.name(), frame.location(), "", Problem.NO_ROW, why));
                }
            }
        } catch (FrameException e) {
            e.problems().stream()
                    .filter(problem -> !frame.problems().contains(problem))
                    .forEach(problems::add);
        }
    }

    private static Optional<Text> obstacle(
            List<FrameInput> frames, Origin origin, Request request, List<Entry> entries) {
        List<String> known = frames.stream()
                .flatMap(frame -> frame.loadings().stream())
                .flatMap(loading -> Stream.of(origin.loading(loading.name()), loading.name()))
                .distinct()
                .toList();
        if (frames.isEmpty()) {
            return Optional.of(MESSAGES.text("analysis.no-frame"));
        }
        return request.names().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .map(name -> MESSAGES.text(
                        "analysis.unknown-case",
                        name,
                        Text.join(", ", known.stream().limit(20).toList())))
                .or(() -> entries.isEmpty() ? Optional.of(MESSAGES.text("analysis.no-loading")) : Optional.empty());
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    public boolean isStable() {
        return entries.stream().allMatch(entry -> entry.situation().stable());
    }
}
