package org.rigel.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Language;
import org.rigel.drawing.sheet.TitleBlock;
import org.rigel.model.Project;

/**
 * The properties of a project that title blocks show, copied out of the model. One that is not set is empty.
 *
 * @noreference It is no part of the API.
 */
public record TitleFields(
        String title,
        String designation,
        String site,
        String organisation,
        String author,
        String checker,
        String stage,
        String date) {
    public static final TitleFields NONE = new TitleFields("", "", "", "", "", "", "", "");

    /** Call it on the thread that edits the model. */
    public static TitleFields of(Project project) {
        return new TitleFields(
                orEmpty(project.getTitle()),
                orEmpty(project.getDesignation()),
                orEmpty(project.getSite()),
                orEmpty(project.getOrganisation()),
                orEmpty(project.getAuthor()),
                orEmpty(project.getChecker()),
                orEmpty(project.getStage()),
                orEmpty(project.getDate()));
    }

    private static String orEmpty(@Nullable String field) {
        return field == null ? "" : field.strip();
    }

    TitleBlock block(String element, Language language) {
        UnaryOperator<String> word =
                key -> Wordings.MESSAGES.text("title-block." + key).in(language);
        return new TitleBlock(
                new TitleBlock.Labels(
                        word.apply("change"),
                        word.apply("count"),
                        word.apply("changed-sheet"),
                        word.apply("document"),
                        word.apply("signature"),
                        word.apply("date"),
                        word.apply("stage"),
                        word.apply("sheet"),
                        word.apply("sheets")),
                designation,
                site,
                Stream.of(title, element)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(". ")),
                element,
                stage,
                organisation,
                List.of(
                        new TitleBlock.Signer(word.apply("author"), author, author.isEmpty() ? "" : date),
                        new TitleBlock.Signer(word.apply("checker"), checker, ""),
                        new TitleBlock.Signer("", "", ""),
                        new TitleBlock.Signer("", "", ""),
                        new TitleBlock.Signer(word.apply("inspector"), "", ""),
                        new TitleBlock.Signer(word.apply("approver"), "", "")));
    }
}
