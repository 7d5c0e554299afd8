package org.rigel.ui.widget;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Makes the platform's own controls, all in one manner. */
public final class Controls {
    private Controls() {}

    /** A user's text, where a control would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Gives a composite columns with no margins and no gaps. */
    public static <C extends Composite> C tight(C composite, int columns) {
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(0, 0).applyTo(composite);
        return composite;
    }

    /** A strip of controls across the top of a panel. */
    public static Composite strip(Composite parent, int columns) {
        Composite strip = across(new Composite(parent, SWT.NONE));
        strip.setBackground(Palette.BAND);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(5, 3)
                .spacing(6, 4)
                .applyTo(strip);
        return strip;
    }

    public static <C extends Control> C filling(C control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(control);
        return control;
    }

    public static <C extends Control> C across(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Full width, and the height of some lines of text with a margin. */
    public static <C extends Control> C lines(C control, int lines, int margin) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(10, lines * (Face.PLAIN.height() + 1) + margin)
                .applyTo(control);
        return control;
    }

    public static void include(Control control, boolean shown) {
        if (control.getLayoutData() instanceof GridData data && data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** The control and all that it holds. */
    public static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite holder
                        ? Stream.of(holder.getChildren()).flatMap(Controls::within)
                        : Stream.empty());
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        return label;
    }

    public static Text field(Composite parent, String text, Runnable changed) {
        Text field = across(new Text(parent, SWT.BORDER));
        field.setText(text);
        field.addListener(SWT.Modify, event -> changed.run());
        return field;
    }

    public static Text search(Composite parent, Runnable changed) {
        Text search = across(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        search.setMessage(Wordings.say("search"));
        search.addListener(SWT.Modify, event -> changed.run());
        return search;
    }

    /** Lets the arrow keys of a search field move through the list under it. */
    public static void steer(Text search, Listing<?> list) {
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                list.moveTo(list.rows.focus + (event.keyCode == SWT.ARROW_UP ? -1 : 1), 0, false, false);
            }
        });
    }

    public static Button button(Composite parent, int style, String text, Runnable pressed) {
        Button button = new Button(parent, style);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, Icon icon, String tip, Runnable pressed) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> pressed.run());
        return item;
    }

    /** An empty menu for one use, at a point of the screen. */
    public static Menu popup(Control owner, Point at) {
        Menu menu = new Menu(owner);
        menu.setLocation(at);
        // The selection comes after the menu hides.
        menu.addListener(SWT.Hide, event -> menu.getDisplay().timerExec(1000, menu::dispose));
        return menu;
    }

    public static MenuItem item(Menu menu, String text, Runnable chosen) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(literal(text));
        item.addListener(SWT.Selection, event -> chosen.run());
        return item;
    }

    /** A context menu whose items are made each time that it opens. */
    public static void contextMenu(Control control, Consumer<Menu> filling) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            filling.accept(menu);
        });
        control.setMenu(menu);
    }
}
