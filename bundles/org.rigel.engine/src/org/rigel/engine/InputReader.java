package org.rigel.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.Inputs;
import org.rigel.model.RigelPackage;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** Copies one element out of the model, and tests each cell against its declaration. */
final class InputReader {
    private final Element element;
    private final String name;
    private final List<CaseRow> cases;
    private final List<Problem> problems = new ArrayList<>();

    InputReader(Element element) {
        this.element = element;
        this.name = Projects.name(element);
        this.cases = element.getCases();
    }

    ElementInput read() {
        String typeId = Projects.typeId(element);
        Optional<ElementType> installed = Codes.installed().typeOf(element);
        if (installed.isEmpty()) {
            report(element, Problem.NO_ROW, "type", Codes.installed().absence(typeId));
            ElementInput.Row whole = new ElementInput.Row(name, Projects.location(element), Cells.NONE);
            return new ElementInput(null, typeId, whole, List.of(), problems, Choice.NONE);
        }
        ElementType type = installed.get();
        if (cases.size() > 1 && type.takesOneCase()) {
            report(cases.get(1), 1, "case", Wordings.MESSAGES.text("case.second", type.id()));
        }
        Set<EReference> varying = referencesOfRows(type);
        Map<Symbol, Object> shared = new LinkedHashMap<>();
        Map<Symbol, Object> inherited = new LinkedHashMap<>();
        read(
                type,
                element,
                Problem.NO_ROW,
                (column, value) -> (column.reference().filter(varying::contains).isPresent() ? inherited : shared)
                        .put(column.symbol(), value));
        List<ElementInput.Row> rows = new ArrayList<>(cases.size());
        for (CaseRow row : cases) {
            Map<Symbol, Object> own = new LinkedHashMap<>(inherited);
            // A row's own section replaces the element's whole, not size by size.
            own.keySet()
                    .removeIf(symbol -> row.eIsSet(
                            type.column(symbol).flatMap(Column::reference).orElseThrow()));
            read(type, row, rows.size(), (column, value) -> own.put(column.symbol(), value));
            rows.add(new ElementInput.Row(
                    Projects.caseName(row),
                    Projects.location(row),
                    Cells.of(own),
                    Cells.NONE,
                    Boolean.TRUE.equals(row.getUnfactored())));
        }
        ElementInput.Row whole = new ElementInput.Row(name, Projects.location(element), Cells.of(shared));
        ElementInput input = new ElementInput(type, typeId, whole, rows, problems, Choice.NONE);
        for (Column column : type.columns()) {
            if (column.isRequired() && !shared.containsKey(column.symbol())) {
                requireInEachRow(input, column);
            }
        }
        return input;
    }

    private Set<EReference> referencesOfRows(ElementType type) {
        return type.scanOf(type.elementClass()).references.stream()
                .filter(reference -> cases.stream().anyMatch(row -> row.eIsSet(reference)))
                .collect(Collectors.toSet());
    }

    private void read(ElementType type, Inputs holder, int row, BiConsumer<Column, Object> values) {
        ColumnScan scan = type.scanOf(holder.eClass());
        for (Column column : scan.filledIn(holder)) {
            Optional<Object> found = column.get(holder);
            if (found.isPresent()) {
                Object stored = found.get();
                Optional<Text> objection = column.objection(stored);
                if (objection.isPresent()) {
                    Text shown = language -> column.format(stored, language);
                    report(
                            holder,
                            row,
                            column.name(),
                            Wordings.MESSAGES.text("cell", column.name(), shown, objection.get()));
                } else {
                    values.accept(column, column.toSheet(stored));
                }
            }
        }
        reportUnread(type, holder, row);
        for (EReference reference : scan.references) {
            if (holder.eGet(reference) instanceof Inputs entry) {
                reportUnread(type, entry, row);
                reportIgnored(type, reference, entry, holder, row);
            }
        }
    }

    private void reportUnread(ElementType type, Inputs holder, int row) {
        if (!holder.eIsSet(RigelPackage.Literals.INPUTS__UNREAD)) {
            return;
        }
        for (UnreadCell cell : holder.getUnread()) {
            String column = Objects.requireNonNullElse(cell.getColumn(), "");
            String text = Objects.requireNonNullElse(cell.getText(), "");
            Text remedy = type.column(column)
                    .map(known -> remedy(known, text))
                    .orElseGet(() -> column.equals(ElementInput.REFUSAL) ? refusal(text) : stranger(type, column));
            report(holder, row, column, Wordings.MESSAGES.text("cell", column, shortened(text), remedy));
        }
    }

    private static String shortened(String text) {
        return text.length() > 80 ? text.substring(0, 80) + "…" : text;
    }

    private static Text remedy(Column column, String text) {
        try {
            column.parse(text);
        } catch (CellException e) {
            return e;
        }
        return Wordings.MESSAGES.text(column.reference().isPresent() ? "cell.dangling" : "cell.unread");
    }

    private static Text refusal(String cause) {
        String key = "cell.refused." + cause;
        return Wordings.MESSAGES.text(
                "cell.refused", Wordings.MESSAGES.text(Wordings.MESSAGES.has(key) ? key : "cell.refused.other"));
    }

    /** One letter is a slip only in a longer name: V is no slip for t. */
    private static Text stranger(ElementType type, String column) {
        List<String> known = type.columns().stream().map(Column::name).toList();
        Optional<String> meant = Spelling.nearest(column, known)
                .filter(name -> 2 * Spelling.distance(column, name) < Math.max(column.length(), name.length()));
        List<String> actions = type.columns().stream()
                .filter(own -> Columns.declared(own.attribute()).containsKey("perCase"))
                .map(Column::name)
                .toList();
        if (meant.isPresent()) {
            return Wordings.MESSAGES.text("cell.stranger", type.id(), meant.get());
        }
        return actions.isEmpty()
                ? Wordings.MESSAGES.text("cell.foreign", type.id())
                : Wordings.MESSAGES.text("cell.foreign-actions", type.id(), Text.join(", ", actions));
    }

    /** A shared section may have values that this type would pass over. */
    private void reportIgnored(ElementType type, EReference reference, Inputs entry, Inputs holder, int row) {
        for (EAttribute attribute : entry.eClass().getEAttributes()) {
            if (entry.eIsSet(attribute)
                    && attribute != RigelPackage.Literals.MATERIAL__KIND
                    && !Columns.declared(attribute).containsKey("analysis")
                    && type.columns().stream().noneMatch(column -> column.attribute() == attribute)) {
                Text message =
                        Wordings.MESSAGES.text("cell.ignored", reference.getName(), attribute.getName(), type.id());
                report(holder, row, reference.getName(), message);
            }
        }
    }

    private void requireInEachRow(ElementInput input, Column column) {
        if (problems.stream().anyMatch(problem -> problem.column().equalsIgnoreCase(column.name()))) {
            return;
        }
        for (int row = 0; row < input.caseCount(); row++) {
            if (!input.variesIn(row, column.symbol())) {
                problems.add(InputProblems.missing(input, row, column));
                return;
            }
        }
    }

    private void report(Inputs holder, int row, String column, Text message) {
        problems.add(new Problem(Problem.Severity.ERROR, name, Projects.location(holder), column, row, message));
    }
}
