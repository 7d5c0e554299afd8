package org.rigel.sections;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A range of sizes from which a design chooses. Its table is read when it is first needed. */
public final class Family {
    private final String name;
    private final Shape shape;
    private final Lazy<Map<String, Entry>> table;
    private final Lazy<List<Entry>> coldByArea;
    private final Lazy<List<Entry>> hotByArea;

    Family(String name, Shape shape) {
        this.name = name;
        this.shape = shape;
        this.table = new Lazy<>(() -> SizeTable.read(name, shape));
        this.coldByArea = new Lazy<>(() -> sorted(false));
        this.hotByArea = new Lazy<>(() -> sorted(true));
    }

    /** The name, such as {@code IPE} or {@code GOST-Sh}. */
    public String name() {
        return name;
    }

    /** The form of all its sizes. */
    public Shape shape() {
        return shape;
    }

    /**
     * The sizes, lightest first: by area to the nearest mm2, with ties in table order.
     *
     * @param hotFinished whether hollow sections are hot-finished or cold-formed; ignored for open shapes
     */
    public List<Entry> byArea(boolean hotFinished) {
        return (hotFinished ? hotByArea : coldByArea).get();
    }

    Collection<Entry> entries() {
        return table.get().values();
    }

    Optional<Entry> entry(String key) {
        return Optional.ofNullable(table.get().get(key));
    }

    private List<Entry> sorted(boolean hotFinished) {
        List<Entry> entries = new ArrayList<>(entries());
        entries.sort(Comparator.comparingLong(
                entry -> Math.round(entry.profile(hotFinished).properties().A())));
        return List.copyOf(entries);
    }

    @Override
    public String toString() {
        return name;
    }
}
