package org.rigel.ui.view;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.rigel.ui.widget.Controls;

/** Holds the panel of any of the {@link Views}. */
public final class PanelView extends ViewPart {
    private Optional<Composite> panel = Optional.empty();

    @Override
    public void createPartControl(@Nullable Composite parent) {
        panel = Stream.of(Views.values())
                .filter(view -> view.id().equals(getSite().getId()))
                .findFirst()
                .map(view -> view.panel.apply(Objects.requireNonNull(parent)));
    }

    @Override
    public void setFocus() {
        panel.stream()
                .flatMap(Controls::within)
                .filter(Canvas.class::isInstance)
                .findFirst()
                .ifPresent(Control::forceFocus);
    }
}
