package org.rigel.engine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.rigel.engine.column.Column;
import org.rigel.model.Inputs;

/** Finds the few columns that an element or a row fills, by the numbers that its class gives their features. */
final class ColumnScan {
    /** Those to materials, sections and load cases. */
    final List<EReference> references;

    private final Column[] columns;
    private final int[] features;

    ColumnScan(List<Column> columns, EClass holder) {
        this.columns = columns.toArray(new Column[0]);
        features = columns.stream()
                .map(column ->
                        column.reference().<EStructuralFeature>map(via -> via).orElse(column.attribute()))
                .mapToInt(holder::getFeatureID)
                .toArray();
        references = holder.getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .toList();
    }

    /** Those that have a value there, and those of each material or section that it names. */
    List<Column> filledIn(Inputs holder) {
        InternalEObject object = (InternalEObject) holder;
        List<Column> filled = new ArrayList<>();
        for (int i = 0; i < features.length; i++) {
            if (object.eIsSet(features[i])) {
                filled.add(columns[i]);
            }
        }
        return filled;
    }
}
