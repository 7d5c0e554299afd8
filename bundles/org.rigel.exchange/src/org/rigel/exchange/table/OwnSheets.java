package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.workbook.Limit;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;

/** The sheets of an export that hold no elements. Each is known by its first heading, whatever its name. */
final class OwnSheets {
    private static final String PROJECT = "#project";
    private static final String NOTES = "#notes";
    private static final String RESULTS = "#result";
    private static final List<EAttribute> TITLE_BLOCK = RigelPackage.Literals.PROJECT.getEAttributes();

    private OwnSheets() {}

    static boolean isResults(Line header) {
        return header.text(0).equals(RESULTS);
    }

    /** Takes the title block, if this is its sheet. False for a sheet that is not one of ours. */
    static boolean read(Grid grid, Project project) {
        String mark = grid.lines().isEmpty() ? "" : grid.lines().get(0).text(0);
        for (Line line : mark.equals(PROJECT) ? grid.lines() : List.<Line>of()) {
            TITLE_BLOCK.stream()
                    .filter(field ->
                            field.getName().equals(line.at(0)) && !line.at(1).isEmpty())
                    .forEach(field -> project.eSet(field, line.at(1)));
        }
        return List.of(PROJECT, NOTES, RESULTS).contains(mark);
    }

    static Optional<NewSheet> titleBlock(Project project, Language language) {
        List<List<Object>> rows = TITLE_BLOCK.stream()
                .filter(project::eIsSet)
                .map(field -> List.of(field.getName(), project.eGet(field)))
                .toList();
        List<NewSheet.Field> fields = List.of(text(PROJECT), text(word("export.value", language)));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new NewSheet(word("export.project", language), fields, rows));
    }

    static NewSheet notes(List<Text> notes, Language language) {
        return new NewSheet(
                word("export.notes", language),
                List.of(text(NOTES)),
                notes.stream().map(note -> List.of(note.in(language))).toList());
    }

    static NewSheet results(List<ElementResult> results, Language language) {
        List<NewSheet.Field> fields = new ArrayList<>();
        fields.add(new NewSheet.Field(RESULTS, NewSheet.Look.TEXT, word("export.as-exported", language), List.of()));
        fields.add(text(word("export.element", language)));
        fields.add(text(word("export.type", language)));
        fields.add(new NewSheet.Field(word("export.utilisation", language), NewSheet.Look.THREE_DECIMALS));
        Stream.of("check", "clause", "case", "reasons", "unchecked", "notes")
                .map(key -> text(word("export." + key, language)))
                .forEach(fields::add);
        Iterable<List<Object>> rows =
                () -> results.stream().map(result -> row(result, language)).iterator();
        return new NewSheet(word("export.results", language), fields, rows);
    }

    private static List<Object> row(ElementResult result, Language language) {
        Optional<CheckResult> governing = result.governing();
        Stream<Object> verdict = Stream.of(
                result.status().in(language),
                result.input().name(),
                result.input().typeId(),
                result.utilisation().isPresent() ? (Object) result.utilisation().getAsDouble() : "",
                governing.map(check -> check.title().in(language)).orElse(""),
                governing.map(check -> check.clause().in(language)).orElse(""),
                governing.map(CheckResult::caseName).orElse(""));
        return Stream.concat(verdict, Remarks.of(result, language).map(OwnSheets::cut))
                .toList();
    }

    private static String cut(String all) {
        return all.length() > Limit.CELL_LENGTH.most() ? all.substring(0, Limit.CELL_LENGTH.most() - 1) + "…" : all;
    }

    private static NewSheet.Field text(String title) {
        return new NewSheet.Field(title, NewSheet.Look.TEXT);
    }

    private static String word(String key, Language language) {
        return Wordings.MESSAGES.text(key).in(language);
    }
}
