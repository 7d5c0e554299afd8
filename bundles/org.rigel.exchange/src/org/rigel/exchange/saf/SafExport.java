package org.rigel.exchange.saf;

import java.util.List;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.engine.Problem;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;

/**
 * The frames of a project and their member forces, as the sheets of a SAF workbook.
 *
 * @param sheets none where there is an error
 */
public record SafExport(List<NewSheet> sheets, List<Problem> problems) {
    /** Whether it has frames, and no element outside them that has to be checked. Stored forces would be lost. */
    public static boolean suits(Project project) {
        return !Projects.frames(project).isEmpty()
                && Projects.frames(project).stream().noneMatch(frame -> Boolean.TRUE.equals(frame.getStored()))
                && others(project).isEmpty();
    }

    /** The settings of the rule that generates combinations go into those combinations. */
    static List<String> others(Project project) {
        String basis = basisType(project);
        return Projects.elements(project).stream()
                .filter(element -> Projects.frameOf(element).isEmpty()
                        && !Projects.typeId(element).equals(basis))
                .map(Projects::name)
                .toList();
    }

    private static String basisType(Project project) {
        try {
            return Combinations.rule(project).basisType();
        } catch (CombinationException noRule) {
            return "";
        }
    }

    /** @param source the name of the project's file, for the places of problems */
    public static SafExport of(Project project, String source) {
        return new SafWriter(project, source).write();
    }
}
