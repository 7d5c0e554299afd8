package org.rigel.ui.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.rigel.model.file.ModelFile;
import org.rigel.ui.dialog.AboutDialog;
import org.rigel.ui.dialog.PreferencesDialog;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.view.Views;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Clipped;
import org.rigel.ui.widget.Command;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** The menus, the toolbar and the keys. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private final List<Command> commands = new ArrayList<>();
    private final Command open =
            new Command("open", Menus::open).with(Icon.OPEN).on(SWT.MOD1 | 'O');
    private final Command save =
            onEditor("save", ModelEditor::save).with(Icon.SAVE).on(SWT.MOD1 | 'S');

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    static void open() {
        Ask.file(
                        SWT.OPEN,
                        Wordings.say("do.open").replace("…", ""),
                        "",
                        List.of(ModelFile.EXTENSION, "csv", "tsv", "xlsx", "xls"))
                .ifPresent(Wizards::open);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                "file",
                List.of(
                        List.of(
                                new Command("new-model", () -> Wizards.newModel(Optional.empty()))
                                        .on(SWT.MOD1 | SWT.SHIFT | 'N'),
                                new Command("new-project", Wizards::newProject),
                                open,
                                recent()),
                        List.of(
                                save,
                                onEditor("save-as", ModelEditor::doSaveAs),
                                new Command("close", Menus::closeEditor).on(SWT.MOD1 | 'W')),
                        List.of(
                                ModelCommands.IMPORT,
                                menu(
                                        "export",
                                        List.of(
                                                List.of(ModelCommands.TABLES, ModelCommands.SAF),
                                                List.of(ModelCommands.DRAWINGS, ModelCommands.RESULTS))),
                                ModelCommands.REPORT),
                        List.of(new Command("preferences", Menus::preferences)),
                        List.of(new Command(
                                        "exit", () -> PlatformUI.getWorkbench().close())
                                .on(SWT.MOD1 | 'Q')))));
        bar.add(menu(
                "edit",
                List.of(
                        List.of(ModelCommands.UNDO, ModelCommands.REDO),
                        List.of(
                                ModelCommands.CUT,
                                ModelCommands.COPY,
                                ModelCommands.PASTE,
                                ModelCommands.DUPLICATE,
                                ModelCommands.DELETE),
                        List.of(ModelCommands.FILL_DOWN, ModelCommands.SELECT_ALL, ModelCommands.FIND))));
        bar.add(menu(
                "model",
                List.of(
                        List.of(
                                ModelCommands.ADD_ELEMENT,
                                ModelCommands.ADD_FRAME,
                                ModelCommands.ADD_CASE,
                                ModelCommands.ADD_GROUP,
                                ModelCommands.ADD_SECTION,
                                menu("material", List.of(ModelCommands.ADD_MATERIAL))),
                        List.of(ModelCommands.FIX, ModelCommands.DESIGN),
                        List.of(ModelCommands.LOADINGS, ModelCommands.PROPERTIES))));
        bar.add(menu(
                "view",
                List.of(
                        ModelCommands.TABS,
                        ModelCommands.FRAME_TABS,
                        Stream.of(Views.values())
                                .map(view -> new Command("view." + Wordings.idOf(view), view::show)
                                        .on(SWT.ALT | '1' + view.ordinal()))
                                .toList(),
                        List.of(new Command(
                                "reset", () -> Session.page().ifPresent(IWorkbenchPage::resetPerspective))))));
        bar.add(menu(
                "help",
                List.of(List.of(
                        new Command("welcome", WelcomeEditor::open)
                                .with(Icon.HOME)
                                .on(SWT.F1),
                        new Command("about", () -> new AboutDialog().open())))));
        Session.later(this::attach);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        Stream.of(open, save, ModelCommands.UNDO, ModelCommands.REDO).forEach(tools::add);
        tools.add(new Separator());
        for (Command command : List.of(
                ModelCommands.ADD_ELEMENT,
                ModelCommands.ADD_FRAME,
                ModelCommands.FIX,
                ModelCommands.DESIGN,
                ModelCommands.REPORT)) {
            tools.add(command.labelled());
        }
        bar.add(new ToolBarContributionItem(tools, "tools"));
    }

    private MenuManager menu(String id, List<? extends List<?>> groups) {
        // The platform would add its own items to a menu that it knows by name.
        MenuManager menu = new MenuManager(Wordings.say("menu." + id), "rigel." + id);
        for (List<?> group : groups) {
            menu.add(new Separator());
            for (Object item : Objects.requireNonNull(group)) {
                if (item instanceof Command command) {
                    commands.add(command);
                    menu.add(command);
                } else {
                    menu.add((MenuManager) item);
                }
            }
        }
        return menu;
    }

    private static MenuManager recent() {
        MenuManager menu = new MenuManager(Wordings.say("menu.recent"), "rigel.recent");
        menu.add(new org.eclipse.jface.action.ContributionItem() {
            @Override
            public boolean isDynamic() {
                return true;
            }

            @Override
            public boolean isDirty() {
                return true;
            }

            @Override
            public void fill(Menu parent, int index) {
                Settings.files(ModelEditor.RECENT)
                        .forEach(file -> Controls.item(parent, file.toString(), () -> Wizards.open(file)));
            }
        });
        menu.addMenuListener(IMenuManager::markDirty);
        return menu;
    }

    private void attach() {
        Shell window =
                getActionBarConfigurer().getWindowConfigurer().getWindow().getShell();
        Session.follow(window, () -> commands.forEach(Command::update));
        window.getDisplay().addFilter(SWT.KeyDown, this::pressed);
    }

    private void pressed(Event event) {
        if (!(event.widget instanceof Control control)) {
            return;
        }
        boolean modal = (control.getShell().getStyle() & SWT.APPLICATION_MODAL) != 0;
        int keys = SWTKeySupport.convertEventToUnmodifiedAccelerator(event);
        boolean typing = control instanceof org.eclipse.swt.widgets.Text;
        commands.stream()
                .filter(command -> !modal
                        || control instanceof Clipped
                                && (ModelCommands.OF_TEXT.contains(command) || command == ModelCommands.FILL_DOWN))
                .filter(command ->
                        command.keys() == keys && keys != 0 && !(typing && ModelCommands.OF_TEXT.contains(command)))
                .findFirst()
                .ifPresent(command -> {
                    event.doit = false;
                    event.type = SWT.None;
                    Session.later(command::run);
                });
    }

    private static Command onEditor(String id, Consumer<ModelEditor> work) {
        return new Command(id, () -> {
                    ModelCommands.finishTyping();
                    Session.editor().ifPresent(work);
                })
                .when(() -> Session.focus().isPresent());
    }

    private static void closeEditor() {
        ModelCommands.finishTyping();
        Session.page()
                .filter(page -> page.getActiveEditor() != null)
                .ifPresent(page -> page.closeEditor(page.getActiveEditor(), true));
    }

    private static void preferences() {
        new PreferencesDialog().open();
        Session.changed();
    }
}
