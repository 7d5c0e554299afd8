package org.rigel.ui.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.rigel.calc.Status;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.UnitSystem;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.Results;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;
import org.rigel.report.Depth;
import org.rigel.report.Report;
import org.rigel.report.ReportFile;
import org.rigel.report.ReportFormat;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Models;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;

/** Asks what a report is to hold, and writes it. The choices are kept for the next one. */
public final class ReportDialog extends Dialogue {
    private enum Scope {
        ALL,
        SELECTED,
        NOT_PASSING
    }

    private record Order(List<Element> elements, boolean onlyFaults, Report report, ReportFile file) {}

    private final OpenModel model;
    private final List<Element> selected;
    private final Chooser<Scope> scope;
    private final Chooser<ReportFormat> format;
    private final Chooser<Depth> depth;
    private final Chooser<Language> language;
    private final Chooser<UnitSystem> units;
    private final org.eclipse.swt.widgets.Text template;
    private final org.eclipse.swt.widgets.Text file;

    public ReportDialog(OpenModel model, List<Element> selected) {
        super(Wordings.say("export.report"), 3);
        this.model = model;
        this.selected = selected;
        int all = Projects.elements(model.project()).size();
        scope = row(
                        "report.scope",
                        selected.isEmpty() ? List.of(Scope.ALL, Scope.NOT_PASSING) : List.of(Scope.values()),
                        each -> Wordings.say(
                                "report.scope." + Wordings.idOf(each), each == Scope.ALL ? all : selected.size()))
                .choose(selected.size() > 1 ? Scope.SELECTED : Scope.ALL);
        format = kept("report.format", ReportFormat.values(), Wordings::shown, ReportFormat.PDF);
        depth = kept("report.depth", Depth.values(), Wordings::shown, Depth.GOVERNING);
        language = kept(
                "report.language", Language.values(), each -> Wordings.sayOf("language", each), Settings.language());
        units = kept(
                "report.units",
                UnitSystem.values(),
                each -> Wordings.sayOf("units", each),
                Settings.style().units());
        template = path("report.template", Settings.get("report.template"), SWT.OPEN, () -> List.of("docx", "dotx"));
        template.setMessage(Wordings.say("report.template.none"));
        file = path(
                "report.file",
                Models.path(model.file()).resolveSibling(Models.title(model.file())) + ".html",
                SWT.SAVE,
                () -> List.of(format.value().extension()));
        addButtons(Wordings.say("report.write"));
    }

    public void export() {
        formatChosen();
        String title = shell.getText();
        ask(620, 0, () -> Optional.of(order()))
                .ifPresent(order -> Work.run(title, work -> {
                            Results all = Exports.check(model, order.elements(), work);
                            List<ElementResult> results = all.elements().stream()
                                    .filter(result -> !order.onlyFaults() || result.status() != Status.PASS)
                                    .toList();
                            if (!results.isEmpty()) {
                                order.file()
                                        .write(
                                                model.read(() -> order.report()
                                                        .of(
                                                                model.project(),
                                                                Results.ofFrames(results, all.frames()),
                                                                Models.title(model.file()),
                                                                LocalDate.now())),
                                                work);
                            }
                            return results.size();
                        })
                        .ifPresent(count -> {
                            if (count == 0) {
                                Ask.tell(title, Wordings.say("report.empty"));
                            } else {
                                Exports.offerToOpen(title, order.file().file());
                            }
                        }));
    }

    @Override
    protected void accept() {
        try {
            Path target = order().file().file();
            if (!Files.isDirectory(target.toAbsolutePath().getParent())) {
                Ask.tell(shell.getText(), Wordings.say("report.no-folder", target.toString()));
            } else if (Ask.mayWrite(shell.getText(), target)) {
                Map.of(
                                "report.format",
                                format,
                                "report.depth",
                                depth,
                                "report.language",
                                language,
                                "report.units",
                                units)
                        .forEach((key, chooser) -> Settings.put(key, String.valueOf(chooser.value())));
                Settings.put("report.template", template.getText());
                super.accept();
            }
        } catch (InvalidPathException e) {
            Ask.tell(shell.getText(), Wordings.say("report.no-folder", e.getInput()));
        }
    }

    private Order order() {
        Optional<Path> firm = Optional.of(template.getText().strip())
                .filter(name -> takesTemplate() && !name.isEmpty())
                .map(Path::of);
        return new Order(
                scope.value() == Scope.SELECTED ? selected : Projects.elements(model.project()),
                scope.value() == Scope.NOT_PASSING,
                new Report(Style.of(language.value(), units.value()), depth.value()),
                new ReportFile(
                        Models.path(model.file())
                                .resolveSibling(withExtension(file.getText().strip())),
                        format.value(),
                        firm));
    }

    private boolean takesTemplate() {
        return format.value() == ReportFormat.DOCX;
    }

    private String withExtension(String name) {
        return name.replaceFirst("(?i)\\.(html?|pdf|docx)$", "") + "."
                + format.value().extension();
    }

    private void formatChosen() {
        file.setText(withExtension(file.getText()));
        file.setSelection(file.getCharCount());
        template.setEnabled(takesTemplate());
    }

    private <T> Chooser<T> row(String key, List<T> values, Function<T, String> label) {
        Controls.label(body, Wordings.say(key));
        Chooser<T> chooser = new Chooser<>(body, values, label, this::formatChosen);
        ((GridData) chooser.control().getLayoutData()).horizontalSpan = 2;
        return chooser;
    }

    private <E extends Enum<E>> Chooser<E> kept(String key, E[] values, Function<E, String> label, E otherwise) {
        return row(key, List.of(values), label)
                .choose(Stream.of(values)
                        .filter(value -> value.name().equals(Settings.get(key)))
                        .findFirst()
                        .orElse(otherwise));
    }

    private org.eclipse.swt.widgets.Text path(String key, String start, int style, Supplier<List<String>> extensions) {
        Controls.label(body, Wordings.say(key));
        org.eclipse.swt.widgets.Text field = Controls.field(body, start, () -> {});
        Controls.button(
                body,
                SWT.PUSH,
                Wordings.say("browse"),
                () -> Ask.file(style, Wordings.say(key), new File(field.getText()).getName(), extensions.get())
                        .ifPresent(chosen -> field.setText(chosen.toString())));
        return field;
    }
}
