package org.rigel.ui.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Models;

/** Asks for the name of a project or a model, and for the project of a new model. */
public final class NameDialog extends Dialogue {
    /** The project is empty where none was asked for. */
    public record Named(String project, String name) {}

    private final Optional<Combo> project;
    private final org.eclipse.swt.widgets.Text name;
    private final Label objection;
    private final Button finish;
    private final Predicate<Named> taken;

    /** The first of the projects is the one that is offered; the user may also type a new one. */
    public NameDialog(String title, List<String> projects, String offered, Predicate<Named> taken) {
        super(title.replace("…", ""), 2);
        this.taken = taken;
        Controls.label(body, Wordings.say("property.name"));
        name = Controls.field(body, offered, this::validate);
        project = projects.stream().findFirst().map(first -> {
            Controls.label(body, Wordings.say("wizard.project"));
            Combo combo = Controls.across(new Combo(body, SWT.DROP_DOWN));
            combo.setItems(projects.toArray(String[]::new));
            combo.setText(first);
            combo.addListener(SWT.Modify, event -> validate());
            return combo;
        });
        objection = Controls.lines(Controls.label(body, ""), 2, 0);
        ((GridData) objection.getLayoutData()).horizontalSpan = 2;
        objection.setForeground(Palette.BAD);
        finish = addButtons(Wordings.say("ok"));
    }

    public Optional<Named> open() {
        validate();
        name.selectAll();
        return ask(460, 0, () -> Optional.of(named()));
    }

    private Named named() {
        return new Named(
                project.map(combo -> combo.getText().strip()).orElse(""),
                name.getText().strip());
    }

    private void validate() {
        Named named = named();
        boolean sound = Models.isName(named.name()) && (project.isEmpty() || Models.isName(named.project()));
        objection.setText(!sound ? Wordings.say("name.unusable") : taken.test(named) ? Wordings.say("name.taken") : "");
        finish.setEnabled(objection.getText().isEmpty());
    }
}
