package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.Inputs;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** One load case of an element: the stored values of its cells, and the cells that are kept as they were typed. */
record Row(
        String source,
        int line,
        String caseName,
        boolean unfactored,
        Map<Column, Object> values,
        List<Row.Unread> unread) {
    record Unread(String column, String text) {
        private static final String BETWEEN = " = ";

        static Unread of(UnreadCell cell) {
            return new Unread(
                    Objects.requireNonNullElse(cell.getColumn(), ""), Objects.requireNonNullElse(cell.getText(), ""));
        }

        /** Reads a line that {@link #toString} gave. */
        static Unread parse(String line) {
            String[] parts = (line + " ").split(BETWEEN, 2);
            return parts.length == 2 ? new Unread(parts[0], parts[1].strip()) : new Unread(Header.UNREAD, line);
        }

        UnreadCell toCell() {
            UnreadCell cell = RigelFactory.eINSTANCE.createUnreadCell();
            cell.setColumn(column);
            cell.setText(text);
            return cell;
        }

        @Override
        public String toString() {
            return column + BETWEEN + text;
        }
    }

    Row(String source, int line, String caseName, boolean unfactored) {
        this(source, line, caseName, unfactored, new LinkedHashMap<>(), new ArrayList<>(0));
    }

    /** An element as a table has it: at least one row, and each with all that holds in it. */
    static List<Row> of(Element element) {
        List<Column> columns =
                Codes.installed().typeOf(element).map(ElementType::columns).orElse(List.of());
        return element.getCases().isEmpty()
                ? List.of(of(element, element, "", columns))
                : element.getCases().stream()
                        .map(row -> of(element, row, Projects.caseName(row), columns))
                        .toList();
    }

    private static Row of(Element element, Inputs own, String caseName, List<Column> columns) {
        boolean unfactored = own instanceof CaseRow loadCase && Boolean.TRUE.equals(loadCase.getUnfactored());
        Row row = new Row(Objects.requireNonNullElse(own.getSource(), ""), own.getLine(), caseName, unfactored);
        Set<Inputs> holders = new LinkedHashSet<>(List.of(element, own));
        for (Column column : columns) {
            EStructuralFeature feature = ElementBuilder.featureOf(column);
            Inputs holder = own.eIsSet(feature) ? own : element;
            column.get(holder).ifPresent(value -> row.values.put(column, value));
            if (feature instanceof EReference && holder.eGet(feature) instanceof Inputs entry) {
                holders.add(entry);
            }
        }
        holders.stream()
                .filter(holder -> holder.eIsSet(RigelPackage.Literals.INPUTS__UNREAD))
                .forEach(holder -> holder.getUnread().forEach(cell -> row.unread.add(Unread.of(cell))));
        return row;
    }

    Row keep(String column, String text) {
        unread.add(new Unread(column, text));
        return this;
    }
}
