package org.rigel.code.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.S1;
import static org.rigel.code.precast.PrecastSymbols.S2;
import static org.rigel.testkit.Trial.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.code.precast.model.PrecastGirder;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Checker;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Takeoff;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import org.rigel.testkit.Trial;

class DesignTest {
    private static final String TABLE = """
            name,type,B_total,L_total,storeys,H_storey,R0,g_floor,v_long,v_short,S0,concrete,steel,steel_col,gamma_n
            Shed,precast-building,20,33,3,3.6,200,0.8,7,2,1.55,C30/35,A500,A240,1.1
            """;

    /** The search settles one choice after another; trying every combination in the stated order must agree. */
    @Test
    void theSearchFindsTheFirstCombinationThatPasses() {
        Random random = new Random(5);
        for (int round = 0; round < 4; round++) {
            String given = Samples.OPEN_GIRDER + "b=300; h=700; cages=2; bar_top=12; bar_loop=16; v_d="
                    + (6 + random.nextInt(9));
            Trial designed = design("precast-girder", given);
            ElementInput open = Trial.check("precast-girder", given).result().input();
            Choice first = everyCombination()
                    .filter(choice -> Checker.check(open.with(choice)).status() == Status.PASS)
                    .findFirst()
                    .orElseThrow();
            assertThat(designed.result().input().choice().values()).isEqualTo(first.values());
        }
    }

    private static Stream<Choice> everyCombination() {
        int[][] pairs = {
            {20, 20}, {22, 20}, {22, 22}, {25, 20}, {25, 22}, {28, 20}, {25, 25}, {28, 22}, {28, 25}, {32, 20}
        };
        return Stream.of(pairs)
                .map(pair -> Choice.NONE.with(BAR1, pair[0]).with(BAR2, pair[1]))
                .flatMap(choice -> IntStream.of(6, 8, 10, 12, 14).mapToObj(bar -> choice.with(BAR_W, bar)))
                .flatMap(choice -> IntStream.rangeClosed(0, 8).mapToObj(i -> choice.with(S1, 300 - 25 * i)))
                .flatMap(choice -> IntStream.rangeClosed(0, 16).mapToObj(i -> choice.with(S2, 500 - 25 * i)));
    }

    @Test
    void aDesignPassesInEveryLoadCase() {
        Trial both = design("precast-girder", Samples.OPEN_GIRDER + "case=light; v_d=4", "case=heavy; v_d=16");
        Trial heavy = design("precast-girder", Samples.OPEN_GIRDER + "v_d=16");
        assertThat(both.result().input().choice().values())
                .isEqualTo(heavy.result().input().choice().values());
        assertThat(both.value("bar2_length")).isEqualTo(heavy.value("bar2_length"));
        assertThat(both.value("m_steel")).isEqualTo(heavy.value("m_steel"));
        assertThat(both.result().takeoff().stream().map(Takeoff::mass))
                .containsExactlyElementsOf(
                        heavy.result().takeoff().stream().map(Takeoff::mass).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            precast-girder         | bar2=20          | bar2
            precast-girder         | bar2_length=3000 | bar2_length
            precast-ribbed-slab    | b_top=120        | b_top
            precast-column         | hc=400           | hc
            precast-pad-foundation | h1=450           | h1
            precast-pad-foundation | h3=300; a3=1000  | h3
            """)
    void aDesignDoesNotMendWrongInput(String type, String changes, String column) {
        assertThat(design(type, open(type) + changes).problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            precast-girder         | steel=B500             | NOT_COVERED
            precast-girder         | span=12; v_d=100       | FAIL
            precast-column         | bc=200                 | NOT_COVERED
            precast-column         | H_storey=12; k_l0=2.5  | FAIL
            precast-pad-foundation | steel=A240; a=700      | NOT_COVERED
            precast-pad-foundation | a=700                  | FAIL
            precast-pad-foundation | R0=50; depth=3         | FAIL
            """)
    void whatCannotBeDesignedDoesNotPass(String type, String changes, Status status) {
        Trial trial = design(type, open(type) + changes);
        assertThat(trial.status()).isEqualTo(status);
        assertThat(trial.checks().equals(List.of("design"))).isEqualTo(status == Status.FAIL);
    }

    private static String open(String type) {
        return switch (type) {
            case "precast-girder" -> Samples.OPEN_GIRDER;
            case "precast-column" -> Samples.OPEN_COLUMN;
            case "precast-pad-foundation" -> Samples.OPEN_PAD;
            default -> Samples.OPEN_SLAB;
        };
    }

    @Test
    void aBuildingNamesTheMemberWithNoDesign() {
        Trial trial = Samples.building("R0=50; depth=3");
        assertThat(trial.checks()).containsExactly("design");
        assertThat(trial.note("reason.no-member")).startsWith("Foundation");
        assertThat(trial.result().parts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"14.4, 3, 1200, 0", "14, 2, 1400, 0", "13, 2, 1300, 0", "20, 3, 1200, 667"})
    void theLayoutTakesTheLargerCountOnATie(double width, double spans, double slab, double infill) {
        Trial trial = Samples.building("B_total=" + width);
        assertThat(List.of(trial.value("n_spans"), trial.value("B1"), trial.value("infill")))
                .containsExactly(spans, slab, infill);
    }

    @Test
    void theWrittenMembersCheckAsTheBuildingDid() {
        OpenedFile file = OpenedFile.table(TABLE, "shed.csv");
        Results.design(file).applyTo(file.project());
        List<ElementResult> results = Results.check(OpenedFile.read(ModelFile.content(file.project()), "shed.rigel"))
                .elements();

        assertThat(results)
                .extracting(result -> result.input().name())
                .containsExactly("Shed", "Shed П1", "Shed Р1", "Shed К1", "Shed Ф1");
        Map<String, CheckResult> ofBuilding =
                results.get(0).checks().stream().collect(Collectors.toMap(CheckResult::id, check -> check));
        for (Member member : Member.values()) {
            ElementResult result = results.get(member.ordinal() + 1);
            assertThat(result.status()).isEqualTo(Status.PASS);
            assertThat(result.checks())
                    .allSatisfy(check -> assertThat(check.utilisation().orElse(-1))
                            .isCloseTo(
                                    Objects.requireNonNull(ofBuilding.get(member.id() + "-" + check.id()))
                                            .utilisation()
                                            .orElse(-1),
                                    within(1e-9)));
        }
    }

    @Test
    void aMemberOutOfScopeStaysOpenInTheModel() {
        OpenedFile file =
                OpenedFile.table("name,type,concrete,steel,H_storey,N\nC,precast-column,C40/50,A400,4,900", "c.csv");
        byte[] before = ModelFile.content(file.project());
        Results.design(file).applyTo(file.project());
        assertThat(ModelFile.content(file.project())).isEqualTo(before);
    }

    @Test
    void aSecondDesignKeepsWhatTheUserEdited() {
        OpenedFile file = OpenedFile.table(TABLE, "shed.csv");
        Results.design(file).applyTo(file.project());
        PrecastGirder edited = (PrecastGirder) Projects.elements(file.project()).get(2);
        edited.setH(1000.0);
        for (int i = 0; i < 2; i++) {
            Results.design(file).applyTo(file.project());
        }
        assertThat(edited.getH()).isEqualTo(1000);
        assertThat(Projects.elements(file.project()))
                .extracting(Projects::name)
                .hasSize(6)
                .contains("Shed Р1", "Shed Р1 (2)");
    }
}
