package org.rigel.ui.view;

import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Wordings;

/** The views, each with the panel that fills it. */
public enum Views {
    PROJECTS(ProjectsPanel::new),
    RESULTS(ResultsPanel::new),
    PROBLEMS(ProblemsPanel::new),
    CALCULATION(CalculationPanel::new),
    WHAT_IF(WhatIfPanel::new),
    DRAWING(DrawingPanel::new);

    final Function<Composite, Composite> panel;

    Views(Function<Composite, Composite> panel) {
        this.panel = panel;
    }

    public String id() {
        return "org.rigel.ui." + Wordings.idOf(this);
    }

    /** Brings it to the front, and gives it the keyboard. */
    public void show() {
        try {
            Session.page().orElseThrow().showView(id());
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
