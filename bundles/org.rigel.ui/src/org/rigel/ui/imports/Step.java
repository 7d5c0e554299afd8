package org.rigel.ui.imports;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.Problem;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;

/** A page of the wizard. It changes the choices, and shows the preview that comes of them. */
abstract class Step extends Composite {
    final String id;
    final Choices choices;
    final Runnable changed;

    Step(Composite parent, String id, Choices choices, Runnable changed) {
        super(parent, SWT.NONE);
        this.id = id;
        this.choices = choices;
        this.changed = changed;
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        Controls.across(Controls.label(this, Words.say("lead." + id)));
    }

    abstract boolean isNeeded(Preview preview);

    abstract void show(Preview preview);

    /** Selects the cell of a problem. Whether this page has it. */
    boolean reveal(Problem problem) {
        return false;
    }

    final Composite strip(Composite parent, int columns) {
        Composite strip = Controls.across(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(strip);
        return strip;
    }

    static <T> Grid<T> grid(Composite parent, Runnable edited) {
        Grid<T> grid = Controls.filling(Grid.inDialog(parent, edited));
        Controls.contextMenu(grid, ModelCommands::fillGridMenu);
        return grid;
    }

    static <T> ListColumn<T> editing(String key, int width, int share, Function<T, Editable> input) {
        return ListColumn.editing(
                Cell.of(Words.say(key)), Words.say(key), width, share, row -> Optional.of(input.apply(row)));
    }
}
