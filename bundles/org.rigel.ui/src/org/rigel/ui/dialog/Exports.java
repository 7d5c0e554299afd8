package org.rigel.ui.dialog;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.rigel.calc.text.Text;
import org.rigel.drawing.file.SheetFormat;
import org.rigel.engine.Checker;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.TitleFields;
import org.rigel.engine.WorkingDrawings;
import org.rigel.exchange.AnalysisFormats;
import org.rigel.exchange.AnalysisResults;
import org.rigel.exchange.CsvResults;
import org.rigel.exchange.JsonResults;
import org.rigel.exchange.Results;
import org.rigel.frames.ResultTable;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.file.AtomicFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.Models;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;

/** Saves the results and the drawings of some elements. They are checked afresh, so a file never holds an old verdict. */
public final class Exports {
    @FunctionalInterface
    private interface Format {
        void write(Writer out) throws IOException;
    }

    private Exports() {}

    public static void results(OpenModel model, List<Element> elements) {
        String title = Wordings.say("export.results");
        Ask.file(SWT.SAVE, title, Models.title(model.file()) + ".csv", List.of("csv", "json"))
                .ifPresent(file -> results(model, elements, file));
    }

    public static void results(OpenModel model, List<Element> elements, Path file) {
        Work.run(Wordings.say("export.results"), work -> {
            Results results = check(model, elements, work);
            write(
                    file,
                    out -> JsonResults.write(results, Settings.language(), out),
                    out -> CsvResults.write(results, Settings.language(), out));
            return file;
        });
    }

    public static void analysis(AnalysisResults results, Path file) throws IOException {
        Set<ResultTable> tables = EnumSet.allOf(ResultTable.class);
        write(
                file,
                out -> AnalysisFormats.json(results, tables, Settings.language(), out),
                out -> AnalysisFormats.csv(results, tables, out));
    }

    private static void write(Path file, Format json, Format csv) throws IOException {
        AtomicFile.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            (file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? json : csv).write(out);
            out.flush();
        });
    }

    public static boolean hasDrawings(Element element) {
        return Codes.installed()
                .typeOf(element)
                .filter(type -> type.calculation().hasDrawings())
                .isPresent();
    }

    public static void drawings(OpenModel model, List<Element> elements) {
        String title = Wordings.say("export.drawings");
        List<Element> drawn = elements.stream().filter(Exports::hasDrawings).toList();
        if (drawn.isEmpty()) {
            Ask.tell(title, Wordings.say("drawing.none", drawnTypes()));
        } else {
            Ask.file(
                            SWT.SAVE,
                            title,
                            Models.title(model.file()) + ".pdf",
                            Stream.of(SheetFormat.values())
                                    .map(SheetFormat::extension)
                                    .toList())
                    .ifPresent(file -> drawings(model, drawn, file));
        }
    }

    public static void drawings(OpenModel model, List<Element> elements, Path file) {
        String title = Wordings.say("export.drawings");
        TitleFields fields = TitleFields.of(model.project());
        Work.run(
                        title,
                        work -> WorkingDrawings.of(
                                check(model, elements, work).elements(), fields, Settings.language()))
                .ifPresent(drawings -> {
                    String omitted = drawings.omissions().stream()
                            .map(problem -> problem.element() + ": " + Wordings.shown(problem.message()))
                            .collect(Collectors.joining("\n"));
                    if (drawings.sheets().isEmpty()) {
                        Ask.tell(title, omitted);
                    } else if (omitted.isEmpty() || Ask.confirm(title, omitted, Wordings.say("export.rest"))) {
                        Work.run(
                                        title,
                                        work -> SheetFormat.of(file)
                                                .orElseThrow()
                                                .files(file, drawings.scenes(), Models.title(model.file())))
                                .ifPresent(files -> write(title, file, files));
                    }
                });
    }

    /** The file dialog has asked about the named file, but not about numbered ones. */
    private static void write(String title, Path named, Map<Path, byte[]> files) {
        if (files.keySet().stream()
                .filter(file -> !file.equals(named) && Files.exists(file))
                .limit(1)
                .allMatch(file -> Ask.mayWrite(title, file))) {
            Work.run(title, work -> {
                        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                            AtomicFile.write(file.getKey(), out -> out.write(file.getValue()));
                        }
                        return files.keySet().iterator().next();
                    })
                    .ifPresent(first -> offerToOpen(title, first));
        }
    }

    /** The titles of the installed types that have working drawings. */
    public static List<Text> drawnTypes() {
        return Codes.installed().all().stream()
                .flatMap(code -> code.types().stream())
                .filter(type -> type.calculation().hasDrawings())
                .map(ElementType::title)
                .toList();
    }

    /** With the frames of those that are members. */
    static Results check(OpenModel model, List<Element> elements, Work work) {
        Map<Frame, CheckedFrame> frames = new LinkedHashMap<>();
        List<ElementResult> checked = work.map(
                elements,
                element -> model.read(() -> Projects.frameOf(element))
                        .map(frame -> frames.computeIfAbsent(
                                frame,
                                unused -> model.read(() -> CheckedFrame.Reading.of(frame))
                                        .checked()))
                        .flatMap(frame -> frame.result(element))
                        .orElseGet(() -> Checker.check(model.read(() -> ElementInput.of(element)))));
        return Results.ofFrames(
                checked, frames.values().stream().map(CheckedFrame::result).toList());
    }

    static void offerToOpen(String title, Path file) {
        if (Ask.choose(
                                title,
                                Wordings.say("export.done", file.toString()),
                                Wordings.say("close"),
                                Wordings.say("export.open"))
                        == 1
                && !Program.launch(file.toString())) {
            Ask.tell(title, Wordings.say("export.no-program", file.toString()));
        }
    }
}
