package org.rigel.exchange.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.exchange.workbook.WorkbookWriter;
import org.rigel.model.Combination;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Material;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;

/** A project as a workbook, with a sheet for each element type. Importing it gives the same elements again. */
public final class TableExport {
    private static final int MOST_NAMED = 10;

    private final Project project;
    private final List<Element> elements;
    private final List<Text> losses = new ArrayList<>();

    public TableExport(Project project) {
        this.project = project;
        // With no forces, the members of a frame would pass.
        elements = Projects.elements(project).stream()
                .filter(element -> element.getPlacement() == null
                        || Projects.frameOf(element)
                                .filter(TableExport::hasStoredForces)
                                .isPresent())
                .toList();
        findLosses();
    }

    /** An empty table for one type. */
    public static void template(ElementType type, Language language, OutputStream out) throws IOException {
        WorkbookWriter.write(List.of(new TypeSheet(type.id()).sheet(false, language)), out);
    }

    /** The count of the elements that the tables hold. */
    public int size() {
        return elements.size();
    }

    /** What the project has, and a table cannot hold. The workbook says the same on a sheet of its own. */
    public List<Text> losses() {
        return List.copyOf(losses);
    }

    public void write(List<ElementResult> results, Language language, OutputStream out) throws IOException {
        Map<String, TypeSheet> byType = new LinkedHashMap<>();
        Set<List<Object>> names = new HashSet<>();
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            byType.computeIfAbsent(Projects.typeId(element), TypeSheet::new).add(element, i + 1);
            names.add(List.of(GroupPaths.of(element.eContainer()), Line.trimmed(Projects.name(element))));
        }
        boolean isOrdered = byType.size() > 1 || names.size() < elements.size();
        List<NewSheet> sheets = new ArrayList<>();
        byType.values().forEach(type -> sheets.add(type.sheet(isOrdered, language)));
        sheets.add(OwnSheets.results(results, language));
        OwnSheets.titleBlock(project, language).ifPresent(sheets::add);
        if (!losses.isEmpty()) {
            sheets.add(0, OwnSheets.notes(losses, language));
        }
        WorkbookWriter.write(sheets, out);
    }

    private static boolean hasStoredForces(Frame frame) {
        return Boolean.TRUE.equals(frame.getStored());
    }

    private void findLosses() {
        for (Frame frame : Projects.frames(project)) {
            lose(hasStoredForces(frame) ? "lost.geometry" : "lost.frame", Stream.of(GroupPaths.of(frame)));
        }
        lose(
                "lost.bars",
                Projects.elements(project).stream()
                        .filter(element -> element.getPlacement() != null
                                && Projects.frameOf(element).isEmpty())
                        .map(Projects::name));
        Set<EObject> used = new HashSet<>();
        Set<EAttribute> columns =
                new HashSet<>(Set.of(RigelPackage.Literals.MATERIAL__KIND, RigelPackage.Literals.IDENTIFIED__ID));
        for (Element element : elements) {
            used.addAll(element.eCrossReferences());
            element.getCases().forEach(row -> used.addAll(row.eCrossReferences()));
        }
        elements.stream()
                .map(Projects::typeId)
                .distinct()
                .flatMap(id -> Codes.installed().type(id).stream())
                .forEach(type -> type.columns().forEach(column -> columns.add(column.attribute())));
        lose(
                "lost.entries",
                Stream.<Identified>concat(project.getMaterials().stream(), project.getSections().stream())
                        .filter(entry -> !used.contains(entry) || hasMoreThan(entry, columns))
                        .map(TableExport::title));
        Set<EAttribute> name = Set.of(RigelPackage.Literals.IDENTIFIED__ID, RigelPackage.Literals.IDENTIFIED__NAME);
        lose(
                "lost.loadings",
                project.getLoadings().stream()
                        .filter(loading ->
                                !used.contains(loading) || loading instanceof Combination || hasMoreThan(loading, name))
                        .map(Projects::name));
        List<Group> groups = new ArrayList<>(project.getGroups());
        for (int i = 0; i < groups.size(); i++) {
            groups.addAll(groups.get(i).getGroups());
        }
        Set<String> paths = new HashSet<>();
        lose(
                "lost.groups",
                groups.stream()
                        .filter(group -> !(group instanceof Frame)
                                && (!paths.add(GroupPaths.of(group))
                                        || Projects.elements(group).isEmpty()))
                        .map(GroupPaths::of));
        lose(
                "lost.spaces",
                Stream.<Identified>concat(elements.stream(), project.getLoadings().stream())
                        .map(Projects::name)
                        .filter(each -> !each.equals(Line.trimmed(each))));
    }

    private static boolean hasMoreThan(EObject part, Set<EAttribute> kept) {
        return part.eClass().getEAllAttributes().stream()
                .anyMatch(attribute -> !attribute.isTransient() && !kept.contains(attribute) && part.eIsSet(attribute));
    }

    private static String title(Identified entry) {
        String key = entry instanceof Material material ? material.getGrade() : ((Section) entry).getDesignation();
        return Projects.name(entry).isEmpty() ? Objects.requireNonNullElse(key, "?") : Projects.name(entry);
    }

    private void lose(String key, Stream<String> names) {
        List<String> all = names.toList();
        if (!all.isEmpty()) {
            String named = String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMED)));
            losses.add(
                    Wordings.MESSAGES.text(key, named + (all.size() > MOST_NAMED ? ", … (" + all.size() + ")" : "")));
        }
    }
}
