package org.rigel.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.rigel.engine.ElementResult;

/** The editor in front, and the controls that follow it. They all read what they show afresh whenever anything changes. */
public final class Session {
    private static final AtomicBoolean DUE = new AtomicBoolean();
    private static final Map<Control, Runnable> FOLLOWERS = new LinkedHashMap<>();

    private Session() {}

    public static Optional<IWorkbenchPage> page() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .findFirst()
                .map(IWorkbenchWindow::getActivePage);
    }

    public static Optional<ModelEditor> editor() {
        return page().map(IWorkbenchPage::getActiveEditor)
                .filter(ModelEditor.class::isInstance)
                .map(ModelEditor.class::cast);
    }

    public static List<ModelEditor> editors() {
        return page().stream()
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(ModelEditor.class::isInstance)
                .map(ModelEditor.class::cast)
                .toList();
    }

    public static Optional<Focus> focus() {
        return editor().flatMap(ModelEditor::focus);
    }

    /** Does one of three things: the selected element has its result, or none is selected, or it is being checked. */
    public static void withResult(BiConsumer<Focus, ElementResult> checked, Runnable noElement, Runnable checking) {
        focus().filter(focus -> focus.element().isPresent())
                .ifPresentOrElse(
                        focus -> focus.result().ifPresentOrElse(result -> checked.accept(focus, result), checking),
                        noElement);
    }

    /** Runs after each change while the control can be seen. */
    public static void follow(Control control, Runnable refresh) {
        FOLLOWERS.put(control, refresh);
        control.addListener(SWT.Dispose, event -> FOLLOWERS.remove(control));
        changed();
    }

    /** Call it on any thread. Each follower gets its own turn, so that keys are heard between them. */
    public static void changed() {
        if (PlatformUI.isWorkbenchRunning() && !DUE.getAndSet(true)) {
            later(() -> {
                DUE.set(false);
                FOLLOWERS.forEach((control, refresh) -> later(() -> {
                    if (!control.isDisposed() && control.isVisible()) {
                        refresh.run();
                    }
                }));
            });
        }
    }

    /** Runs on the UI thread, unless the workbench has closed. */
    public static void later(Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(work);
        }
    }

    public static Optional<ModelEditor> open(IFile file) {
        return open(new ModelInput(file, false));
    }

    /** Opens the unsaved edits that an earlier run left. */
    public static Optional<ModelEditor> recover(IFile file) {
        return open(new ModelInput(file, true));
    }

    private static Optional<ModelEditor> open(ModelInput input) {
        return open(input, ModelEditor.ID).filter(ModelEditor.class::isInstance).map(ModelEditor.class::cast);
    }

    public static Optional<IEditorPart> open(IEditorInput input, String editorId) {
        try {
            return page().isEmpty()
                    ? Optional.empty()
                    : Optional.ofNullable(page().get().openEditor(input, editorId));
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
            return Optional.empty();
        }
    }
}
