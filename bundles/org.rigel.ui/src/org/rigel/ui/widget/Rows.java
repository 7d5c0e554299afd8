package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows of a tree that are not folded away, and which of them are selected. */
final class Rows<T> {
    final List<T> items = new ArrayList<>();
    final BitSet selected = new BitSet();
    int focus = -1;
    int anchor = -1;
    Branches<T> branches = new Branches<>(row -> false, row -> List.of(), row -> false);

    private final Map<T, Boolean> opened = new HashMap<>();
    private final List<Integer> depths = new ArrayList<>();
    private List<T> roots = List.of();

    /** Rows that equal the selected ones stay selected. */
    void set(List<T> top) {
        Set<T> chosen = new HashSet<>(selection());
        Optional<T> focused = at(focus);
        Optional<T> anchored = at(anchor);
        roots = top;
        items.clear();
        depths.clear();
        add(top, 0);
        mark(chosen);
        focus = focused.map(items::indexOf).orElse(-1);
        anchor = anchor == focus ? focus : anchored.map(items::indexOf).orElse(-1);
    }

    private void add(List<T> rows, int depth) {
        for (T row : rows) {
            items.add(row);
            depths.add(depth);
            if (isOpen(row)) {
                add(branches.children().apply(row), depth + 1);
            }
        }
    }

    void mark(Set<T> chosen) {
        selected.clear();
        for (int i = 0, left = chosen.size(); left > 0 && i < items.size(); i++) {
            if (chosen.contains(items.get(i))) {
                selected.set(i);
                left--;
            }
        }
    }

    Optional<T> at(int index) {
        return index < 0 ? Optional.empty() : items.stream().skip(index).findFirst();
    }

    int depth(int index) {
        return depths.get(index);
    }

    boolean folds(T row) {
        return branches.folds().test(row);
    }

    boolean isOpen(T row) {
        return folds(row) && opened.getOrDefault(row, branches.startsOpen().test(row));
    }

    void setOpen(T row, boolean open) {
        if (isOpen(row) != open) {
            opened.put(row, open);
            set(roots);
        }
    }

    void forgetFolds() {
        opened.clear();
    }

    List<T> selection() {
        return selected.stream().mapToObj(items::get).toList();
    }

    /** Moves the focus, as a click or an arrow key does with Shift or Ctrl held. */
    void moveTo(int index, boolean extending, boolean toggling) {
        focus = index;
        if (extending && anchor >= 0) {
            selected.clear();
            selected.set(Math.min(anchor, index), Math.max(anchor, index) + 1);
            return;
        }
        if (!toggling) {
            selected.clear();
        }
        selected.flip(index);
        anchor = index;
    }
}
