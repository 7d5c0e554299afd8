package org.rigel.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.Status;
import org.rigel.calc.print.Style;
import org.rigel.drawing.Sketch;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.report.Depth;
import org.rigel.report.Report;
import org.rigel.report.document.Block;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Blocks;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** The working of the selected check, as the report prints it, with all that stands beside the element's verdict. */
public final class CalculationPanel extends Composite {
    /** The blocks of a check, between its heading and the sketch. */
    private record Working(
            ElementResult result,
            List<CheckResult> checks,
            Optional<CheckResult> chosen,
            Optional<Block.Section> section,
            List<Block> blocks) {}

    /** A longer list would push the working out of sight. */
    private static final int MOST_CHECKS = 18;

    private final Page page;
    private final Latest working = new Latest(this);
    private List<Object> place = List.of();
    private Optional<CheckResult> shown = Optional.empty();
    private boolean listsAll;

    CalculationPanel(Composite parent) {
        super(parent, SWT.NONE);
        page = Controls.filling(new Page(Controls.tight(this, 1), SWT.V_SCROLL, 12, 8));
        page.addListener(SWT.Resize, event -> Session.changed());
        Session.follow(page, this::refresh);
    }

    /** The check whose working is shown; none while it is out of date. */
    public Optional<CheckResult> shown() {
        return shown.filter(check -> page.isCurrent());
    }

    private void refresh() {
        Session.withResult(
                this::request,
                () -> {
                    working.forget();
                    shown = Optional.empty();
                    page.say(Wordings.say("calculation.none"));
                },
                () -> {
                    working.forget();
                    page.outdate();
                });
    }

    private void request(Focus focus, ElementResult result) {
        String check = focus.check();
        int row = focus.isOneCase() && result.input().caseCount() > 1 ? focus.row() : Problem.NO_ROW;
        double width = Math.min(Sketch.WIDE, page.contentWidth() / ScenePainter.PIXELS);
        Style style = Settings.style();
        if (working.request(
                List.of(result, check, row, width, style),
                () -> work(
                        row == Problem.NO_ROW
                                ? result
                                : Checker.check(result.input().only(row)),
                        check,
                        style,
                        width),
                found -> show(focus, found, row))) {
            page.outdate();
        }
    }

    private static Working work(ElementResult result, String wanted, Style style, double width) {
        List<CheckResult> checks = result.explain();
        String id = checks.stream().anyMatch(check -> check.id().equals(wanted))
                ? wanted
                : result.governing()
                        .or(() -> checks.stream().reduce((earlier, later) -> later))
                        .map(CheckResult::id)
                        .orElse("");
        Optional<CheckResult> chosen =
                checks.stream().filter(check -> check.id().equals(id)).findFirst();
        Block.Section chapter = (Block.Section)
                new Report(style, Depth.FULL).of(result).blocks().get(0);
        List<Block> body = chapter.body().get();
        Optional<Block.Section> section = body.stream()
                .filter(Block.Section.class::isInstance)
                .map(Block.Section.class::cast)
                .filter(each -> each.id().equals(chapter.id() + "-" + id))
                .findFirst();
        List<Block> blocks =
                new ArrayList<>(section.map(each -> each.body().get()).orElse(List.of()));
        // The element's notes hold those of the check.
        blocks.removeIf(Block.Notes.class::isInstance);
        body.stream()
                .filter(block ->
                        block instanceof Block.Notes && result.problems().isEmpty())
                .forEach(blocks::add);
        int row = chosen.map(CheckResult::row).orElse(0);
        Stream.concat(
                        result.diagrams(row, style.language(), width).stream(),
                        result.sketch(row, style.language(), width).stream())
                .forEach(scene -> blocks.add(new Block.Figure(scene, "")));
        return new Working(result, checks, chosen, section, blocks);
    }

    private void show(Focus focus, Working found, int row) {
        shown = found.chosen();
        boolean moved = !place.equals(List.of(focus.selection(), focus.check()));
        place = List.of(focus.selection(), focus.check());
        listsAll &= !moved;
        boolean folds = found.checks().size() > MOST_CHECKS;
        List<CheckResult> listed = found.checks().stream()
                .filter(check ->
                        !folds || listsAll || check.status() != Status.PASS || shown.equals(Optional.of(check)))
                .toList();
        page.show(width -> {
            List<Piece> pieces = new ArrayList<>(head(focus, found, row, width));
            listed.stream()
                    .filter(ResultRows::hasVerdict)
                    .forEach(check -> pieces.add(line(focus, found, check, width)));
            List<Piece> steps = listed.stream()
                    .filter(check -> !ResultRows.hasVerdict(check))
                    .map(check -> link(
                            focus,
                            found,
                            check,
                            Piece.paragraph(Wordings.shown(check.title()), Face.SMALL, Palette.ACCENT, width - 8)
                                    .padded(4, 2)))
                    .toList();
            pieces.add(Piece.flow(steps, 6, width).padded(0, 5));
            if (folds) {
                pieces.add(
                        1,
                        Piece.text(
                                        Wordings.say(
                                                listsAll ? "calculation.fewer" : "calculation.all",
                                                found.checks().size()),
                                        Face.PLAIN,
                                        Palette.ACCENT)
                                .padded(4, 3)
                                .linked(() -> {
                                    listsAll = !listsAll;
                                    show(focus, found, row);
                                }));
            }
            Blocks blocks = new Blocks(width);
            found.section().ifPresent(section -> pieces.add(blocks.heading(section)));
            pieces.addAll(blocks.of(found.blocks()));
            return pieces;
        });
        if (moved) {
            page.scrollToTop();
        }
    }

    private static List<Piece> head(Focus focus, Working found, int row, int width) {
        ElementResult result = found.result();
        Piece verdict = Piece.verdict(result);
        List<Piece> pieces = new ArrayList<>(List.of(Piece.spread(
                        Piece.paragraph(result.input().name(), Face.HEADING, Palette.INK, width - verdict.width() - 8),
                        verdict,
                        width)
                .padded(0, 3)));
        if (row != Problem.NO_ROW) {
            pieces.add(Piece.paragraph(
                            Wordings.say("calculation.one-case", result.input().caseName(0)),
                            Face.PLAIN,
                            Palette.ACCENT,
                            width - 16)
                    .padded(8, 4)
                    .widened(width)
                    .on(Palette.WARY_TINT)
                    .linked(() ->
                            focus.element().ifPresent(element -> focus.show(element, focus.check(), row, false))));
        }
        result.problems()
                .forEach(problem -> pieces.add(
                        Piece.paragraph(Wordings.shown(problem.message()), Face.PLAIN, Palette.BAD, width - 16)
                                .padded(8, 6)
                                .widened(width)
                                .on(Palette.BAD_TINT)
                                .padded(0, 3)));
        return pieces;
    }

    private static Piece line(Focus focus, Working found, CheckResult check, int width) {
        Piece figure = check.utilisation().isPresent()
                ? Piece.utilisation(check.utilisation(), check.status())
                : Piece.text(Wordings.shown(check.status()), Face.PLAIN, Palette.of(check.status()));
        Piece title = Piece.row(
                List.of(
                        Piece.icon(Icon.of(check.status())),
                        Piece.paragraph(
                                Wordings.shown(check.title()), Face.PLAIN, Palette.INK, width - figure.width() - 40)),
                5);
        return link(focus, found, check, Piece.spread(title, figure, width - 8).padded(4, 2));
    }

    private static Piece link(Focus focus, Working found, CheckResult check, Piece piece) {
        return (found.chosen().equals(Optional.of(check)) ? piece.on(Palette.SELECTED) : piece)
                .linked(() -> focus.element()
                        .ifPresent(element -> focus.show(
                                element,
                                check.id(),
                                focus.isOneCase() ? focus.row() : check.row(),
                                focus.isOneCase())));
    }
}
