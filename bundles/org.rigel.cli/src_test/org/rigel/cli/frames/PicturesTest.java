package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.UnitSystem;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.Sketch;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;
import org.rigel.frames.picture.Camera;
import org.rigel.frames.picture.Force;
import org.rigel.frames.picture.FramePicture;
import org.rigel.frames.picture.Framing;
import org.rigel.frames.picture.Marks;
import org.rigel.frames.picture.Pick;
import org.rigel.frames.picture.Tabulation;
import org.rigel.frames.template.Template;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;

class PicturesTest {
    private static final Style ENGLISH = Style.of(Language.EN);

    @Test
    void noTextOverlapsAnotherOrLeavesThePaper() {
        Samples.all().forEach((name, project) -> {
            FrameResult result = Samples.checked(project);
            FrameInput input = result.input();
            Situation first = result.situations().get(0);
            List<FramePicture> pictures = new ArrayList<>(List.of(
                    FramePicture.scheme(input),
                    FramePicture.utilisation(result),
                    FramePicture.loads(input, first.loading()),
                    FramePicture.deflection(input, first),
                    FramePicture.buckling(input, first),
                    FramePicture.reactions(input, first)));
            Stream.of(Force.values()).forEach(force -> pictures.add(FramePicture.forces(input, force, List.of(first))));
            for (FramePicture picture : pictures) {
                for (Camera camera : List.of(Camera.FRONT, Camera.AXONOMETRIC)) {
                    Scene scene = picture.scene(camera, Sketch.WIDE, Style.of(Language.UK), Marks.names(true, true));
                    assertThat(scene.overlaps()).as(name).isEmpty();
                }
            }
        });
    }

    /** Two spans of 6 m under 9 kN/m: ql²/8 over the support, and 9/128 ql² in each span. */
    @Test
    void aMomentIsWrittenAtItsPeaksOnTheStretchedSide() throws FrameException {
        Project beam = Samples.built(Template.BEAM, "spans=6 6");
        FramePicture picture = FramePicture.forces(Samples.input(beam), Force.MY, List.of(Samples.under(beam, "Q1")));
        Framing framing = Framing.whole(Camera.FRONT, 160, 80);
        double axis = picture.place(framing, Pick.node(0)).y();

        List<Shape.Text> texts = picture.scene(framing, ENGLISH, Marks.NONE).texts();

        assertThat(texts)
                .filteredOn(text -> text.text().equals("22.78"))
                .hasSize(2)
                .allMatch(text -> text.at().y() < axis);
        assertThat(texts)
                .filteredOn(text -> text.text().equals("−40.5"))
                .isNotEmpty()
                .allMatch(text -> text.at().y() > axis);
        assertThat(picture.caption(Style.of(Language.EN, UnitSystem.TONNE_FORCE))
                        .in(Language.EN))
                .contains("tf·m", "−4.13");
    }

    @Test
    void aVerdictDoesNotRestOnColour() {
        FrameResult weak = Samples.checked(Samples.built(Template.BEAM, "beam=IPE160"));

        Scene scene = FramePicture.utilisation(weak).scene(Camera.FRONT, Sketch.WIDE, ENGLISH, Marks.NONE);

        assertThat(scene.texts())
                .filteredOn(text -> text.text().matches("✗ \\d+\\.\\d\\d"))
                .hasSize(3);
    }

    @Test
    void aPartIsPickedWhereItIsDrawnAndStaysUnderThePointerInAZoom() {
        FramePicture picture = FramePicture.scheme(Samples.input(Samples.built(Template.PORTAL, "spans=12 15")));
        Random random = new Random(7);
        for (int trial = 0; trial < 50; trial++) {
            Framing framing =
                    Framing.whole(new Camera(random.nextDouble(-60, 60), random.nextDouble(-50, 50)), 200, 140);
            Pick pick = new Pick(random.nextBoolean(), random.nextInt(7));
            Point place = picture.place(framing, pick);
            Framing closer = framing.zoomed(random.nextDouble(1, 20), place);

            assertThat(picture.place(closer, pick).distance(place)).isCloseTo(0, within(1e-6));
            assertThat(picture.pick(closer, place)).contains(pick);
            assertThat(picture.pick(framing, new Point(1, 139))).isEmpty();
        }
    }

    @Test
    void aFrameThatCannotBeAnalysedIsStillDrawn() {
        Project project = Samples.built(Template.PORTAL);
        Projects.elements(project).get(0).getPlacement().setStart(null);
        FrameResult result = Samples.checked(project);

        assertThat(FramePicture.loads(result.input(), result.input().loadings().get(0))
                        .scene(Camera.FRONT, 160, ENGLISH, Marks.NONE)
                        .texts())
                .anyMatch(text -> text.text().equals("2.5 kN/m"));
        assertThat(FramePicture.utilisation(result).caption(ENGLISH).in(Language.EN))
                .endsWith("0 of 4");
    }

    @Test
    void aLargeFrameGetsFewLabelsAndAZoomDropsWhatIsOffThePaper() {
        FrameInput input = Samples.input(Samples.built(
                Template.STOREYS,
                "spans=" + "6 ".repeat(12),
                "storeys=" + "4 ".repeat(11),
                "frames=13",
                "wind=0",
                "floor_imposed=0"));
        Framing whole = Framing.whole(Camera.AXONOMETRIC, 300, 200);
        Scene scene = FramePicture.scheme(input).scene(whole, ENGLISH, Marks.names(true, true));

        assertThat(input.members()).hasSizeGreaterThan(5000);
        assertThat(scene.texts()).hasSizeLessThan(500);
        assertThat(FramePicture.scheme(input)
                        .draft(whole.zoomed(20, new Point(150, 100)), ENGLISH)
                        .shapes())
                .hasSizeLessThan(1000);
    }

    @Test
    void theExtremesOfATableAreThoseOfItsSituations() {
        FrameResult result = Samples.checked(Samples.built(Template.PORTAL));
        Tabulation extremes = Tabulation.extremes(ResultTable.MEMBERS, result.input(), result.situations());

        double least = result.situations().stream()
                .mapToDouble(each -> each.solution().bar(0).my().extremes().least())
                .min()
                .orElseThrow();

        assertThat(extremes.title(3, ENGLISH)).isEqualTo("My, kN·m");
        assertThat(extremes.lines().stream()
                        .filter(line -> line.part().equals(Optional.of(Pick.member(0))))
                        .mapToDouble(line -> line.values()[3])
                        .min()
                        .orElseThrow())
                .isCloseTo(least, within(1.0));
    }
}
