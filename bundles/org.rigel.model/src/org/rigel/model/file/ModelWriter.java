package org.rigel.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.Identified;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** Writes one line for each object, with its values as attributes in the order of their declaration. */
final class ModelWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private final BooleanSupplier cancelled;

    private ModelWriter(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    static String write(Project project, BooleanSupplier cancelled) {
        ModelWriter writer = new ModelWriter(cancelled);
        writer.write(project, "");
        return writer.out.toString();
    }

    private void write(EObject object, String indent) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        String tag = tag(object);
        out.append(indent).append('<').append(tag);
        if (object instanceof Project) {
            attribute("format", ModelFile.FORMAT);
        } else if (object instanceof Element element) {
            attribute("type", Projects.typeId(element));
        }
        List<EObject> children = new ArrayList<>();
        writeValues(object, children);
        if (children.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append(">\n");
        children.forEach(child -> write(child, indent + "  "));
        out.append(indent).append("</").append(tag).append(">\n");
    }

    /** Identity comes first on a line, and what elements refer to comes before them. */
    private void writeValues(EObject object, List<EObject> children) {
        List<EStructuralFeature> features = new ArrayList<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (!feature.isTransient()
                    && object.eIsSet(feature)
                    && feature != RigelPackage.Literals.FOREIGN_ELEMENT__TYPE) {
                features.add(feature);
            }
        }
        features.sort(Comparator.comparingInt(ModelWriter::rank));
        Set<String> written = new HashSet<>();
        for (EStructuralFeature feature : features) {
            Object value = object.eGet(feature);
            if (feature instanceof EReference reference && reference.isContainment()) {
                (value instanceof List<?> many ? many : List.of(value))
                        .forEach(child -> children.add((EObject) Objects.requireNonNull(child)));
            } else {
                attribute(feature.getName(), value instanceof Identified part ? String.valueOf(part.getId()) : value);
                written.add(feature.getName());
            }
        }
        children.removeIf(child -> child instanceof UnreadCell cell && writtenInline(cell, written));
    }

    /** What was read from an attribute goes back into one, so that a release that knows it can read it. */
    private boolean writtenInline(UnreadCell cell, Set<String> written) {
        boolean inline = Boolean.TRUE.equals(cell.getInline()) && written.add(cell.getColumn());
        if (inline) {
            attribute(cell.getColumn(), cell.getText());
        }
        return inline;
    }

    private static int rank(EStructuralFeature feature) {
        EClass owner = feature.getEContainingClass();
        if (owner == RigelPackage.Literals.IDENTIFIED || owner == RigelPackage.Literals.CASE_ROW) {
            return -1;
        }
        return owner == RigelPackage.Literals.CONTAINER ? 1 : 0;
    }

    private static String tag(EObject object) {
        if (object instanceof Project) {
            return ModelFile.ROOT;
        }
        if (object instanceof Element) {
            return ModelFile.ELEMENT;
        }
        if (object instanceof CaseRow) {
            return ModelFile.CASE;
        }
        return object instanceof UnreadCell ? ModelFile.UNREAD : Projects.wordFor(object.eClass());
    }

    private void attribute(String name, Object value) {
        out.append(' ').append(name).append("=\"");
        AttributeText.escape(AttributeText.of(value), out);
        out.append('"');
    }
}
