package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rigel.analysis.Vector;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.frames.FrameException;
import org.rigel.frames.template.AnswerException;
import org.rigel.frames.template.Template;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;

class TemplatesTest {
    @ParameterizedTest
    @EnumSource
    void theUsualAnswersPassAsTheyStand(Template template) {
        Results results = Results.check(reopened(Samples.built(template)));

        assertThat(results.problems()).isEmpty();
        assertThat(verdicts(results)).isEmpty();
        for (Language language : Language.values()) {
            assertThat(template.assumptions().in(language)).isNotBlank();
            template.parameters()
                    .forEach(each -> assertThat(each.label().in(language)).isNotBlank());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "BEAM, spans=7",
        "BEAM, spans=4 8 5 6",
        "TRUSS, depth_end=0",
        "TRUSS, lattice=warren;uplift=6",
        "TRUSS, lattice=howe;panels=4;span=12",
        "PORTAL, spans=12 12;fixed=true;snow=0",
        "PORTAL, rise=0;spans=12;windward=0;leeward=0;uplift=0",
        "STOREYS, fixed=false;storeys=4",
        "STOREYS, frames=2;spans=6;storeys=4;roof_snow=0"
    })
    void aDesignPassesAndKeepsTheNamedSizeGroups(Template template, String answers) {
        OpenedFile file = reopened(Samples.built(template, answers.split(";")));
        List<String> names =
                file.project().getSections().stream().map(Projects::name).toList();

        Results.design(file, true).applyTo(file.project());

        assertThat(verdicts(Results.check(file))).isEmpty();
        assertThat(file.project().getSections().stream().map(Projects::name)).isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource({
        "BEAM, spans=5 6 7, Q1, 0, -162", "BEAM, spans=5 6 7, Q2, 0, -108", "BEAM, spans=5 6 7, Q5, 0, -117",
        "TRUSS, uplift=2, S1, 0, -168", "TRUSS, uplift=2, S2, 0, -84", "TRUSS, uplift=2, W, 0, 48",
        "PORTAL, rise=3, S1, 0, -108", "PORTAL, rise=3, S3, 0, -81", "PORTAL, rise=3, W-X, -23.4, 32.4",
        "STOREYS, frames=1, Q1, 0, -360", "STOREYS, frames=3, Q2, 0, -360", "STOREYS, frames=3, W+X, 82.08, 0"
    })
    void eachCaseAddsUpToItsLoadTimesItsArea(Template template, String answers, String loadCase, double x, double z)
            throws FrameException {
        Vector sum = Samples.under(Samples.built(template, answers), loadCase)
                .solution()
                .balance()
                .load();

        assertThat(sum.x() / 1000).isCloseTo(x, within(1e-3));
        assertThat(sum.z() / 1000).isCloseTo(z, within(1e-3));
    }

    /** The coefficients of three equal spans are 0.101 in the end span and 0.117 at the support. */
    @Test
    void thePatternsGiveTheWorstMomentsOfThreeSpans() throws FrameException {
        Project beam = Samples.built(Template.BEAM, "spans=10 10 10", "imposed=10");

        assertThat(Samples.under(beam, "Q2").solution().bar(0).my().extremes().greatest())
                .isCloseTo(101.25e6, within(1e3));
        assertThat(Samples.under(beam, "Q4").solution().bar(0).my().extremes().least())
                .isCloseTo(-116.667e6, within(1e3));
    }

    @Test
    void aLightlyLoadedColumnIsNotCounted() {
        assertThat(Samples.input(Samples.built(Template.STOREYS, "spans=6 6 6"))
                        .settings()
                        .columns())
                .isEqualTo(4);
        assertThat(Samples.input(Samples.built(Template.STOREYS, "spans=1 9 9"))
                        .settings()
                        .columns())
                .isEqualTo(3);
    }

    @Test
    void aSecondFrameSharesWhatIsEqualAndTakesNoNameTwice() throws AnswerException {
        Project project = Samples.built(Template.PORTAL);

        Template.PORTAL.build(project, Map.of(), Language.EN);

        assertThat(project.getMaterials()).hasSize(1);
        assertThat(project.getLoadings()).hasSize(6);
        assertThat(project.getSections().stream().map(Projects::name))
                .hasSize(4)
                .doesNotHaveDuplicates();
        assertThat(Projects.elements(project).stream().map(Projects::name)).doesNotHaveDuplicates();
        assertThat(verdicts(Results.check(reopened(project)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "TRUSS, panels, 7, odd",
        "TRUSS, span, -1, Span",
        "BEAM, spans, six, Spans",
        "BEAM, beam, ' ', Enter a value",
        "BEAM, use, Z, Choose"
    })
    void aWrongAnswerIsNamedAndChangesNothing(Template template, String id, String typed, String told) {
        Project project = RigelFactory.eINSTANCE.createProject();

        assertThatThrownBy(() -> template.build(project, Map.of(id, typed), Language.EN))
                .hasMessageContaining(told);
        assertThat(project.eContents()).isEmpty();
    }

    private static OpenedFile reopened(Project project) {
        return OpenedFile.read(ModelFile.content(project), "frame.rigel");
    }

    private static List<String> verdicts(Results results) {
        return results.elements().stream()
                .filter(result -> result.status() != Status.PASS)
                .map(result -> result.input().name() + " " + result.status() + " " + result.utilisation() + " "
                        + result.governing().map(CheckResult::id).orElse("") + " "
                        + Text.of(result.problems().stream()
                                        .map(Problem::message)
                                        .toList())
                                .in(Language.EN))
                .toList();
    }
}
