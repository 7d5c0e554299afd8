package org.rigel.exchange.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rigel.engine.Library;
import org.rigel.engine.column.Column;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.Inputs;
import org.rigel.model.project.Projects;

/** Makes one element of its rows. What they all agree on goes to the element, unless it belongs to a load case. */
final class ElementBuilder {
    private final Library library;

    ElementBuilder(Library library) {
        this.library = library;
    }

    void fill(Element element, List<Row> rows) {
        Row first = rows.get(0);
        Set<EStructuralFeature> varying = varying(rows);
        Set<Row.Unread> common = new HashSet<>(first.unread());
        for (Row row : rows) {
            common.retainAll(row.unread());
        }
        set(element, first, column -> !varying.contains(featureOf(column)), common::contains);
        if (rows.size() == 1 && varying.isEmpty() && first.caseName().isEmpty() && !first.unfactored()) {
            return;
        }
        for (Row row : rows) {
            CaseRow loadCase = Projects.newCase(element);
            String name = row.caseName();
            if (!name.isEmpty()) {
                loadCase.setOf(library.loading(name));
            }
            if (row.unfactored()) {
                loadCase.setUnfactored(true);
            }
            set(loadCase, row, column -> varying.contains(featureOf(column)), cell -> !common.contains(cell));
            append(element.getCases(), loadCase);
        }
    }

    /** A plain add would first search the list. */
    static <T> void append(List<T> list, T item) {
        ((InternalEList<T>) list).addUnique(item);
    }

    private static Set<EStructuralFeature> varying(List<Row> rows) {
        Set<EStructuralFeature> varying = new HashSet<>();
        Row first = rows.get(0);
        for (Row row : rows) {
            addVarying(row, first, varying);
            if (row != first) {
                addVarying(first, row, varying);
            }
        }
        return varying;
    }

    private static void addVarying(Row row, Row other, Set<EStructuralFeature> varying) {
        row.values().forEach((column, value) -> {
            if (column.isPerCase() || !value.equals(other.values().get(column))) {
                varying.add(featureOf(column));
            }
        });
    }

    /** All the columns of a section, or of a material, count as one value. */
    static EStructuralFeature featureOf(Column column) {
        Optional<EReference> reference = column.reference();
        return reference.isPresent() ? reference.get() : column.attribute();
    }

    private void set(Inputs holder, Row row, Predicate<Column> takesColumn, Predicate<Row.Unread> takesUnread) {
        holder.setSource(row.source());
        holder.setLine(row.line());
        Map<Column, Optional<Object>> values = new LinkedHashMap<>();
        row.values().forEach((column, value) -> {
            if (takesColumn.test(column)) {
                values.put(column, Optional.of(value));
            }
        });
        library.set(holder, values);
        for (Row.Unread unread : row.unread()) {
            if (takesUnread.test(unread)) {
                append(holder.getUnread(), unread.toCell());
            }
        }
    }
}
