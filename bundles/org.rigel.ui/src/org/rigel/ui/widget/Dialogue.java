package org.rigel.ui.widget;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** A modal window with a row of buttons. */
public class Dialogue {
    protected final Shell shell;
    protected final Composite body;

    private final Composite buttons;
    private boolean accepted;

    /** The shell is not hidden at once: GTK would wait for ever for one that is hidden while it opens. */
    private boolean closed;

    public Dialogue(String title, int columns) {
        shell = new Shell(owner(), SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL | SWT.RESIZE);
        shell.setText(title);
        GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 14).applyTo(shell);
        body = new Composite(shell, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 8).applyTo(body);
        buttons = new Composite(shell, SWT.NONE);
        GridDataFactory.fillDefaults().align(SWT.END, SWT.CENTER).applyTo(buttons);
        GridLayoutFactory.fillDefaults().numColumns(0).spacing(8, 0).applyTo(buttons);
    }

    public static @Nullable Shell owner() {
        Shell active = Display.getCurrent().getActiveShell();
        if (active != null || !PlatformUI.isWorkbenchRunning()) {
            return active;
        }
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        return windows.length == 0 ? null : windows[0].getShell();
    }

    /** The first button is the one that Enter presses. */
    protected final Button addButton(String text, Runnable pressed) {
        ((GridLayout) buttons.getLayout()).numColumns++;
        Button button = Controls.button(buttons, SWT.PUSH, text, pressed);
        GridDataFactory.fillDefaults()
                .hint(Math.max(96, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(button);
        if (shell.getDefaultButton() == null) {
            shell.setDefaultButton(button);
        }
        return button;
    }

    /** Adds a button that accepts, which it returns, and one that cancels. */
    protected final Button addButtons(String accepting) {
        Button button = addButton(accepting, this::accept);
        addButton(Wordings.say("cancel"), shell::close);
        return button;
    }

    protected void accept() {
        accepted = true;
        closed = true;
    }

    /**
     * Shows it until it is closed. What the supplier reads from its controls is the answer, if the user accepted.
     *
     * @param height 0 for as much as its content needs
     */
    protected final <T> Optional<T> ask(int width, int height, Supplier<Optional<T>> answer) {
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            cancel();
        });
        Rectangle screen = shell.getMonitor().getClientArea();
        Rectangle around =
                shell.getParent() == null ? screen : shell.getParent().getBounds();
        int wide = Math.max(Tiling.scaled(width), buttons.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 28);
        Point size = shell.computeSize(
                Math.min(wide, screen.width - 40),
                height == 0 ? SWT.DEFAULT : Math.min(Tiling.scaled(height), screen.height - 90));
        shell.setBounds(
                around.x + (around.width - size.x) / 2,
                Math.max(screen.y, around.y + (around.height - size.y) / 3),
                size.x,
                size.y);
        shell.open();
        Display display = shell.getDisplay();
        while (!shell.isDisposed() && !closed) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        Optional<T> given = accepted && !shell.isDisposed() ? answer.get() : Optional.empty();
        shell.dispose();
        return given;
    }

    protected void cancel() {
        closed = true;
    }
}
