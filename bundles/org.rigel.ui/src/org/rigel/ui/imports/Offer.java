package org.rigel.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;

/**
 * A text of the wizard with the values that it is likely to have. A long list of them is searched.
 *
 * @param isWrong whether it still has to be mended
 */
record Offer(
        String title,
        String text,
        String hint,
        boolean isWrong,
        Supplier<List<Option>> offered,
        Consumer<String> writer)
        implements Editable {
    private static final int LONGEST_MENU = 12;

    static List<Option> plain(Stream<String> names) {
        return names.distinct().map(name -> new Option(name, name)).toList();
    }

    @Override
    public void write(String typed) {
        writer.accept(typed.strip());
    }

    @Override
    public List<Option> options() {
        return hasPicker() ? List.of() : offered.get();
    }

    @Override
    public boolean hasPicker() {
        return offered.get().size() > LONGEST_MENU;
    }

    @Override
    public Optional<Runnable> pick() {
        return new Search(title, offered.get()).open().map(option -> () -> write(option.text()));
    }

    /** Picks one of many values. */
    static final class Search extends Dialogue {
        private final List<Option> all;
        private final org.eclipse.swt.widgets.Text search;
        private final Listing<Option> list;

        Search(String title, List<Option> all) {
            super(title, 1);
            this.all = all;
            search = Controls.search(body, this::filter);
            list = Controls.filling(new Listing<>(body, SWT.BORDER));
            list.setColumns(List.of(ListColumn.of("", 100, 1, option -> Cell.of(option.label()))));
            list.setEmptyText(Wordings.say("search.nothing"));
            list.onOpen(option -> accept());
            Controls.steer(search, list);
            addButtons(Wordings.say("choose"));
        }

        Optional<Option> open() {
            filter();
            search.setFocus();
            return ask(560, 440, list::focused);
        }

        private void filter() {
            Predicate<String> matching = Wordings.matching(search.getText());
            List<Option> found = all.stream()
                    .filter(option -> matching.test(option.label() + " " + option.text()))
                    .toList();
            list.setRows(found);
            list.select(Stream.concat(
                            found.stream()
                                    .filter(option -> option.text()
                                            .equalsIgnoreCase(search.getText().strip())),
                            found.stream())
                    .limit(1)
                    .toList());
        }
    }
}
