package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Slots;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;

/** The columns of a frame, a node, a bar and each kind of load, with the words for them. */
public final class FrameParts {
    private static final Map<EClass, List<Column>> COLUMNS = new ConcurrentHashMap<>();

    private FrameParts() {}

    public static List<Column> columns(EClass type) {
        return COLUMNS.computeIfAbsent(type, Columns::ofPart);
    }

    public static Text title(EClass type) {
        return MESSAGES.text("part." + Projects.wordFor(type));
    }

    /** Of a column, or of a reference such as {@code start}. It also knows the analysis values of materials and sections. */
    public static Text label(EClass type, String feature) {
        return MESSAGES.first("column." + Projects.wordFor(type) + "." + feature, "column." + feature)
                .orElse(Text.verbatim(feature));
    }

    public static Optional<Text> help(String feature) {
        return MESSAGES.first("help." + feature);
    }

    /** Of a freedom, or of the axes of a load. */
    public static Text meaning(Enumerator word) {
        return MESSAGES.text("word." + word.getLiteral());
    }

    /** The kind of part in whose cells a problem lies, where it says so. */
    public static Optional<EClass> kindOf(Problem problem) {
        String message = problem.message().in(Language.EN);
        return RigelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(kind -> MESSAGES.has("part." + Projects.wordFor(kind)))
                .filter(kind -> message.startsWith(
                        MESSAGES.text("part", title(kind), "").in(Language.EN)))
                .findFirst();
    }

    /** The column that names the section of a member. */
    public static Optional<Column> designation(ElementType type) {
        return type.columns().stream()
                .filter(column -> column.attribute() == RigelPackage.Literals.SECTION__DESIGNATION)
                .findFirst();
    }

    /** Its value, as the model or a design has it; empty where there is none. */
    public static String designation(ElementInput member) {
        Slots values = member.values(0);
        return member.type()
                .flatMap(FrameParts::designation)
                .filter(column -> values.has(column.symbol()))
                .map(column -> values.value(column.symbol()).toString())
                .orElse("");
    }
}
