package org.rigel.ui.imports;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Mapping;
import org.rigel.model.Project;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Models;
import org.rigel.workspace.OpenModel;

/** Leads from some files to a new model, or to one step of undo in the open one. Each choice reads the files anew. */
public final class ImportWizard extends Dialogue {
    private static final List<String> EXTENSIONS = List.of("xlsx", "xls", "csv", "tsv", "txt", "htm", "html", "xml");

    private final Choices choices;
    private final Optional<OpenModel> open;
    private final Page head;
    private final Chooser<Boolean> intoOpen;
    private final StackLayout stack = new StackLayout();
    private final SheetsStep sheets;
    private final MembersStep members;
    private final ConfirmStep confirm;
    private final List<Step> steps;
    private final Page summary;
    private final Listing<Problem> problems;
    private final Button back;
    private final Button next;
    private final Button finish;
    private final Latest reading;
    private Tables tables;
    private Preview preview;
    private Step step;
    private boolean isCurrent = true;
    private boolean isEdited;

    private record Start(Tables tables, Preview preview) {
        static Start of(Tables tables, Preview preview, Work work) {
            if (work.isCanceled()) {
                throw new OperationCanceledException();
            }
            return new Start(tables, preview);
        }
    }

    private ImportWizard(Start start, Optional<OpenModel> open) {
        super(Words.say("title"), 1);
        this.open = open;
        tables = start.tables;
        preview = start.preview;
        choices = preview.choices.copy();
        Composite top = Controls.strip(body, 2);
        head = Controls.lines(new Page(top, SWT.NONE, 0, 0), 1, 14);
        intoOpen = new Chooser<>(
                        top,
                        open.isPresent() ? List.of(false, true) : List.of(false),
                        this::targetTitle,
                        this::targetChosen)
                .choose(preview.changes.isPresent());
        GridDataFactory.fillDefaults().hint(300, SWT.DEFAULT).applyTo(intoOpen.control());
        Composite pages = Controls.filling(new Composite(body, SWT.NONE));
        pages.setLayout(stack);
        summary = Controls.lines(new Page(body, SWT.NONE, 0, 0), 1, 8);
        problems = Controls.lines(new Listing<>(body, SWT.BORDER | SWT.MULTI), 6, 14);
        sheets = new SheetsStep(
                pages,
                choices,
                this::changed,
                this::addFile,
                () -> reopen(tables.files().subList(0, tables.files().size() - 1)),
                problems::select);
        members = new MembersStep(pages, choices, this::changed);
        confirm = new ConfirmStep(pages, choices, this::changed, this::showState);
        steps = List.of(
                sheets,
                new ForcesStep(pages, choices, this::changed),
                members,
                new NamesStep(pages, choices, this::changed),
                new AnswersStep(pages, choices, this::changed),
                confirm);
        step = sheets;
        reading = new Latest(pages);
        problems.wrap();
        problems.setEmptyText(Words.say("problems.none"));
        problems.setColumns(List.of(
                ListColumn.of(
                        "",
                        230,
                        0,
                        problem -> Cell.of(place(problem))
                                .with(problem.severity() == Problem.Severity.ERROR ? Icon.INVALID : Icon.NOT_COVERED)),
                ListColumn.of("", 300, 1, problem -> Cell.of(problem.message()))));
        problems.onSelect(() -> problems.focused()
                .flatMap(problem ->
                        steps.stream().filter(each -> each.reveal(problem)).findFirst())
                .ifPresent(this::turnTo));
        back = addButton(Words.say("back"), () -> turnBy(-1));
        next = addButton(Words.say("next"), () -> turnBy(1));
        finish = addButtons(Wordings.say("wizard.import"));
    }

    /** Asks for a file. */
    public static void start() {
        Ask.file(SWT.OPEN, Words.say("title"), "", EXTENSIONS).ifPresent(file -> start(List.of(file)));
    }

    /** The open model is the first choice where it came from an import itself. */
    public static void start(List<Path> files) {
        Optional<OpenModel> open = Session.focus().map(Focus::model);
        read(files, open.filter(model -> Memory.knows(Models.path(model.file()))))
                .ifPresent(start -> new ImportWizard(start, open).run());
    }

    /** Makes a new model of a file, with no wizard if it is a table that leaves nothing to ask. */
    public static void open(Path file) {
        read(List.of(file), Optional.empty()).ifPresent(start -> {
            if (start.preview.isPlain()) {
                store(start, Optional.empty());
            } else if (start.tables.grids().isEmpty()) {
                Ask.tell(Words.say("title"), Edits.describe(start.preview.results.problems()));
            } else {
                new ImportWizard(start, Session.focus().map(Focus::model)).run();
            }
        });
    }

    private static Optional<Start> read(List<Path> files, Optional<OpenModel> likely) {
        return Work.run(Words.say("title"), work -> {
            Tables tables = Tables.open(files);
            Choices choices = new Choices();
            Memory.recall(tables, choices);
            if (likely.isPresent()) {
                Choices own = choices.copy();
                Memory.recall(Models.path(likely.get().file()), own);
                Preview again = new Preview(tables, own);
                if (again.hasNamesakesIn(likely.get())) {
                    return Start.of(tables, again.against(likely.get()), work);
                }
            }
            return Start.of(tables, new Preview(tables, choices), work);
        });
    }

    private void run() {
        show(preview);
        ask(1080, 650, () -> Optional.of(target())).ifPresent(target -> store(new Start(tables, preview), target));
    }

    private static void store(Start done, Optional<OpenModel> target) {
        target.ifPresent(model -> model.edit(Words.MESSAGES.text("title"), () -> done.preview.update(model.project())));
        Optional<IFile> file = target.isPresent()
                ? target.map(OpenModel::file)
                : Work.run(Words.say("title"), work -> {
                    Project made = done.preview.project;
                    made.setTitle(Objects.requireNonNullElse(made.getTitle(), done.tables.title()));
                    return Wizards.store(done.tables.title(), made);
                });
        file.ifPresent(model -> {
            Memory.keep(done.tables, Models.path(model), done.preview.choices);
            Session.open(model);
        });
    }

    private Optional<OpenModel> target() {
        return open.filter(model -> intoOpen.value());
    }

    private String targetTitle(boolean isOpen) {
        return isOpen ? Words.say("target.open", Models.title(open.orElseThrow().file())) : Words.say("target.new");
    }

    private void targetChosen() {
        target().map(model -> Models.path(model.file()))
                .filter(model -> !isEdited && Memory.knows(model))
                .ifPresent(model -> Memory.recall(model, choices));
        readAgain();
    }

    private void addFile() {
        Ask.file(SWT.OPEN, Words.say("title"), "", EXTENSIONS)
                .ifPresent(file -> reopen(Stream.concat(tables.files().stream(), Stream.of(file))
                        .distinct()
                        .toList()));
    }

    private void reopen(List<Path> files) {
        Work.run(Words.say("title"), work -> Tables.open(files)).ifPresent(opened -> {
            tables = opened;
            Mapping said = choices.mapping;
            Memory.recall(tables, choices);
            said.rules().forEach(rule -> choices.mapping = choices.mapping.with(rule.kind(), rule.from(), rule.to()));
            readAgain();
        });
    }

    private void changed() {
        isEdited = true;
        readAgain();
    }

    private void readAgain() {
        Tables files = tables;
        Choices copy = choices.copy();
        Optional<OpenModel> target = target();
        isCurrent = false;
        showState();
        reading.request(
                copy,
                () -> {
                    Preview read = new Preview(files, copy);
                    return target.map(read::against).orElse(read);
                },
                this::show);
    }

    private void show(Preview read) {
        preview = read;
        isCurrent = true;
        sheets.offerFiles(tables);
        steps.forEach(each -> each.show(read));

        turnTo(step);
    }

    /** The page in front stays, even when its last question has been answered. */
    private List<Step> needed() {
        return steps.stream()
                .filter(each -> each == step || each.isNeeded(preview))
                .toList();
    }

    private void turnBy(int pages) {
        turnTo(needed().get(needed().indexOf(step) + pages));
        Controls.within(step).filter(Listing.class::isInstance).findFirst().ifPresent(Control::setFocus);
    }

    private void turnTo(Step page) {
        step = page;
        stack.topControl = page;
        page.getParent().layout();
        // What the members still lack is no fault of the files.
        boolean early = steps.indexOf(page) < steps.indexOf(members);
        problems.setRows(preview.results.problems().stream()
                .filter(problem -> !(early && isOfMembers(problem)))
                .sorted(Comparator.comparing(Problem::severity))
                .toList());
        showState();
    }

    private void showState() {
        List<Step> needed = needed();
        head.show(width -> List.of(Piece.row(
                needed.stream().map(each -> tab(each, needed.indexOf(each) + 1)).toList(), 4)));
        summary.show(width -> List.of(Piece.text(
                        isCurrent
                                ? Words.say(
                                        preview.isEmpty() ? "summary.empty" : "summary",
                                        preview.results.elements().size(),
                                        preview.results.tally())
                                : Words.say("summary.reading"),
                        Face.BOLD,
                        isCurrent ? Palette.INK : Palette.MUTED)
                .padded(4, 4)));
        back.setEnabled(step != sheets);
        next.setEnabled(step != confirm);
        finish.setEnabled(step == confirm && isCurrent && !preview.isEmpty() && confirm.isConfirmed());
        shell.setDefaultButton(step == confirm ? finish : next);
    }

    private Piece tab(Step page, int number) {
        Piece text = Piece.text(
                        number + ". " + Words.say("step." + page.id),
                        Face.PLAIN,
                        page == step ? Palette.ACCENT : Palette.MUTED)
                .padded(8, 6);
        return (page == step ? text.underlined(Palette.ACCENT) : text).linked(() -> turnTo(page));
    }

    private boolean isOfMembers(Problem problem) {
        return preview.members
                .filter(table -> problem.location().startsWith(table.grid().source() + ":"))
                .isPresent();
    }

    /** The name of a lone file says nothing. */
    private String place(Problem problem) {
        String location = tables.sources().size() > 1
                        || problem.location().equals(tables.sources().get(0).name())
                ? problem.location()
                : problem.location().replace(tables.sources().get(0).name(), "").replaceFirst("^:", "");
        String cell = isOfMembers(problem)
                ? ""
                : location.matches("\\d+") ? Words.say("sheet.row") + " " + location : location;
        return Stream.of(cell, problem.element())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    @Override
    protected void cancel() {
        if (!isEdited
                || Ask.choose(
                                Words.say("title"),
                                Words.say("discard"),
                                Words.say("discard.no"),
                                Words.say("discard.yes"))
                        == 1) {
            super.cancel();
        }
    }
}
