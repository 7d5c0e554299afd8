package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.imports.FrameUpdate;
import org.rigel.exchange.imports.TableImport;
import org.rigel.exchange.saf.SafImport;
import org.rigel.model.ForeignElement;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.edit.Parts;

/** What an import would give under some choices. It is worked out off the UI thread, and changes no model. */
final class Preview {
    final Choices choices;
    final List<Reading> sheets = new ArrayList<>();
    final List<Text> assumptions = new ArrayList<>();
    final Set<String> unknownNames = new TreeSet<>();
    final Set<String> unknownTypes = new TreeSet<>();
    final Map<Reading, Map<TableImport.Spot, List<Problem>>> spots = new IdentityHashMap<>();
    final List<Mapping.Rule> renamings = new ArrayList<>();
    final Set<ElementType> types = new LinkedHashSet<>();
    final Project project;
    final Results results;

    /** Those that the user groups into members; none where a table does it. */
    List<String> finiteElements = List.of();

    Optional<Reading> members = Optional.empty();
    Optional<SafImport> saf = Optional.empty();

    /** Empty for a new model. */
    Optional<List<Text>> changes = Optional.empty();

    private final Function<Project, List<? extends Text>> updating;

    Preview(Tables tables, Choices choices) {
        this.choices = choices;
        if (tables.saf().isPresent()) {
            SafImport.Use use = choices.analyses ? SafImport.Use.ANALYSE_AND_CHECK : SafImport.Use.CHECK;
            SafImport read =
                    SafImport.read(tables.saf().get(), tables.sources().get(0).name(), use, choices.answers);
            saf = Optional.of(read);
            project = read.file().project();
            results = Results.check(read.file());
            for (Grid grid : tables.grids()) {
                Grid placed = new Grid(
                        tables.sources().get(0).name() + ":" + grid.sheet(),
                        grid.sheet(),
                        grid.isHidden(),
                        grid.lines(),
                        grid.delimiter());
                sheets.add(new Reading(placed, Reading.Kind.OTHER, 1, Map.of()));
            }
            updating = model -> FrameUpdate.apply(model, project, choices.takesSettings);
        } else {
            TableImport read = withMembers(tables.sources());
            project = read.project();
            results = Results.check(new OpenedFile(project, read.problems()));
            for (Grid grid : tables.grids()) {
                read.readings().stream().filter(sheet -> sheet.grid() == grid).forEach(sheets::add);
            }
            assumptions.addAll(read.assumptions());
            unknownNames.addAll(read.unknownNames(results.elements()));
            Projects.elements(project).stream()
                    .filter(ForeignElement.class::isInstance)
                    .map(Projects::typeId)
                    .filter(type -> !type.isEmpty())
                    .forEach(unknownTypes::add);
            findRenamings();
            updating = model -> read.update(model, choices.takesSettings);
        }
        results.elements().forEach(result -> result.input().type().ifPresent(types::add));
        Stream.concat(sheets.stream(), members.stream())
                .forEach(sheet -> spots.put(sheet, TableImport.inPlace(sheet, results.problems())));
    }

    /** Tables of forces that come with no table of members get the user's, or at first a member for each finite element. */
    private TableImport withMembers(List<Source> sources) {
        List<Member> rows = choices.members;
        if (rows.isEmpty()) {
            TableImport alone = TableImport.of(sources, choices.mapping);
            if (!Projects.elements(alone.project()).isEmpty()
                    || finiteElementsOf(alone).isEmpty()) {
                return alone;
            }
            rows = finiteElementsOf(alone).stream().map(Member::of).toList();
        }
        Source table = Member.table(rows);
        TableImport read =
                TableImport.of(Stream.concat(sources.stream(), Stream.of(table)).toList(), choices.mapping);
        Predicate<Reading> isOwn = sheet -> sheet.grid() == table.grids().get(0);
        if (finiteElementsOf(read).isEmpty()
                || read.readings().stream()
                        .anyMatch(isOwn.negate().and(sheet -> sheet.kind() == Reading.Kind.ELEMENTS))) {
            return TableImport.of(sources, choices.mapping);
        }
        finiteElements = finiteElementsOf(read);
        members = read.readings().stream().filter(isOwn).findFirst();
        return read;
    }

    private static List<String> finiteElementsOf(TableImport read) {
        return read.suggestedMembers().stream().skip(1).map(row -> row.get(0)).toList();
    }

    /** The rules for sections, grades and types whose names these tables have. */
    private void findRenamings() {
        List<Mapping.Rule> rules = Stream.of(Mapping.Kind.TYPE, Mapping.Kind.SECTION)
                .flatMap(kind -> choices.rules(kind).stream())
                .toList();
        if (!rules.isEmpty()) {
            Set<String> written = Stream.concat(sheets.stream(), members.stream())
                    .filter(sheet -> sheet.kind() == Reading.Kind.ELEMENTS)
                    .flatMap(sheet -> sheet.grid().lines().stream())
                    .flatMap(line -> line.texts().stream())
                    .distinct()
                    .map(Spelling::folded)
                    .collect(Collectors.toSet());
            rules.stream()
                    .filter(rule -> written.contains(Spelling.folded(rule.from())))
                    .forEach(renamings::add);
        }
    }

    boolean hasNamesakesIn(OpenModel model) {
        Set<String> names = model.read(() -> Parts.names(Projects.elements(model.project())));
        return Projects.elements(project).stream().map(Projects::name).anyMatch(names::contains);
    }

    /** Tries it on a copy of the model. */
    Preview against(OpenModel model) {
        changes = Optional.of(isEmpty() ? List.of() : List.<Text>copyOf(update(model.copy())));
        return this;
    }

    List<? extends Text> update(Project model) {
        return updating.apply(model);
    }

    boolean isEmpty() {
        return results.elements().isEmpty();
    }

    boolean hasForces() {
        return sheets.stream().anyMatch(sheet -> sheet.kind() == Reading.Kind.FORCES);
    }

    /** Whether there is nothing to ask, and nothing to tell that the model's own markers will not. */
    boolean isPlain() {
        int ofElements = results.elements().stream()
                .mapToInt(result -> result.problems().size())
                .sum();
        return !isEmpty()
                && saf.isEmpty()
                && toConfirm().isEmpty()
                && results.problems().size() <= ofElements
                && ofFiles().findAny().isEmpty();
    }

    /** All that may have been misread, and that the model will not show. */
    List<Text> toConfirm() {
        List<Text> all = new ArrayList<>(assumptions);
        saf.ifPresent(read ->
                all.add(Words.MESSAGES.text(FrameUpdate.isStored(project) ? "confirm.stored" : "confirm.analysed")));
        for (Mapping.Rule rule : choices.rules(Mapping.Kind.COLUMN)) {
            all.add(Words.MESSAGES.text(
                    rule.to().isEmpty() ? "confirm.left-out" : "confirm.column", rule.from(), rule.to()));
        }
        renamings.forEach(rule -> all.add(Words.MESSAGES.text("confirm.name", rule.from(), rule.to())));
        if (ofFiles().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR)) {
            all.add(Words.MESSAGES.text("confirm.errors"));
        }
        return all;
    }

    private Stream<Problem> ofFiles() {
        return results.problems().stream().filter(problem -> problem.element().isEmpty());
    }
}
