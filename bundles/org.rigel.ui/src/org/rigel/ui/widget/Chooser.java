package org.rigel.ui.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A drop-down list of values. */
public final class Chooser<T> {
    private final Combo combo;
    private final Function<T, String> label;
    private List<T> values = List.of();

    public Chooser(Composite parent, List<T> offered, Function<T, String> label, Runnable chosen) {
        this.label = label;
        combo = Controls.across(new Combo(parent, SWT.READ_ONLY));
        // With an inherited background, GTK paints the open list black.
        combo.setBackground(Palette.PAPER);
        combo.addListener(SWT.Selection, event -> chosen.run());
        offer(offered);
    }

    /** The constants of an enum, worded by the messages under a prefix. */
    public static <E extends Enum<E>> Chooser<E> of(
            Composite parent, String prefix, List<E> constants, Runnable chosen) {
        return new Chooser<>(parent, constants, constant -> Wordings.sayOf(prefix, constant), chosen);
    }

    /** The chosen value stays, if it is still offered. */
    public void offer(List<T> offered) {
        String[] labels = offered.stream().map(label).toArray(String[]::new);
        if (!offered.equals(values) || !Arrays.equals(labels, combo.getItems())) {
            int kept = chosen().map(offered::indexOf).orElse(0);
            values = List.copyOf(offered);
            combo.setItems(labels);
            combo.select(Math.max(0, kept));
        }
    }

    public Optional<T> chosen() {
        return values.stream().skip(Math.max(0, combo.getSelectionIndex())).findFirst();
    }

    /** The chosen value of a list that is never empty. */
    public T value() {
        return chosen().orElseThrow();
    }

    public Chooser<T> choose(T value) {
        combo.select(Math.max(0, values.indexOf(value)));
        return this;
    }

    public Control control() {
        return combo;
    }
}
