package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rigel.engine.column.Column;

/** What one line says: the stored values of its cells, and the cells that are kept as they were typed. */
record Row(Line line, Map<Column, Object> values, List<Row.Unread> unread) {
    record Unread(String column, String text) {}

    Row(Line line) {
        this(line, new LinkedHashMap<>(), new ArrayList<>(0));
    }

    Row keep(String column, String text) {
        unread.add(new Unread(column, text));
        return this;
    }
}
