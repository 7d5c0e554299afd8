package org.rigel.frames.template;

import static org.rigel.frames.template.Parameter.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.engine.ElementType;
import org.rigel.model.Frame;
import org.rigel.model.Material;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;

/** A common kind of frame. It comes with its load cases, generates its combinations, and names a section for each size group. */
public enum Template implements Text {
    BEAM(new BeamLayout()),
    TRUSS(new TrussLayout()),
    PORTAL(new PortalLayout()),
    STOREYS(new StoreysLayout());

    private static final int MOST_MEMBERS = 10_000;

    private final Layout layout;
    private List<Parameter> parameters = List.of();

    Template(Layout layout) {
        this.layout = layout;
    }

    /** Whether the installed codes can check the members of a frame and combine its loads. */
    public static boolean isAvailable() {
        return memberType().isPresent() && !categories().isEmpty();
    }

    /** The type that new members get. */
    public static Optional<ElementType> memberType() {
        return Codes.installed().all().stream()
                .filter(code -> !code.models().isEmpty())
                .flatMap(code -> code.types().stream())
                .filter(type -> type.calculation().frameMember().isPresent())
                .findFirst();
    }

    private static Map<String, Text> categories() {
        try {
            return Combinations.rule(RigelFactory.eINSTANCE.createProject()).categories();
        } catch (CombinationException noRule) {
            return Map.of();
        }
    }

    /** That of the first frame among the examples of the members' code. */
    private static String usualGrade() {
        return memberType().orElseThrow().code().models().stream()
                .flatMap(example -> example.read().getMaterials().stream())
                .map(Material::getGrade)
                .findFirst()
                .orElseThrow();
    }

    public synchronized List<Parameter> parameters() {
        if (parameters.isEmpty()) {
            List<Parameter> all = new ArrayList<>(layout.parameters(Parameter.choice("use", categories())));
            all.add(Parameter.name("grade", usualGrade()));
            parameters = List.copyOf(all);
        }
        return parameters;
    }

    /** What it takes for granted, which the user must know. */
    public Text assumptions() {
        return MESSAGES.text("assumes." + id());
    }

    /**
     * Adds a frame to a project, with names in a language. The project is untouched where this throws.
     *
     * @param typed by the ids of the parameters; one that is absent has its usual value
     */
    public Frame build(Project project, Map<String, String> typed, Language language) throws AnswerException {
        Map<String, Object> values = new HashMap<>();
        for (Parameter parameter : parameters()) {
            values.put(
                    parameter.id(), parameter.read(typed.getOrDefault(parameter.id(), parameter.usual(Language.EN))));
        }
        Answers answers = new Answers(values);
        if (layout.memberCount(answers) > MOST_MEMBERS) {
            throw new AnswerException(MESSAGES.text("too-large", layout.memberCount(answers), MOST_MEMBERS));
        }
        Erector erector = new Erector(project, memberType().orElseThrow(), answers, language);
        layout.build(answers, erector);
        return erector.finish(in(language));
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String in(Language language) {
        return MESSAGES.text("template." + id()).in(language);
    }
}
