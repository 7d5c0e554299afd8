package org.rigel.workspace.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Library;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.Inputs;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.UnreadCell;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;

/**
 * One cell of a form or a grid, as text.
 *
 * @param owner an element, a material or a section
 * @param row the element's load case in view, if there is one
 */
public record Field(Inputs owner, @Nullable CaseRow row, Column column) {
    private static final MathContext CONVERTED = new MathContext(6);

    /** Whether the load cases of an element have values of their own in a column, or would as a rule. */
    public static boolean varies(Element element, Column column) {
        return column.isPerCase() || element.getCases().stream().anyMatch(row -> owns(row, column));
    }

    public Unit unit(Style style) {
        return style.units().shown(column.unit());
    }

    /** What the user entered, in the display units; empty where the default holds. */
    public String text(Style style) {
        Inputs source = source();
        return unread(source)
                .map(UnreadCell::getText)
                .or(() -> stored().map(value -> format(value, style)))
                .orElse("");
    }

    public Optional<Object> stored() {
        if (owner instanceof Element) {
            return column.get(source());
        }
        return owner.eIsSet(column.attribute()) ? Optional.of(owner.eGet(column.attribute())) : Optional.empty();
    }

    /** Whether it holds a text that is no value, or a value out of range. */
    public boolean isWrong() {
        return unread(source()).isPresent()
                || stored().flatMap(column::objection).isPresent();
    }

    /** A stored value of this column, in the display units. */
    public String format(Object stored, Style style) {
        if (stored instanceof List<?> items) {
            return items.stream()
                    .map(item -> format(Objects.requireNonNull(item), style))
                    .collect(Collectors.joining(" "));
        }
        if (stored instanceof Boolean) {
            return column.symbol().print(stored, style).plain();
        }
        if (stored instanceof Double number && Double.isFinite(number) && unit(style) != column.unit()) {
            double shown = unit(style).fromBase(column.unit().toBase(number));
            return Numbers.exact(new BigDecimal(shown, CONVERTED).doubleValue(), style.language());
        }
        return column.format(stored, style.language());
    }

    /** A text that is no value is kept as it stands: the element is then invalid, and never passes on an older value. */
    public void write(String text, Style style) {
        if (text.strip().equals(text(style))) {
            return;
        }
        try {
            set(text.isBlank() ? Optional.empty() : Optional.of(column.parse(text, unit(style))));
        } catch (CellException e) {
            set(column.reference().isPresent() ? stored() : Optional.empty());
            UnreadCell cell = RigelFactory.eINSTANCE.createUnreadCell();
            cell.setColumn(column.name());
            cell.setText(text.strip());
            target().getUnread().add(cell);
        }
    }

    public void set(Optional<Object> value) {
        if (!(owner instanceof Element element)) {
            value.ifPresentOrElse(
                    stored -> owner.eSet(column.attribute(), stored), () -> owner.eUnset(column.attribute()));
            unread(owner).ifPresent(owner.getUnread()::remove);
            return;
        }
        Inputs target = target();
        if (target != element) {
            column.reference()
                    .filter(shared -> !target.eIsSet(shared))
                    .ifPresent(shared -> target.eSet(shared, element.eGet(shared)));
        }
        if (value.isEmpty() && target != element && column.reference().isEmpty()) {
            handDown(element);
        }
        Optional<EObject> earlier = entry(target);
        new Library(Parts.projectOf(owner)).set(target, Map.of(column, value));
        earlier.ifPresent(Uses::dropIfUnused);
    }

    /** Gives each load case the value that they share, so that one of them can be without it. */
    private void handDown(Element element) {
        column.get(element).ifPresent(shared -> {
            element.getCases().stream()
                    .filter(other -> !owns(other, column))
                    .forEach(other -> other.eSet(column.attribute(), shared));
            element.eUnset(column.attribute());
        });
    }

    /** Takes a name from a list. Another section keeps none of the sizes and properties that were given for this one. */
    public void pick(String name) {
        if (column.attribute() == RigelPackage.Literals.SECTION__DESIGNATION
                && entry().orElse(owner) instanceof Section earlier
                && !name.equals(earlier.getDesignation())) {
            Section section = owner == earlier ? earlier : EcoreUtil.copy(earlier);
            section.eClass().getEAttributes().stream()
                    .filter(size -> size.getEAttributeType().getInstanceClass() == Double.class
                            && size != RigelPackage.Literals.SECTION__GAP)
                    .forEach(section::eUnset);
            if (!shapeOf(name).equals(shapeOf(String.valueOf(earlier.getDesignation())))) {
                section.unsetArrangement();
                section.setGap(null);
                section.unsetForming();
            }
            if (section != earlier) {
                refer(section);
            }
        }
        set(Optional.of(name));
    }

    private static Optional<org.rigel.sections.Shape> shapeOf(String designation) {
        return Catalogue.find(designation).map(Entry::shape).or(() -> org.rigel.sections.Shape.of(designation));
    }

    /** Makes the element use this very material or section. */
    public void refer(Inputs entry) {
        Inputs target = target();
        Optional<EObject> earlier = entry(target);
        target.eSet(column.reference().orElseThrow(), entry);
        unread(target).ifPresent(target.getUnread()::remove);
        earlier.ifPresent(Uses::dropIfUnused);
    }

    /** The material or section that holds the value. */
    public Optional<EObject> entry() {
        return owner instanceof Element ? entry(source()) : Optional.of(owner);
    }

    private Optional<EObject> entry(Inputs holder) {
        return column.reference().map(holder::eGet).map(EObject.class::cast);
    }

    private Inputs source() {
        CaseRow own = row;
        return own != null && owns(own, column) ? own : owner;
    }

    private Inputs target() {
        CaseRow own = row;
        if (own == null || !(owner instanceof Element element) || !varies(element, column)) {
            return owner;
        }
        // A text that the element could not read must be mended where it stands.
        boolean ofElement = unread(element).isPresent() || element.getCases().size() == 1 && owns(element, column);
        return ofElement && !owns(own, column) ? element : own;
    }

    private Optional<UnreadCell> unread(Inputs holder) {
        return unread(holder, column);
    }

    private static Optional<UnreadCell> unread(Inputs holder, Column column) {
        if (!holder.eIsSet(RigelPackage.Literals.INPUTS__UNREAD)) {
            return Optional.empty();
        }
        String other = holder instanceof Element || holder instanceof CaseRow
                ? column.name()
                : column.attribute().getName();
        return holder.getUnread().stream()
                .filter(cell -> column.name().equalsIgnoreCase(cell.getColumn()) || other.equals(cell.getColumn()))
                .findFirst();
    }

    private static boolean owns(Inputs holder, Column column) {
        Optional<EReference> reference = column.reference();
        return holder.eIsSet(reference.isPresent() ? reference.get() : column.attribute())
                || unread(holder, column).isPresent();
    }
}
