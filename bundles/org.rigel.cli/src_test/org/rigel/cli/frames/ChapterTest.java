package org.rigel.cli.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.frames.template.Template;
import org.rigel.model.Element;
import org.rigel.model.Freedom;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;
import org.rigel.report.Depth;
import org.rigel.report.Report;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;

class ChapterTest {
    @Test
    void theChapterHasTheLoadsTheMethodAndReactionsThatAddUp() {
        List<String> lines = report(Samples.built(Template.PORTAL), Language.EN);

        assertThat(lines)
                .contains(
                        "Frame: Portal frame",
                        "Distributed load | Axes: global, per projected length; qz = −6 kN/m | R1, R2")
                .contains("Sum of the reactions | 0 | 108 | ", "Sum of the loads | 0 | −108 | ")
                .anyMatch(line -> line.contains("α_cr") && line.contains("5.2.1"))
                .anyMatch(line -> line.startsWith("Bending moment My, kN·m: envelope"))
                .anyMatch(line -> line.startsWith("Buckling shape"))
                .anyMatch(line -> line.startsWith("Mass of the steel members"));
    }

    @Test
    void aMemberShowsItsGoverningCasesAloneAndWhatWasAssumed() {
        Project project = Samples.built(Template.PORTAL);
        Element column = Projects.elements(project).get(0);
        column.eUnset(column.eClass().getEStructuralFeature("Lz"));
        ElementResult result = Samples.checked(project).members().get(0);

        List<String> lines =
                lines(new Report(Style.of(Language.EN), Depth.FULL).of(result).blocks());

        assertThat(result.input().caseCount()).isGreaterThan(30);
        assertThat(lines)
                .filteredOn(line -> line.matches("[US]LS\\d+.* \\| .*"))
                .hasSizeBetween(1, 24);
        assertThat(lines).anyMatch(line -> line.endsWith("6 m assumed from the frame"));
    }

    @Test
    void aMechanismAndEveryExampleHaveTheirChapter() {
        Project loose = Samples.built(Template.BEAM);
        Projects.frames(loose).get(0).getNodes().get(0).getHeld().remove(Freedom.UX);

        assertThat(report(loose, Language.EN)).anyMatch(line -> line.contains("could not be analysed"));
        assertThat(Codes.installed().all().stream().flatMap(code -> code.models().stream()))
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(
                        model -> assertThat(report(model.read(), Language.UK)).contains("Реакції опор"));
    }

    private static List<String> report(Project project, Language language) {
        Results results = Results.check(new OpenedFile(project, List.of()));
        Document document = new Report(Style.of(language), Depth.GOVERNING).of(project, results, "", LocalDate.EPOCH);
        return lines(document.blocks().stream()
                .filter(block ->
                        block instanceof Block.Section section && section.id().startsWith("frame"))
                .toList());
    }

    private static List<String> lines(List<Block> blocks) {
        List<String> lines = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Section section) {
                lines.add(section.title());
                lines.addAll(lines(section.body().get()));
            } else if (block instanceof Block.Table table) {
                table.rows()
                        .forEach(row -> lines.add(row.stream().map(Inline::text).collect(Collectors.joining(" | "))));
            } else if (block instanceof Block.Notes notes) {
                notes.items().forEach(item -> lines.add(item.text()));
            } else if (block instanceof Block.Paragraph paragraph) {
                lines.add(paragraph.text().text());
            } else if (block instanceof Block.Figure figure) {
                lines.add(figure.title());
            }
        }
        return lines;
    }
}
