package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.exchange.Release;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.frames.CaseLoads;
import org.rigel.frames.FrameAnalysis;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameModel;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;
import org.rigel.model.Frame;
import org.rigel.model.LoadCase;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;

/** Puts an export together. Where there are several frames, each name starts with that of its frame. */
final class SafWriter {
    private static final int MOST_ROWS = 1_000_000;

    private record Solved(FrameInput frame, List<String> members, Situation situation, String name) {}

    private final Project project;
    private final Findings findings;
    private final List<Frame> frames;
    private final Draft draft = new Draft();
    private final SectionRows sections = new SectionRows(draft);
    private final LoadingRows loadings = new LoadingRows(draft);
    private final List<FrameRows> written = new ArrayList<>();
    private final List<Solved> solved = new ArrayList<>();
    private final Set<String> prefixes = new HashSet<>();

    SafWriter(Project project, String source) {
        this.project = project;
        findings = new Findings(source);
        frames = Projects.frames(project);
    }

    SafExport write() {
        if (frames.isEmpty()) {
            findings.fail("export.no-frame");
            return new SafExport(List.of(), findings.all());
        }
        try {
            for (Frame frame : frames) {
                write(frame);
            }
        } catch (FrameException e) {
            return new SafExport(List.of(), e.problems());
        }
        project.getLoadings().stream()
                .filter(LoadCase.class::isInstance)
                .map(LoadCase.class::cast)
                .forEach(this::write);
        List<String> others = SafExport.others(project);
        if (!others.isEmpty()) {
            findings.warn("export.others", Findings.some(others));
        }
        List<NewSheet> sheets = new ArrayList<>(heads());
        sheets.addAll(draft.sheets());
        long count = results().count();
        if (count > MOST_ROWS) {
            findings.warn("export.too-many", count);
        } else if (count > 0) {
            Iterable<List<Object>> rows = () -> results().iterator();
            sheets.add(NewSheet.of(SafSheet.RESULTS.title, SafSheet.RESULTS.headers, rows));
        }
        return new SafExport(sheets, findings.all());
    }

    private List<NewSheet> heads() {
        return List.of(
                NewSheet.of(
                        "Project",
                        List.of(),
                        List.of(
                                List.of("Name", Objects.requireNonNullElse(project.getTitle(), "")),
                                List.of("Project nr", Objects.requireNonNullElse(project.getDesignation(), "")),
                                List.of("Location", Objects.requireNonNullElse(project.getSite(), "")))),
                NewSheet.of(
                        "Model",
                        List.of(),
                        List.of(
                                List.of(
                                        "Name",
                                        frames.size() == 1
                                                ? Objects.requireNonNullElse(
                                                        frames.get(0).getName(), "")
                                                : ""),
                                List.of("SAF Version", "2.1.0"),
                                List.of("Source application", Release.name()),
                                List.of("Global coordinate system", "Z vertical"),
                                List.of("LCS of cross-section", "ZYX"),
                                List.of("System of units", "Metric"),
                                List.of("National code", "EC-Standard-EN"))));
    }

    private void write(Frame frame) throws FrameException {
        FrameInput input = FrameInput.of(frame);
        FrameModel model = FrameModel.of(input);
        String prefix = frames.size() == 1 ? "" : SectionRows.free(prefixes, input.name(), "Frame") + "/";
        FrameRows rows = new FrameRows(draft, sections, frame, model, prefix);
        written.add(rows);
        Map<CaseLoads, String> cases = new HashMap<>();
        for (FrameInput.Loading loading : input.loadings()) {
            if (loading.state().isEmpty()) {
                cases.put(loading.terms().get(0).loads(), loading.name());
            } else {
                loadings.write(prefix + loading.name(), loading, cases);
            }
        }
        if (input.settings().stored()) {
            findings.warn("export.stored", input.name());
            return;
        }
        if (frames.size() == 1) {
            draft.keep(
                    Input.Kind.FRAME,
                    "",
                    "plane",
                    String.valueOf(input.settings().plane()));
            draft.keep(Input.Kind.FRAME, "", frame, setting -> !setting.equals("plane"));
        }
        boolean secondOrder = input.settings().secondOrder();
        for (Situation situation : new FrameAnalysis(model).solve(input.loadings(), secondOrder, false)) {
            if (situation.stable()) {
                solved.add(new Solved(
                        input,
                        rows.members,
                        situation,
                        (situation.loading().state().isPresent() ? prefix : "") + situation.name()));
            } else {
                findings.warn("export.unstable", situation.name());
            }
        }
        findings.warn(secondOrder ? "export.second-order" : "export.first-order", input.name());
    }

    private void write(LoadCase loadCase) {
        boolean weighs = written.stream().allMatch(frame -> frame.weight(loadCase) == 1);
        loadings.write(loadCase, weighs);
        if (!weighs) {
            written.forEach(frame -> frame.writeWeight(loadCase));
        }
    }

    private Stream<List<Object>> results() {
        return solved.stream().flatMap(SafWriter::results);
    }

    private static Stream<List<Object>> results(Solved under) {
        boolean combination = under.situation().loading().state().isPresent();
        List<ResultTable.Heading> headings = ResultTable.MEMBERS.headings();
        Iterator<String> names = under.members().iterator();
        List<List<Object>> rows = new ArrayList<>();
        ResultTable.MEMBERS.rows(under.frame(), under.situation().solution()).forEachOrdered(member -> {
            String name = names.next();
            int index = 0;
            for (double[] line : member.lines()) {
                List<Object> row = new ArrayList<>(List.of(
                        "On beam",
                        name,
                        combination ? "Load combination" : "Load case",
                        combination ? "" : under.name(),
                        combination ? under.name() : "",
                        ""));
                IntStream.range(0, line.length)
                        .forEach(i -> row.add(headings.get(i).unit().fromBase(line[i])));
                row.add(row.size() - line.length + 1, ++index);
                rows.add(row);
            }
        });
        return rows.stream();
    }
}
