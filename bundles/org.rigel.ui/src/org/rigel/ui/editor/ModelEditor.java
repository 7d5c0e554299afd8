package org.rigel.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.rigel.model.Element;
import org.rigel.model.file.ModelFile;
import org.rigel.model.file.ModelFileException;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Models;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;

/** Opens, watches and saves one model. The work on it is done in a {@link ModelPane}. */
public final class ModelEditor extends EditorPart implements ISaveablePart2 {
    public static final String ID = "org.rigel.ui.model";
    public static final String RECENT = "recent";

    private static final int MOST_RECENT = 8;
    private static final int WATCH_MILLIS = 1000;

    private final List<Consumer<Focus>> waiting = new ArrayList<>();
    private Optional<Frame> frame = Optional.empty();
    private Optional<ModelPane> pane = Optional.empty();
    private boolean busy;
    private boolean shownDirty;
    private String notice = "";

    private record Frame(Composite root, Page banner) {}

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input().getName());
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Composite root = Controls.tight(new Composite(parent, SWT.NONE), 1);
        root.setBackground(Palette.PAPER);
        frame = Optional.of(new Frame(root, Controls.lines(new Page(root, SWT.NONE, 0, 0).hugging(), 4, 20)));
        announce(Wordings.say("editor.opening"), Map.of());
        load(input().fromDraft());
        watch(root);
        Session.follow(root, this::showDirty);
        Path path = Models.path(file());
        Settings.putFiles(
                RECENT,
                Stream.concat(Stream.of(path), Settings.files(RECENT).stream())
                        .distinct()
                        .limit(MOST_RECENT));
    }

    public IFile file() {
        return input().file();
    }

    /** Empty while the model loads, and for a damaged file. */
    public Optional<Focus> focus() {
        return pane.map(ModelPane::focus);
    }

    public Optional<ModelPane> pane() {
        return pane;
    }

    /** What the banner above the model says; empty where there is none. */
    public String notice() {
        return notice;
    }

    public void whenOpen(Consumer<Focus> action) {
        focus().ifPresentOrElse(action, () -> waiting.add(action));
    }

    @Override
    public boolean isDirty() {
        return focus().filter(focus -> focus.model().isDirty()).isPresent();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        if (!save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    /** Whether the file now holds the model. */
    public boolean save() {
        return focus().filter(focus -> save(focus.model())).isPresent();
    }

    private boolean save(OpenModel model) {
        String title = Wordings.say("do.save");
        if (model.differsOnDisk()
                && Files.exists(Models.path(file()))
                && !Ask.confirm(title, Wordings.say("editor.overwrite", getPartName()), Wordings.say("replace"))) {
            return false;
        }
        boolean saved = Work.run(title, work -> {
                    model.save();
                    return model;
                })
                .isPresent();
        if (saved) {
            announce("", Map.of());
        }
        showDirty();
        return saved;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pane.isPresent();
    }

    @Override
    public void doSaveAs() {
        String title = Wordings.say("do.save-as").replace("…", "");
        focus().ifPresent(focus -> Ask.file(SWT.SAVE, title, file().getName(), List.of(ModelFile.EXTENSION))
                .ifPresent(path -> {
                    if (path.equals(Models.path(file()))) {
                        save();
                        return;
                    }
                    Work.run(title, work -> {
                                ModelFile.save(focus.model().copy(), path);
                                return Models.file(path);
                            })
                            .ifPresent(copy -> {
                                Session.open(copy);
                                getSite().getPage().closeEditor(this, false);
                            });
                }));
    }

    @Override
    public int promptToSaveOnClose() {
        return switch (Ask.choose(
                Wordings.say("do.save"),
                Wordings.say("editor.unsaved", getPartName()),
                Wordings.say("do.save"),
                Wordings.say("editor.discard"),
                Wordings.say("cancel"))) {
            case 0 -> save() ? NO : CANCEL;
            case 1 -> NO;
            default -> CANCEL;
        };
    }

    @Override
    public void setFocus() {
        pane.<Control>map(ModelPane::tree).or(() -> frame.map(Frame::banner)).ifPresent(Control::setFocus);
    }

    @Override
    public void dispose() {
        focus().ifPresent(focus -> focus.model().close());
        pane = Optional.empty();
        frame = Optional.empty();
        Session.changed();
        super.dispose();
    }

    /** Reads the file again, and drops what is not saved. */
    public void reload() {
        load(false);
    }

    private ModelInput input() {
        return (ModelInput) getEditorInput();
    }

    private void showDirty() {
        if (shownDirty != isDirty()) {
            shownDirty = isDirty();
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
    }

    private void load(boolean fromDraft) {
        busy = true;
        IFile file = file();
        Job.createSystem(file.getName(), (ICoreRunnable) monitor -> {
                    try {
                        OpenModel model = fromDraft ? OpenModel.recover(file) : OpenModel.open(file);
                        Session.later(() -> loaded(model));
                    } catch (IOException | ModelFileException e) {
                        Session.later(() -> {
                            busy = false;
                            announce(
                                    Wordings.shown(Models.explain(e)),
                                    pane.isPresent() ? choices() : Map.of("editor.retry", this::reload));
                        });
                    }
                })
                .schedule();
    }

    private void loaded(OpenModel model) {
        busy = false;
        if (frame.isEmpty()) {
            model.close();
            return;
        }
        Optional<String> selected = focus().flatMap(Focus::element).map(Element::getId);
        pane.ifPresent(earlier -> {
            earlier.dispose();
            earlier.focus().model().close();
        });
        Focus focus = new Focus(model);
        selected.flatMap(focus::find).ifPresent(element -> focus.select(List.of(element)));
        pane = Optional.of(Controls.filling(new ModelPane(frame.get().root(), focus)));
        model.onChange(Session::changed);
        announce("", Map.of());
        frame.get().root().layout();
        waiting.forEach(action -> action.accept(focus));
        waiting.clear();
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
        Session.changed();
    }

    private void watch(Composite root) {
        Latest watcher = new Latest(root);
        root.getDisplay().timerExec(WATCH_MILLIS, new Runnable() {
            @Override
            public void run() {
                if (!root.isDisposed()) {
                    focus().map(Focus::model)
                            .filter(model -> !busy && notice.isEmpty())
                            .ifPresent(model -> watcher.request(
                                    new Object(), model::differsOnDisk, differs -> noticeDisk(differs)));
                    root.getDisplay().timerExec(WATCH_MILLIS, this);
                }
            }
        });
    }

    /** A dialog may hold parts of the model, so nothing is reloaded behind one. */
    private void noticeDisk(boolean differs) {
        if (!differs || busy || Stream.of(getSite().getShell().getShells()).anyMatch(Shell::isVisible)) {
            return;
        }
        if (isDirty()) {
            announce(Wordings.say("editor.changed"), choices());
        } else {
            reload();
        }
    }

    private Map<String, Runnable> choices() {
        return Map.of("editor.reload", this::reload, "editor.keep", () -> {
            focus().ifPresent(focus -> focus.model().overrule());
            announce("", Map.of());
        });
    }

    private void announce(String message, Map<String, Runnable> actions) {
        notice = message;
        frame.map(Frame::banner).ifPresent(banner -> {
            List<Piece> links = new TreeMap<>(actions)
                    .entrySet().stream()
                            .map(action -> Piece.text(Wordings.say(action.getKey()), Face.BOLD, Palette.ACCENT)
                                    .linked(action.getValue()))
                            .toList();
            banner.show(width -> List.of(Piece.stack(
                            List.of(
                                    Piece.paragraph(message, Face.PLAIN, Palette.INK, width - 24),
                                    Piece.row(links, 24)),
                            6)
                    .padded(12, 8)
                    .widened(width)
                    .on(actions.isEmpty() ? Palette.PAPER : Palette.WARY_TINT)));
            Controls.include(banner, !message.isEmpty());
        });
    }
}
