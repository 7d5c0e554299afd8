package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.cli.frames.Model.member;
import static org.rigel.cli.frames.Model.node;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.frames.FrameResult;
import org.rigel.frames.ResultTable;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;

/** What a frame hands to the checks of its members. */
class FrameChecksTest {
    private static final String FLOOR = "<line-load of='G' qz='-10'/>";

    private static List<String> notes(ElementResult result) {
        return result.notes().stream().map(Note::key).toList();
    }

    @Test
    void aBeamGivesWhatItsRowInATableGives() {
        String table = "name,type,section,grade,L,My,Vz,diagram_y,q_sls\nAB,steel-member,IPE300,S235,6,45,30,udl,10";
        ElementResult typed =
                Results.check(OpenedFile.table(table, "")).elements().get(0);
        List<CheckResult> found = Model.beam(FLOOR).member("AB").checks();
        assertThat(found)
                .extracting(CheckResult::id)
                .isEqualTo(typed.checks().stream().map(CheckResult::id).toList());
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i).utilisation().orElse(1))
                    .isCloseTo(typed.checks().get(i).utilisation().orElse(1), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <point-load of='G' at='3' Fz='-10'/>                                | point  | 1 | 15
            <point-load of='G' at='2' Fz='-9'/>                                 | linear | 1 | 12
            <point-load of='G' at='3' Fz='-10'/><line-load of='G' qz='-2'/>     | linear | 1 | 24
            <point-load of='G' at='0' My='8'/><point-load of='G' at='6' My='4'/> | linear | 1 | 8
            <line-load of='G' qz='0' qz_end='-9'/>                              | linear | 1 | 20.78461
            <line-load of='G' to='3' qz='-16'/>                                 | linear | 1 | 40.5
            """)
    void aDiagramThatNoColumnDescribesCountsAsUniform(String loads, String diagram, double psi, double moment) {
        Model beam = Model.beam(loads);
        assertThat(beam.inputs("AB", "diagram_y").get(0)).hasToString(diagram);
        assertThat(beam.input("AB", "psi_y")).isEqualTo(psi);
        assertThat(beam.input("AB", "My")).isCloseTo(moment, withinPercentage(1e-4));
    }

    @Test
    void aNodeThatNothingHoldsDoesNotShortenAMember() {
        Model strut = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz'"),
                node("B", 0, 3, ""),
                node("C", 0, 8, "held='ux'", "<node-force of='G' Fz='-100'/>"),
                node("D", 1, 3, ""),
                member("AB", "column", ""),
                member("CB", "column", ""),
                member("BD", "beam", "", FLOOR));
        assertThat(List.of(strut.input("AB", "L"), strut.input("AB", "Lz"), strut.input("CB", "L")))
                .containsOnly(8.0);
        assertThat(strut.inputs("BD", "cantilever")).containsOnly(true);
        assertThat(strut.inputs("BD", "root").get(0)).hasToString("top-flange");

        Model propped = strut.with("x='1.0' z='3.0' ", "x='1.0' z='3.0' held='ux uz'");
        assertThat(List.of(propped.input("AB", "L"), propped.input("CB", "L"), propped.input("AB", "Lz")))
                .containsExactly(3.0, 5.0, 8.0);
        assertThat(propped.with("name='AB'", "name='AB' Lz='2'").input("AB", "Lz"))
                .isEqualTo(2);
    }

    @Test
    void aCantileverInPiecesDeflectsFromItsRoot() {
        Model cantilever = Model.frame(
                "plane='true'",
                node("A", 0, 0, "held='ux uz ry'"),
                node("B", 1, 0, ""),
                node("C", 3, 0, "", "<node-force of='G' Fz='-10'/>"),
                member("AB", "beam", ""),
                member("CB", "beam", ""));
        assertThat(cantilever.inputs("CB", "L")).containsOnly(3.0);
        assertThat(cantilever.input("CB", "w")).isCloseTo(-10e3 * 27e9 / (3 * 210e3 * 8356e4), withinPercentage(0.05));
        assertThat(cantilever.inputs("AB", "root").get(0)).hasToString("built-in");
    }

    @Test
    void aMemberInTensionAndCompressionIsCheckedForBoth() {
        Model bar = Model.beam("<point-load of='G' at='2' Fx='90'/>").with("held='uz'", "held='ux uz'");
        assertThat(bar.inputs("AB", "N")).containsExactly(-30.0, 60.0);
    }

    @ParameterizedTest
    @CsvSource({"20, 0, info.first-order, 2", "20, 40, info.first-order, 1", "300, 0, info.second-order, 2"})
    void alphaCrChoosesTheOrderAndTheWindTheLean(double weight, double wind, String method, int variants) {
        FrameResult frame = Model.portal(weight, wind).check().frames().get(0);
        assertThat(notes(frame.members().get(0))).contains(method);
        assertThat(frame.situations())
                .filteredOn(situation -> situation.loading().isUltimate())
                .hasSize(variants)
                .allMatch(situation -> situation.solution().isSecondOrder() == method.contains("second"));
    }

    @Test
    void aSwayingColumnTakesTheMomentFactorOfItsMode() {
        assertThat(Model.portal(300, 0).inputs("AB", "sway_y")).startsWith(true, true);
        assertThat(Model.portal(20, 0).inputs("AB", "sway_y")).isEmpty();
    }

    @Test
    void noMemberOfAnUnstableFramePasses() {
        assertThat(Model.portal(2000, 0).check().elements()).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.FAIL);
            assertThat(result.checks())
                    .anyMatch(check -> check.id().equals("analysis") && check.status() == Status.FAIL);
        });
    }

    @Test
    void aMemberThatIsNotAnalysedIsNoPass() {
        Element member = Projects.elements(Model.beam(FLOOR).open().project()).get(0);
        assertThat(Checker.check(ElementInput.of(member)).status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Model.beam().member("AB").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Model.beam(FLOOR)
                        .with("name='ULS'", "name='ULS' limitState='frequent'")
                        .member("AB")
                        .status())
                .isEqualTo(Status.NOT_COVERED);
        assertThat(Model.beam(FLOOR)
                        .with("kind='steel' grade='S235'", "kind='concrete' grade='C25/30' E='31000'")
                        .member("AB")
                        .status())
                .isEqualTo(Status.NOT_COVERED);
    }

    @Test
    void aLoadCaseThatNoCombinationTakesIsToldOf() {
        Model forgetful = Model.portal(20, 5).with("<term factor='1' loadCase='W'/>", "");
        assertThat(notes(forgetful.member("AB"))).contains("warning.uncombined");
        assertThat(notes(forgetful
                        .with("plane='true'", "plane='true' generate='true'")
                        .member("AB")))
                .doesNotContain("warning.uncombined");
    }

    @Test
    void loadsHaveTheirDirections() {
        Model rafter = Model.beam("<line-load of='G' qz='-10' axes='global'/>").with("x='6.0' z='0.0'", "x='4' z='3'");
        Map.of("global", 25.0, "projected", 20.0, "local", 31.25)
                .forEach((axes, reaction) -> assertThat(Model.value(
                                rafter.with("'global'", "'" + axes + "'").analysed("G", false),
                                ResultTable.REACTIONS,
                                "B",
                                "Fz"))
                        .isCloseTo(reaction, withinPercentage(1e-7)));
        Model heavy = Model.beam().with("<node id='A'", "<self-weight of='G'/><node id='A'");
        assertThat(Model.value(heavy.analysed("G", false), ResultTable.REACTIONS, "A", "Fz"))
                .isCloseTo(3 * 42.24 * 9.81e-3, withinPercentage(0.05));
        Model warm = Model.beam("<temperature of='G' dT='30' dT_z='20'/>")
                .with("held='uz'", "held='ux uz'")
                .with("ux uz", "ux uz ry");
        assertThat(warm.input("AB", "N")).isCloseTo(-21000 * 53.81 * 12e-6 * 30, withinPercentage(0.05));
        assertThat(warm.input("AB", "My")).isCloseTo(2.1 * 8356 * 12e-6 * 20 / 0.3, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            held='ux uz'   | held='uz'                       | nothing holds node
            held='ux uz'   | held='ux up'                    | A: Node: held = “ux up” cannot be read
            held='ux uz'   | held='ux uz' k_ux='5'           | k_ux is a spring
            held='ux uz'   | held='uz' k_ux='-5'             | k_ux = -5
            x='6.0'        | x='0'                           | stand at one place
            x='6.0'        | x='6' y='1'                     | the frame is plane
            end='B'        | end='Z'                         | end = “Z” cannot be read
            end='B'        | end='B' free_start='ux' free_end='ux' | releases of member AB
            qz='-10'       | qy='-10'                        | out of the plane
            qz='-10'       | qz='-10' to='7'                 | to = 7 m, but the member is 6 m long
            qz='-10'       | qz='-10' from='4' to='2'        | It runs from 4 m to 2 m
            qz='-10'       | qz='ten'                        | qz = “ten” cannot be read
            of='G' qz      | qz                              | belongs to no load case
            name='AB'      | name='AB' My='5'                | My comes from the frame
            name='B'       | name='A'                        | a name of its own
            section='beam' | section='any-beam'              | This is a family
            """)
    void wrongInputIsNamedAndIsNoPass(String old, String other, String message) {
        Model wrong = Model.beam(FLOOR).with(old, other);
        assertThat(wrong.errors()).anyMatch(error -> error.contains(message));
        assertThat(wrong.member("AB").status()).isNotEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 150, 2500})
    void aDesignedFramePassesItsCheck(double weight) {
        OpenedFile file =
                Model.portal(weight, 15).with("section='", "section='any-").open();
        Results designed = Results.design(file);
        assertThat(designed.status()).isEqualTo(Status.PASS);
        assertThat(designed.problems()).isEmpty();
        assertThat(Results.chosen(designed.elements().get(0)).in(Language.EN))
                .startsWith("section = HEB")
                .isEqualTo(Results.chosen(designed.elements().get(2)).in(Language.EN));
        designed.applyTo(file.project());
        Results checked = Results.check(file);
        assertThat(checked.elements())
                .extracting(ElementResult::utilisation)
                .isEqualTo(designed.elements().stream()
                        .map(ElementResult::utilisation)
                        .toList());
        assertThat(checked.elements()).anyMatch(result -> result.utilisation().orElseThrow() > 0.7);
    }

    @Test
    void resizingSavesSteelAndDropsWhatWasStatedForTheOldSize() throws IOException {
        OpenedFile file = Model.example("office-frame").open();
        assertThat(Results.design(file).frames().get(0).massBefore()).isEmpty();
        Results resized = Results.design(file, true);
        FrameResult frame = resized.frames().get(0);
        double after = frame.analysis().orElseThrow().model().mass();
        assertThat(after).isLessThan(frame.massBefore().orElseThrow());
        resized.applyTo(file.project());
        Results checked = Results.check(file);
        assertThat(checked.status()).isEqualTo(Status.PASS);
        assertThat(checked.frames().get(0).analysis().orElseThrow().model().mass())
                .isEqualTo(after);
    }
}
