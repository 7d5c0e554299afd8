package org.rigel.ui.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.OpenedFile;
import org.rigel.ui.dialog.AboutDialog;
import org.rigel.ui.dialog.PreferencesDialog;
import org.rigel.ui.editor.Input;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.frame.FrameEdits;
import org.rigel.ui.imports.ImportWizard;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** The first steps, the recent files, and the examples of each code. */
public final class WelcomeEditor extends EditorPart {
    private static final int GAP = 28;

    private Optional<Page> page = Optional.empty();

    private record Welcome() implements Input {
        @Override
        public String getName() {
            return Wordings.say("do.welcome");
        }
    }

    public static void open() {
        Session.open(new Welcome(), "org.rigel.ui.welcome");
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(Wordings.say("do.welcome"));
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Page shown = new Page(Objects.requireNonNull(parent), SWT.V_SCROLL, GAP, 18);
        page = Optional.of(shown);
        Latest reading = new Latest(shown);
        Session.follow(shown, () -> {
            List<Path> recent = Settings.files(ModelEditor.RECENT);
            reading.request(
                    recent, WelcomeEditor::examples, examples -> shown.show(width -> pieces(recent, examples, width)));
        });
    }

    private static Map<Code, List<Code.Sample>> examples() {
        Map<Code, List<Code.Sample>> examples = new LinkedHashMap<>();
        Codes.installed().all().forEach(code -> examples.put(code, code.samples()));
        return examples;
    }

    private static List<Piece> pieces(List<Path> recent, Map<Code, List<Code.Sample>> examples, int width) {
        int third = (width - 2 * GAP) / 3;
        List<Piece> pieces = new ArrayList<>(List.of(AboutDialog.brand(width), Piece.gap(0, 16)));
        pieces.add(Piece.row(
                List.of(
                        step(
                                1,
                                third,
                                Piece.stack(
                                        List.of(
                                                link(
                                                        Wordings.say("do.new-model"),
                                                        third,
                                                        () -> Wizards.newModel(Optional.empty())),
                                                link(Wordings.say("do.add-frame"), third, FrameEdits::addFrame)),
                                        4)),
                        step(
                                2,
                                third,
                                Piece.flow(
                                        List.of(
                                                link(Wordings.say("do.open"), third, Menus::open),
                                                link(Wordings.say("do.import"), third, ImportWizard::start)),
                                        16,
                                        third)),
                        step(
                                3,
                                third,
                                link(Wordings.say("do.preferences"), third, () -> new PreferencesDialog().open()))),
                GAP));
        if (!recent.isEmpty()) {
            pieces.add(heading("menu.recent", width));
            pieces.add(Piece.flow(
                    recent.stream()
                            .map(file -> link(OpenedFile.titleOf(file), third, () -> Wizards.open(file))
                                    .widened(third))
                            .toList(),
                    GAP,
                    width));
        }
        List<Piece> shelves = new ArrayList<>();
        List<Code.Sample> frames = examples.values().stream()
                .flatMap(List::stream)
                .filter(Code.Model.class::isInstance)
                .toList();
        if (!frames.isEmpty()) {
            shelves.add(shelf(Wordings.say("welcome.frames"), frames, third));
        }
        examples.forEach((code, own) -> shelves.add(shelf(
                Wordings.shown(code.title()),
                own.stream().filter(example -> !frames.contains(example)).toList(),
                third)));
        pieces.add(heading("welcome.examples", width));
        pieces.add(Piece.flow(shelves, GAP, width));
        return pieces;
    }

    private static Piece shelf(String title, List<Code.Sample> examples, int width) {
        List<Piece> lines = new ArrayList<>(List.of(Piece.paragraph(title, Face.BOLD, Palette.INK, width)));
        examples.forEach(
                example -> lines.add(link(Wordings.shown(example.title()), width, () -> Wizards.open(example))));
        return Piece.stack(lines, 4).padded(0, 6).widened(width);
    }

    private static Piece step(int number, int width, Piece link) {
        return Piece.stack(
                        List.of(
                                Piece.paragraph(
                                        number + ". " + Wordings.say("welcome.step." + number),
                                        Face.BOLD,
                                        Palette.INK,
                                        width),
                                Piece.paragraph(
                                        Wordings.say("welcome.how." + number), Face.PLAIN, Palette.MUTED, width),
                                link),
                        5)
                .widened(width);
    }

    private static Piece heading(String key, int width) {
        return Piece.stack(
                List.of(
                        Piece.gap(0, 10),
                        Piece.text(Wordings.say(key), Face.HEADING, Palette.INK),
                        Piece.rule(width),
                        Piece.NOTHING),
                5);
    }

    private static Piece link(String text, int width, Runnable action) {
        return Piece.paragraph(text, Face.PLAIN, Palette.ACCENT, width).linked(action);
    }

    @Override
    public void setFocus() {
        page.ifPresent(Page::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
