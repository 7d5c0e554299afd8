package org.rigel.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.Quantity;
import org.rigel.calc.Status;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Plot;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;
import org.rigel.workspace.advice.Sweep;
import org.rigel.workspace.edit.Field;

/** Plots the utilisation of every check of the selected element against one of its inputs. */
public final class WhatIfPanel extends Composite {
    /** Curves that soar would flatten the part that matters. */
    private static final double HIGHEST = 2.5;

    private record Plotted(Sweep sweep, String summary, List<Scene> scenes) {}

    private final Chooser<Column> input;
    private final org.eclipse.swt.widgets.Text from;
    private final org.eclipse.swt.widgets.Text to;
    private final Page page;
    private final Latest plotting = new Latest(this);
    private Optional<ElementType> type = Optional.empty();
    private List<Object> subject = List.of();
    private Optional<Sweep> shown = Optional.empty();

    WhatIfPanel(Composite parent) {
        super(parent, SWT.NONE);
        Composite strip = Controls.strip(Controls.tight(this, 1), 4);
        input = new Chooser<>(strip, List.of(), this::label, Session::changed);
        ((GridData) input.control().getLayoutData()).horizontalSpan = 4;
        Controls.label(strip, Wordings.say("what-if.from"));
        from = Controls.field(strip, "", Session::changed);
        Controls.label(strip, Wordings.say("what-if.to"));
        to = Controls.field(strip, "", Session::changed);
        page = Controls.filling(new Page(this, SWT.V_SCROLL, 12, 8));
        page.addListener(SWT.Resize, event -> Session.changed());
        Session.follow(page, this::refresh);
    }

    public Chooser<Column> input() {
        return input;
    }

    /** What is plotted; nothing while it is out of date. */
    public Optional<Sweep> shown() {
        return shown.filter(sweep -> page.isCurrent());
    }

    private String label(Column column) {
        return type.flatMap(known -> known.label(column.symbol()))
                        .map(Wordings::shown)
                        .orElse(column.name()) + ", " + column.name();
    }

    private void refresh() {
        Session.withResult(
                this::request,
                () -> {
                    input.offer(List.of());
                    say("what-if.none");
                },
                () -> {
                    plotting.forget();
                    page.outdate();
                });
    }

    private void request(Focus focus, ElementResult result) {
        if (result.input().isAnalysed()) {
            input.offer(List.of());
            say("what-if.member");
            return;
        }
        if (result.status() == Status.INVALID) {
            say("what-if.invalid");
            return;
        }
        int row = focus.row();
        type = result.input().type();
        input.offer(Sweep.inputs(result.input(), row));
        if (input.chosen().isEmpty()) {
            say("what-if.none");
            return;
        }
        Column column = input.value();
        if (!subject.equals(List.of(focus.selection(), column))) {
            subject = List.of(focus.selection(), column);
            from.setText("");
            to.setText("");
        }
        plot(
                result,
                Field.varies(focus.element().orElseThrow(), column)
                        ? result.input().only(row)
                        : result.input(),
                column,
                row);
    }

    private void say(String key) {
        plotting.forget();
        shown = Optional.empty();
        page.say(Wordings.say(key));
    }

    private void plot(ElementResult result, ElementInput varied, Column column, int row) {
        Unit unit = Settings.style().units().shown(column.unit());
        double present = result.input().values(row).get((Quantity) column.symbol());
        double least = column.isPerCase() ? 0 : present / 2;
        double greatest = present == 0
                ? column.unit().toBase(Math.min(10, column.range().greatest()))
                : column.kind() == Column.Kind.COUNT ? 2 * present + 2 : 2 * present;
        Optional<Double> start = bound(from, column, unit, Math.min(least, greatest));
        Optional<Double> end = bound(to, column, unit, Math.max(least, greatest));
        if (start.isEmpty() || end.isEmpty() || start.equals(end)) {
            say("what-if.range");
            return;
        }
        double width = page.contentWidth() / ScenePainter.PIXELS;
        String scope = varied.caseCount() < result.input().caseCount()
                ? " " + Wordings.say("what-if.one-case", varied.caseName(0))
                : "";
        Supplier<Plotted> work = () -> {
            Sweep sweep = Sweep.of(varied, column, start.get(), end.get());
            List<Scene> scenes = new ArrayList<>(
                    sweep.curves().isEmpty()
                            ? List.of()
                            : List.of(chart(varied.type().orElseThrow(), sweep, column, unit, present, width)));
            scenes.addAll(result.diagrams(row, Settings.language(), width));
            return new Plotted(sweep, summary(sweep, unit) + scope, scenes);
        };
        if (plotting.request(List.of(result, column, row, start, end, width, unit), work, this::show)) {
            page.outdate();
        }
    }

    /** In the base units; empty for a text that is no number. */
    private static Optional<Double> bound(
            org.eclipse.swt.widgets.Text field, Column column, Unit unit, double otherwise) {
        field.setMessage(Wordings.shown(unit.amount(otherwise)));
        try {
            return Optional.of(
                    field.getText().isBlank()
                            ? otherwise
                            : (Double) column.toSheet(column.parse(field.getText(), unit)));
        } catch (CellException e) {
            return Optional.empty();
        }
    }

    private static Scene chart(ElementType type, Sweep sweep, Column column, Unit unit, double present, double width) {
        String axis = Sketch.symbol(column.symbol().printed().plain())
                + (unit == Unit.NONE ? "" : ", " + Wordings.shown(unit));
        Plot plot = new Plot(
                axis, Wordings.say("column.utilisation"), Settings.language().decimalSign());
        double[] x = DoubleStream.of(sweep.values()).map(unit::fromBase).toArray();
        sweep.curves().forEach((check, y) -> plot.line(Wordings.shown(type.checkTitle(check)), x, y));
        double highest = sweep.curves().values().stream()
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return plot.yRange(0, Math.max(1.1, Math.min(HIGHEST, highest)))
                .markY(1, Wordings.say("what-if.limit"))
                .markX(unit.fromBase(present), Wordings.say("what-if.now", unit.amount(present)))
                .scene(width, 0.75 * width + 5 * sweep.curves().size());
    }

    private static String summary(Sweep sweep, Unit unit) {
        List<String> runs = sweep.passing().stream()
                .map(run -> Wordings.say("what-if.run", unit.amount(run[0]), unit.amount(run[1])))
                .toList();
        return sweep.curves().isEmpty()
                ? Wordings.say("what-if.no-curves")
                : runs.isEmpty() ? Wordings.say("what-if.never") : Wordings.say("what-if.passes", runs);
    }

    private void show(Plotted plotted) {
        shown = Optional.of(plotted.sweep());
        page.show(width -> Stream.concat(
                        Stream.of(Piece.paragraph(plotted.summary(), Face.PLAIN, Palette.INK, width)),
                        plotted.scenes().stream()
                                .map(scene -> ScenePainter.piece(scene, width).padded(0, 6)))
                .toList());
    }
}
