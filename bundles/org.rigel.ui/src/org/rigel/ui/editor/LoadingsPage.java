package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.model.Action;
import org.rigel.model.Combination;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Loading;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Term;
import org.rigel.model.project.Projects;
import org.rigel.ui.dialog.GenerateDialog;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Figures;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Parts;

/** The load cases of a model, above the factors of its combinations. */
public final class LoadingsPage extends SashForm {
    private final Focus focus;
    private final Project project;
    private final Grid<LoadCase> cases;
    private final Grid<Combination> combinations;
    private long shownEdits = -1;

    LoadingsPage(Composite parent, Focus focus) {
        super(parent, SWT.VERTICAL);
        this.focus = focus;
        project = focus.model().project();
        cases = panel("loadings.cases", this::addCase, strip -> {});
        combinations = panel(
                "loadings.combinations",
                this::addCombination,
                strip -> Controls.button(strip, SWT.PUSH, Wordings.say("loadings.generate"), this::generate));
        cases.setColumns(List.of(
                column(RigelPackage.Literals.IDENTIFIED__NAME, 110, List.of()),
                column(RigelPackage.Literals.LOAD_CASE__ACTION, 170, options(Action.VALUES, Combinations::meaning)),
                column(RigelPackage.Literals.LOAD_CASE__CATEGORY, 190, categories()),
                column(RigelPackage.Literals.LOAD_CASE__EXCLUSIVE, 110, List.of()),
                column(RigelPackage.Literals.LOAD_CASE__TOGETHER, 110, List.of())));
        Session.follow(this, this::refresh);
    }

    public Grid<LoadCase> cases() {
        return cases;
    }

    public Grid<Combination> combinations() {
        return combinations;
    }

    private <T extends Loading> Grid<T> panel(String key, Supplier<T> adding, Consumer<Composite> more) {
        Composite panel = Controls.tight(new Composite(this, SWT.NONE), 1);
        Composite strip = Controls.strip(panel, 4);
        Grid<T> grid = Controls.filling(Grid.sheet(panel, focus.model()));
        Controls.across(Controls.label(strip, Wordings.say(key))).setFont(Face.BOLD.font());
        more.accept(strip);
        Controls.button(strip, SWT.PUSH, Wordings.say("add"), () -> focus.edit("add", adding::get));
        Controls.button(strip, SWT.PUSH, Wordings.say("do.delete"), () -> Edits.delete(focus, grid.selection()));
        grid.growBy(adding);
        grid.setEmptyText(Wordings.say(key + ".empty"));
        Controls.contextMenu(grid, ModelCommands::fillGridMenu);
        return grid;
    }

    private void refresh() {
        if (shownEdits != focus.model().edits()) {
            shownEdits = focus.model().edits();
            List<ListColumn<Combination>> columns = new ArrayList<>();
            columns.add(column(RigelPackage.Literals.IDENTIFIED__NAME, 110, List.of()));
            columns.add(column(
                    RigelPackage.Literals.COMBINATION__LIMIT_STATE,
                    240,
                    options(LimitState.VALUES, Combinations::meaning)));
            for (LoadCase loadCase : all(LoadCase.class)) {
                String name = Projects.name(loadCase);
                columns.add(ListColumn.editing(
                        Cell.of(name),
                        name,
                        Math.max(64, Face.PLAIN.width(name) + 16),
                        0,
                        row -> Optional.of(factor(row, loadCase))));
            }
            combinations.setColumns(columns);
            combinations.setRows(all(Combination.class));
            cases.setRows(all(LoadCase.class));
        }
    }

    private <T extends Loading> List<T> all(Class<T> kind) {
        return project.getLoadings().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private LoadCase addCase() {
        return added(RigelFactory.eINSTANCE.createLoadCase(), "LC1");
    }

    private Combination addCombination() {
        return added(RigelFactory.eINSTANCE.createCombination(), "ULS1");
    }

    private <T extends Loading> T added(T loading, String name) {
        loading.setName(Parts.freeName(name, Parts.names(project.getLoadings())));
        project.getLoadings().add(loading);
        return loading;
    }

    private void generate() {
        new GenerateDialog(project, all(LoadCase.class))
                .open()
                .ifPresent(made ->
                        focus.edit("edit.generate", () -> project.getLoadings().addAll(made)));
    }

    private static <T extends Loading> ListColumn<T> column(
            EAttribute attribute, int width, List<Editable.Option> options) {
        String label = Wordings.shown(Combinations.label(attribute));
        String tip = Combinations.help(attribute)
                .map(help -> label + ". " + Wordings.shown(help))
                .orElse(label);
        return ListColumn.editing(
                Cell.of(label),
                tip,
                Math.max(width, Face.PLAIN.width(label) + 16),
                0,
                row -> Optional.of(new AttributeInput(row, attribute, options)));
    }

    private static <E extends Enumerator> List<Editable.Option> options(List<E> words, Function<E, Text> meaning) {
        return words.stream()
                .map(word -> new Editable.Option(Wordings.shown(meaning.apply(word)), word.getLiteral()))
                .toList();
    }

    /** With no rule installed, a category is any text. */
    private List<Editable.Option> categories() {
        try {
            return Combinations.rule(project).categories().entrySet().stream()
                    .map(category -> new Editable.Option(Wordings.shown(category.getValue()), category.getKey()))
                    .toList();
        } catch (CombinationException e) {
            return List.of();
        }
    }

    private static Editable factor(Combination combination, LoadCase loadCase) {
        Supplier<List<Term>> terms = () -> combination.getTerms().stream()
                .filter(term -> term.getLoadCase() == loadCase)
                .toList();
        return Editable.of(
                () -> terms.get().isEmpty()
                        ? ""
                        : Numbers.exact(
                                terms.get().stream()
                                        .mapToDouble(term -> Objects.requireNonNullElse(term.getFactor(), 1.0))
                                        .sum(),
                                Settings.language()),
                text -> {
                    Parts.delete(terms.get());
                    if (!text.isEmpty()) {
                        Term term = RigelFactory.eINSTANCE.createTerm();
                        term.setFactor(Figures.read(text)
                                .orElseThrow(() -> new Editable.Refusal(Wordings.say("field.no-number", text))));
                        term.setLoadCase(loadCase);
                        combination.getTerms().add(term);
                    }
                });
    }
}
