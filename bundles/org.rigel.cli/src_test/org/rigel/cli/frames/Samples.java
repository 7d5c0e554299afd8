package org.rigel.cli.frames;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.engine.Codes;
import org.rigel.frames.FrameAnalysis;
import org.rigel.frames.FrameChecker;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameModel;
import org.rigel.frames.FrameResult;
import org.rigel.frames.Situation;
import org.rigel.frames.template.AnswerException;
import org.rigel.frames.template.Template;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.project.Projects;

/** The frames of the examples and of the templates. */
final class Samples {
    private Samples() {}

    static Project built(Template template, String... answers) {
        Project project = RigelFactory.eINSTANCE.createProject();
        Map<String, String> typed = new HashMap<>();
        Stream.of(answers).map(answer -> answer.split("=", 2)).forEach(pair -> typed.put(pair[0], pair[1]));
        try {
            template.build(project, typed, Language.EN);
        } catch (AnswerException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return project;
    }

    static Map<String, Project> all() {
        Map<String, Project> all = new LinkedHashMap<>();
        Codes.installed().all().forEach(code -> code.models().forEach(model -> all.put(model.id(), model.read())));
        Stream.of(Template.values())
                .forEach(template -> all.put(template.name(), built(template, "chessboard=false", "storeys=4 4")));
        all.put("SPATIAL", built(Template.STOREYS, "frames=2", "spans=6", "storeys=4", "roof_snow=0"));
        return all;
    }

    static FrameInput input(Project project) {
        return FrameInput.of(Projects.frames(project).get(0));
    }

    static FrameResult checked(Project project) {
        return FrameChecker.check(input(project));
    }

    static Situation under(Project project, String loading) throws FrameException {
        FrameInput input = input(project);
        List<FrameInput.Loading> named = input.loadings().stream()
                .filter(each -> each.name().equals(loading))
                .toList();
        return new FrameAnalysis(FrameModel.of(input)).solve(named, false, true).get(0);
    }
}
