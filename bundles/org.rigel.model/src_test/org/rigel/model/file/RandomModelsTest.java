package org.rigel.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.UnreadCell;

/** Whatever the Ecore lets a project hold comes back from its file. */
class RandomModelsTest {
    private static final List<String> TEXTS = List.of("=1+2", "Б 1", " a\tb\n", "<&\">", "1,5", "_x0041_");

    private final Random random = new Random(1);

    @Test
    void anyModelComesBackFromItsFile() throws Exception {
        for (int i = 0; i < 100; i++) {
            Project project = RigelFactory.eINSTANCE.createProject();
            List<EObject> parts = new ArrayList<>();
            grow(project, 4, parts);
            parts.forEach(part -> link(part, parts));
            byte[] content = ModelFile.content(project);

            Project again = ModelFile.read(content, "", type -> Optional.empty());

            again.eAllContents().forEachRemaining(part -> {
                part.eClass().getEAllAttributes().stream()
                        .filter(EAttribute::isTransient)
                        .forEach(part::eUnset);
            });
            assertThat(ModelFile.content(again))
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo(new String(content, StandardCharsets.UTF_8));
            assertThat(EcoreUtil.equals(project, again))
                    .as(new String(content, StandardCharsets.UTF_8))
                    .isTrue();
        }
    }

    /** Elements are their codes' to test. */
    @SuppressWarnings("unchecked")
    private void grow(EObject part, int depth, List<EObject> parts) {
        parts.add(part);
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (!attribute.isTransient() && !attribute.getName().equals("id") && random.nextBoolean()) {
                Object value = value(attribute.getEAttributeType());
                part.eSet(attribute, attribute.isMany() ? List.of(value) : value);
            }
        }
        for (EReference holder : depth > 0 ? part.eClass().getEAllContainments() : List.<EReference>of()) {
            List<EClass> kinds = RigelPackage.eINSTANCE.getEClassifiers().stream()
                    .filter(EClass.class::isInstance)
                    .map(EClass.class::cast)
                    .filter(kind ->
                            !kind.isAbstract() && holder.getEReferenceType().isSuperTypeOf(kind))
                    .filter(kind -> !Element.class.isAssignableFrom(kind.getInstanceClass())
                            && kind.getInstanceClass() != UnreadCell.class)
                    .toList();
            for (int count = kinds.isEmpty() || !holder.isMany() ? 0 : random.nextInt(4); count > 0; count--) {
                EObject child = EcoreUtil.create(any(kinds));
                ((List<EObject>) part.eGet(holder)).add(child);
                grow(child, depth - 1, parts);
            }
        }
    }

    private Object value(EDataType type) {
        Class<?> kind = type.getInstanceClass();
        if (type instanceof EEnum words) {
            return any(words.getELiterals()).getInstance();
        }
        if (kind == String.class) {
            return any(TEXTS);
        }
        double number = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
        String text = kind.getSimpleName().equalsIgnoreCase("boolean")
                ? String.valueOf(number > 0)
                : kind.getSimpleName().equalsIgnoreCase("double")
                        ? String.valueOf(number)
                        : String.valueOf((int) number);
        return EcoreUtil.createFromString(type, text);
    }

    private void link(EObject part, List<EObject> parts) {
        for (EReference reference : part.eClass().getEAllReferences()) {
            List<EObject> targets = parts.stream()
                    .filter(reference.getEReferenceType()::isInstance)
                    .toList();
            if (!reference.isContainment() && !reference.isTransient() && !targets.isEmpty()) {
                part.eSet(reference, any(targets));
            }
        }
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
