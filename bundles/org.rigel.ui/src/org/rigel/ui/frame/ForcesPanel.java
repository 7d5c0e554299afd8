package org.rigel.ui.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.rigel.calc.print.Style;
import org.rigel.exchange.AnalysisResults;
import org.rigel.exchange.Origin;
import org.rigel.frames.FrameParts;
import org.rigel.frames.FrameResult;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;
import org.rigel.frames.picture.Captions;
import org.rigel.frames.picture.Pick;
import org.rigel.frames.picture.Tabulation;
import org.rigel.model.Identified;
import org.rigel.model.RigelPackage;
import org.rigel.ui.dialog.Exports;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.Models;
import org.rigel.workspace.Settings;

/** The forces, reactions or movements of a frame, under the loads that its picture is shown for. */
public final class ForcesPanel extends Composite {
    private final Focus focus;
    private final Supplier<Optional<Subject>> subject;
    private final Chooser<ResultTable> table;
    private final Label warning;
    private final Listing<Tabulation.Line> list;
    private final Latest reading = new Latest(this);
    private List<Object> followed = List.of();

    /**
     * @param longest the longest text of each column of figures
     * @param warning empty unless the frame is unstable under these loads
     */
    private record Content(Tabulation table, List<String> longest, String warning, boolean envelope) {}

    ForcesPanel(Composite parent, Focus focus, Supplier<Optional<Subject>> subject) {
        super(parent, SWT.NONE);
        this.focus = focus;
        this.subject = subject;
        Composite strip = Controls.strip(Controls.tight(this, 1), 2);
        table = new Chooser<>(
                strip,
                List.of(ResultTable.MEMBERS, ResultTable.REACTIONS, ResultTable.NODES),
                each -> Wordings.shown(each.title()),
                Session::changed);
        Controls.tool(new ToolBar(strip, SWT.FLAT), Icon.EXPORT, Wordings.say("frame.export"), this::export);
        warning = Controls.across(Controls.label(this, ""));
        warning.setForeground(Palette.BAD);
        list = Controls.filling(new Listing<>(this, SWT.MULTI));
        list.onSelect(this::selected);
        Controls.contextMenu(
                list, menu -> ModelCommands.fill(menu, List.of(List.of(ModelCommands.COPY, ModelCommands.SELECT_ALL))));
        Session.follow(list, this::refresh);
    }

    public Chooser<ResultTable> table() {
        return table;
    }

    public Listing<Tabulation.Line> list() {
        return list;
    }

    private void export() {
        Ask.file(
                        SWT.SAVE,
                        Wordings.say("frame.export"),
                        Models.title(focus.model().file()) + ".csv",
                        List.of("csv", "json"))
                .ifPresent(this::export);
    }

    /** Saves all three tables as {@code rigel analyse} does; for an envelope, under each of its combinations. */
    public void export(Path file) {
        String title = Wordings.say("frame.export");
        Optional<FrameResult> checked = FrameFocus.checked(focus).map(CheckedFrame::result);
        if (checked.isEmpty()) {
            Ask.tell(title, Wordings.say("frame.analysing"));
            return;
        }
        FrameResult result = checked.get();
        Optional<Subject> loads = subject.get();
        Work.run(title, work -> {
                    List<AnalysisResults.Entry> entries = loads.stream()
                            .flatMap(each -> each.situations(result).stream())
                            .map(situation -> new AnalysisResults.Entry(result.input(), situation, Origin.SAME))
                            .toList();
                    if (!entries.isEmpty()) {
                        Exports.analysis(new AnalysisResults(entries, result.problems()), file);
                    }
                    return entries;
                })
                .filter(List::isEmpty)
                .ifPresent(none -> Ask.tell(title, Wordings.say("frame.no-results")));
    }

    private void selected() {
        FrameFocus.checked(focus).ifPresent(frame -> {
            List<Identified> parts = list.selection().stream()
                    .flatMap(line -> line.part().stream())
                    .distinct()
                    .map(frame::part)
                    .toList();
            if (!parts.isEmpty()) {
                focus.select(parts);
                followed = focus.selection();
            }
        });
    }

    private void refresh() {
        Optional<CheckedFrame> checked = FrameFocus.checked(focus);
        Optional<Subject> loads = subject.get();
        ResultTable kind = table.value();
        Style style = Settings.style();
        if (checked.isEmpty()) {
            reading.forget();
            clear("frame.analysing");
        } else if (reading.request(
                List.of(checked, loads, kind, style),
                () -> loads.flatMap(each -> read(checked.get().result(), each, kind, style)),
                content -> {
                    if (FrameFocus.checked(focus).equals(checked)) {
                        content.ifPresentOrElse(found -> show(found, kind, style), () -> clear("frame.no-results"));
                    }
                })) {
            clear("frame.analysing");
        }
        follow();
    }

    private static Optional<Content> read(FrameResult result, Subject subject, ResultTable kind, Style style) {
        List<Situation> situations = subject.situations(result);
        if (situations.isEmpty()) {
            return Optional.empty();
        }
        Tabulation table = subject.isEnvelope()
                ? Tabulation.extremes(kind, result.input(), situations)
                : Tabulation.of(kind, result.input(), situations.get(0));
        List<String> longest = IntStream.range(0, table.headings().size())
                .mapToObj(i -> table.lines().stream()
                        .map(line -> table.cell(line, i, style))
                        .max(Comparator.comparingInt(String::length))
                        .orElse(""))
                .toList();
        String warning =
                situations.stream().allMatch(Situation::stable) ? "" : Wordings.shown(Captions.subject(situations));
        return Optional.of(new Content(table, longest, warning, subject.isEnvelope()));
    }

    private void clear(String why) {
        list.setRows(List.of());
        list.setEmptyText(Wordings.say(why));
        Controls.include(warning, false);
    }

    private void show(Content content, ResultTable kind, Style style) {
        Tabulation figures = content.table;
        EClass part = kind == ResultTable.MEMBERS ? RigelPackage.Literals.BAR : RigelPackage.Literals.NODE;
        List<ListColumn<Tabulation.Line>> columns = new ArrayList<>();
        columns.add(ListColumn.of(
                Wordings.shown(FrameParts.title(part)),
                kind == ResultTable.REACTIONS ? 150 : 100,
                0,
                line -> Cell.of(line.name())));
        IntStream.range(0, figures.headings().size())
                .forEach(i -> columns.add(new ListColumn<>(
                        Cell.of(figures.title(i, style)).toRight(),
                        figures.title(i, style),
                        Math.max(Face.PLAIN.width(content.longest.get(i)), Face.PLAIN.width(figures.title(i, style)))
                                + 18,
                        0,
                        line -> Cell.of(figures.cell(line, i, style)).toRight(),
                        line -> Optional.empty())));
        if (content.envelope) {
            columns.add(ListColumn.of(Wordings.say("column.short.case"), 84, 1, line -> Cell.of(line.situation())));
        }
        list.setColumns(columns);
        list.setRows(figures.lines());
        warning.setText(Controls.literal(content.warning));
        Controls.include(warning, !content.warning.isEmpty());
        followed = List.of();
        follow();
    }

    private void follow() {
        FrameFocus.checked(focus).filter(frame -> followed != focus.selection()).ifPresent(frame -> {
            followed = focus.selection();
            Set<Optional<Pick>> picks = followed.stream()
                    .map(frame::pick)
                    .filter(Optional::isPresent)
                    .collect(Collectors.toSet());
            list.select(list.rows().stream()
                    .filter(line -> picks.contains(line.part()))
                    .toList());
        });
    }
}
