package org.rigel.ui.widget;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.Menu;

/** Something that the user can do from a menu, the toolbar or the keyboard. Its name is the message {@code do.<id>}. */
public final class Command extends Action {
    private final Runnable work;
    private BooleanSupplier possible = () -> true;
    private int keys;

    public Command(String id, Runnable work) {
        this.work = work;
        setId(id);
        setText(Wordings.say("do." + id));
        setToolTipText(getText().replace("…", ""));
    }

    public Command with(Icon icon) {
        setImageDescriptor(icon.descriptor());
        return this;
    }

    public Command on(int accelerator) {
        keys = accelerator;
        setToolTipText(getToolTipText() + " (" + convertAccelerator(keys) + ")");
        setText(getText() + "\t" + convertAccelerator(keys));
        return this;
    }

    public Command when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    /** A button of the toolbar that shows the name beside the icon. */
    public ActionContributionItem labelled() {
        Action button = new Action(Wordings.say("tool." + getId()), getImageDescriptor()) {
            @Override
            public void run() {
                Command.this.run();
            }
        };
        button.setToolTipText(getToolTipText());
        addPropertyChangeListener(change -> button.setEnabled(isEnabled()));
        ActionContributionItem item = new ActionContributionItem(button);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }

    public int keys() {
        return keys;
    }

    /** The system's own accelerators would take Delete and Ctrl+C from text fields. */
    @Override
    public int getAccelerator() {
        return 0;
    }

    public void update() {
        setEnabled(possible.getAsBoolean());
    }

    public void addTo(Menu menu) {
        update();
        new ActionContributionItem(this).fill(menu, -1);
    }

    @Override
    public void run() {
        if (possible.getAsBoolean()) {
            work.run();
        }
    }
}
