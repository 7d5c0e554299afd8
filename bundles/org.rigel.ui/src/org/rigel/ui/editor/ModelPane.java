package org.rigel.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rigel.ui.frame.FrameCanvas;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.frame.FramePage;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;

/** The tree of a model, beside the page for what is selected in it. */
public final class ModelPane extends SashForm {
    private final Focus focus;
    private final ModelTree tree;
    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Map<String, Control> made = new HashMap<>();

    ModelPane(Composite parent, Focus focus) {
        super(parent, SWT.HORIZONTAL);
        this.focus = focus;
        setSashWidth(3);
        setBackground(Palette.LINE);
        tree = new ModelTree(Controls.tight(new Composite(this, SWT.NONE), 1), focus);
        Composite right = Controls.tight(new Composite(this, SWT.NONE), 1);
        Page head = Controls.lines(new Page(right, SWT.NONE, 0, 0), 3, 22);
        pages = Controls.filling(new Composite(right, SWT.NONE));
        pages.setLayout(stack);
        setWeights(24, 76);
        Session.follow(head, () -> {
            head.show(new Head(focus)::pieces);
            turnPage();
        });
    }

    public Focus focus() {
        return focus;
    }

    public ModelTree tree() {
        return tree;
    }

    /** Gives the keyboard to the page of the selection. */
    void enterPage() {
        turnPage();
        Controls.within(stack.topControl)
                .filter(control -> control instanceof Grid || control instanceof FrameCanvas)
                .findFirst()
                .ifPresent(Control::forceFocus);
    }

    /** Each page is made when it is first needed. */
    private void turnPage() {
        Control page;
        if (focus.selection().equals(List.of(Shelf.LOADINGS))) {
            page = made.computeIfAbsent("loadings", key -> new LoadingsPage(pages, focus));
        } else if (FrameFocus.TABS.contains(Head.tab(focus))) {
            page = made.computeIfAbsent("frame", key -> new FramePage(pages, focus));
        } else if (Head.tab(focus) == Focus.Tab.INPUTS) {
            page = made.computeIfAbsent("form", key -> new FormPage(pages, focus));
        } else {
            Focus.Tab tab = Head.tab(focus);
            page = made.computeIfAbsent(tab.name(), key -> new TablePage(pages, focus, tab == Focus.Tab.CASES));
        }
        if (stack.topControl != page) {
            stack.topControl = page;
            pages.layout();
            Session.changed();
        }
    }
}
