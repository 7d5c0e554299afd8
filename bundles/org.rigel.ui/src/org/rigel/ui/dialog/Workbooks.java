package org.rigel.ui.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.saf.SafExport;
import org.rigel.exchange.table.TableExport;
import org.rigel.exchange.workbook.WorkbookWriter;
import org.rigel.model.file.AtomicFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Models;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;

/** Saves a whole model as a workbook: of element tables, or of SAF. What it cannot hold is told before it is written. */
public final class Workbooks {
    private Workbooks() {}

    public static void tables(OpenModel model) {
        ask(model, "export.tables", "").ifPresent(file -> tables(model, file));
    }

    public static void tables(OpenModel model, Path file) {
        String title = Wordings.say("export.tables");
        Work.run(title, work -> model.copy())
                .ifPresent(project -> Work.run(title, work -> new TableExport(project))
                        .ifPresent(export -> {
                            String losses = export.losses().stream()
                                    .map(Wordings::shown)
                                    .collect(Collectors.joining("\n"));
                            if (export.size() == 0) {
                                Ask.tell(title, (Wordings.say("export.no-tables") + "\n\n" + losses).strip());
                            } else {
                                write(
                                        title,
                                        losses,
                                        file,
                                        out -> export.write(
                                                Results.check(new OpenedFile(project, List.of()))
                                                        .elements(),
                                                Settings.language(),
                                                out));
                            }
                        }));
    }

    public static void saf(OpenModel model) {
        if (Projects.frames(model.project()).isEmpty()) {
            Ask.tell(Wordings.say("export.saf"), Wordings.say("export.no-frames"));
        } else {
            ask(model, "export.saf", " SAF").ifPresent(file -> saf(model, file));
        }
    }

    public static void saf(OpenModel model, Path file) {
        String title = Wordings.say("export.saf");
        Work.run(title, work -> SafExport.of(model.copy(), Models.title(model.file())))
                .ifPresent(export -> {
                    if (export.sheets().isEmpty()) {
                        Ask.tell(title, Edits.describe(export.problems()));
                    } else {
                        write(
                                title,
                                Edits.describe(export.problems()),
                                file,
                                out -> WorkbookWriter.write(export.sheets(), out));
                    }
                });
    }

    private static Optional<Path> ask(OpenModel model, String title, String ending) {
        return Ask.file(SWT.SAVE, Wordings.say(title), Models.title(model.file()) + ending + ".xlsx", List.of("xlsx"));
    }

    private static void write(String title, String warnings, Path file, AtomicFile.Content content) {
        if (warnings.isEmpty() || Ask.confirm(title, warnings, Wordings.say("export.anyway"))) {
            Work.run(title, work -> {
                        AtomicFile.write(file, content);
                        return file;
                    })
                    .ifPresent(written -> Exports.offerToOpen(title, written));
        }
    }
}
