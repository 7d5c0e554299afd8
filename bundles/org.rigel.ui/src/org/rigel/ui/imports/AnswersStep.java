package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.engine.column.Column;
import org.rigel.exchange.saf.Input;
import org.rigel.exchange.saf.Question;
import org.rigel.exchange.saf.SafImport;
import org.rigel.model.RigelFactory;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;

/** Asks for the inputs that a SAF workbook lacks, and which forces to check under. */
final class AnswersStep extends Step {
    private final Chooser<Boolean> analyses;
    private final Grid<Input> grid;

    /** One that has its answer is asked no more, but keeps its row. */
    private final Map<Input, Question> asked = new LinkedHashMap<>();

    AnswersStep(Composite parent, Choices choices, Runnable changed) {
        super(parent, "answers", choices, changed);
        analyses = new Chooser<>(
                strip(this, 1),
                List.of(false, true),
                anew -> Words.say(anew ? "saf.analyse" : "saf.stored"),
                this::useChosen);
        grid = grid(this, changed);
        grid.wrap();
        grid.setEmptyText(Words.say("saf.complete"));
        grid.setColumns(List.of(
                ListColumn.of(
                        Words.say("saf.object"),
                        130,
                        0,
                        input -> Cell.of(Words.say("saf." + Wordings.idOf(input.kind()), input.owner()))),
                ListColumn.of(Words.say("saf.input"), 150, 1, input -> Cell.of(label(input))),
                editing("saf.answer", 220, 1, this::answer),
                ListColumn.of(
                        Words.say("saf.why"),
                        260,
                        4,
                        input -> question(input)
                                .map(question -> Cell.of(question.why()))
                                .orElse(Cell.of(""))
                                .in(Palette.MUTED))));
    }

    private void useChosen() {
        choices.analyses = analyses.value();
        changed.run();
    }

    @Override
    boolean isNeeded(Preview preview) {
        return preview.saf.isPresent();
    }

    @Override
    void show(Preview preview) {
        Controls.include(
                analyses.control().getParent(),
                preview.saf.filter(SafImport::hasResults).isPresent());
        analyses.choose(choices.analyses);
        preview.saf.ifPresent(read -> read.questions().forEach(question -> asked.put(question.input(), question)));
        grid.setRows(Stream.concat(asked.keySet().stream(), choices.answers.keySet().stream())
                .distinct()
                .toList());
    }

    private Optional<Question> question(Input input) {
        return Optional.ofNullable(asked.get(input));
    }

    private static Optional<Column> column(Input input) {
        return Codes.installed().frameMemberType().stream()
                .flatMap(type -> type.columns().stream())
                .filter(column -> column.attribute().getName().equals(input.name()))
                .findFirst();
    }

    private static String label(Input input) {
        return column(input)
                .flatMap(column ->
                        Codes.installed().frameMemberType().orElseThrow().label(column.symbol()))
                .or(() -> Words.MESSAGES.first("saf.input." + input.name()))
                .map(Wordings::shown)
                .orElse(input.name());
    }

    private static String meaning(Input input, String word) {
        Optional<Text> meaning = column(input)
                .flatMap(column ->
                        Codes.installed().frameMemberType().orElseThrow().meaning(column.symbol(), word));
        try {
            return (input.kind() == Input.Kind.LOADING
                            ? Optional.ofNullable(Combinations.rule(RigelFactory.eINSTANCE.createProject())
                                    .categories()
                                    .get(word))
                            : meaning)
                    .map(Wordings::shown)
                    .orElse(word);
        } catch (CombinationException noRule) {
            return word;
        }
    }

    private Editable answer(Input input) {
        String answer = choices.answers.getOrDefault(input, "");
        String assumed = question(input).map(Question::assumed).orElse("");
        List<String> words = question(input).map(Question::choices).orElse(List.of(answer));
        List<Editable.Option> options = new ArrayList<>();
        words.forEach(word -> options.add(new Editable.Option(meaning(input, word), word)));
        options.add(new Editable.Option(Words.say("saf.no-answer"), ""));
        return new Offer(
                label(input),
                answer,
                assumed.isEmpty() ? Words.say("names.choose") : Words.say("saf.assumed", meaning(input, assumed)),
                answer.isEmpty() && assumed.isEmpty(),
                () -> options,
                text -> choices.answers.put(input, text));
    }
}
