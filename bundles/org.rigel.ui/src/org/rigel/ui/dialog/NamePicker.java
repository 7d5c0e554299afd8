package org.rigel.ui.dialog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Columns;
import org.rigel.frames.FrameInput;
import org.rigel.model.Element;
import org.rigel.model.Forming;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Formulas;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.FrameContents;
import org.rigel.workspace.edit.Parts;
import org.rigel.workspace.edit.Transplant;

/** Picks a section, a grade or another name from those of the project and of the code, and shows what each comes to. */
public final class NamePicker extends Dialogue {
    /** A name, or an entry of the project. */
    private record Candidate(String name, Optional<Inputs> entry) {}

    /** Each candidate for a member costs an analysis of its frame, so none is tried above these elements times loadings. */
    private static final int MOST_ANALYSED = 1500;

    private final ElementType type;
    private final Field field;
    private final boolean ofSection;
    private final boolean tries;
    private final List<Candidate> candidates = new ArrayList<>();
    private final org.eclipse.swt.widgets.Text search;
    private final Listing<Candidate> list;
    private final Page facts;
    private final Button choose;
    private final Map<Candidate, ElementResult> tried = new ConcurrentHashMap<>();
    private final Latest trying;

    public NamePicker(ElementType type, Field field) {
        super(
                type.label(field.column().symbol())
                        .map(Wordings::shown)
                        .orElse(field.column().name()),
                2);
        this.type = type;
        this.field = field;
        ofSection = field.column().attribute() == RigelPackage.Literals.SECTION__DESIGNATION;
        tries = field.owner() instanceof Element element
                && Projects.frameOf(element).map(NamePicker::isSmall).orElse(true);
        gather();
        search = Controls.search(body, this::filter);
        facts = new Page(body, SWT.BORDER | SWT.V_SCROLL, 10, 10);
        GridDataFactory.fillDefaults().span(1, 2).hint(310, 10).applyTo(facts);
        list = Controls.filling(new Listing<>(body, SWT.BORDER));
        trying = new Latest(list);
        List<ListColumn<Candidate>> columns =
                new ArrayList<>(List.of(ListColumn.of(Wordings.say("property.name"), 200, 1, this::name)));
        if (ofSection) {
            columns.add(ListColumn.of(
                    Wordings.shown(Unit.of("kg/m")),
                    60,
                    0,
                    candidate -> Cell.of(section(candidate).mass()).toRight()));
        }
        if (tries) {
            columns.add(ListColumn.of(
                    Wordings.say("column.utilisation"),
                    150,
                    0,
                    candidate -> Optional.ofNullable(tried.get(candidate))
                            .map(Cell::of)
                            .orElse(Cell.of(""))));
        }
        list.setColumns(columns);
        list.setEmptyText(Wordings.say("search.nothing"));
        list.onSelect(this::showFacts);
        list.onOpen(candidate -> accept());
        Controls.steer(search, list);
        choose = addButtons(Wordings.say("choose"));
    }

    /** The change that the user chose. */
    public Optional<Runnable> open() {
        filter();
        search.setFocus();
        return ask(860, 470, () -> list.focused().map(candidate -> () -> enter(field, candidate)));
    }

    private static boolean isSmall(Frame frame) {
        int elements = Projects.elements(Parts.projectOf(frame)).size();
        return elements <= MOST_ANALYSED
                && elements * FrameInput.of(frame).loadings().size() <= MOST_ANALYSED;
    }

    private void gather() {
        Project project = Parts.projectOf(field.owner());
        field.column()
                .reference()
                .filter(reference -> field.owner() instanceof Element)
                .ifPresent(reference -> {
                    String kind = Columns.declared(reference).getOrDefault("kind", "steel");
                    Stream<? extends Inputs> entries = ofSection
                            ? project.getSections().stream()
                            : project.getMaterials().stream()
                                    .filter(material ->
                                            material.getKind().getLiteral().equals(kind));
                    entries.forEach(entry ->
                            candidates.add(new Candidate(Parts.title(entry, Settings.language()), Optional.of(entry))));
                });
        type.calculation().suggestions(field.column().symbol()).stream()
                .distinct()
                .forEach(name -> candidates.add(new Candidate(name, Optional.empty())));
    }

    private static void enter(Field target, Candidate candidate) {
        candidate.entry().ifPresentOrElse(target::refer, () -> target.pick(candidate.name()));
    }

    private Cell name(Candidate candidate) {
        Cell cell = Cell.of(type.meaning(field.column().symbol(), candidate.name())
                .map(Wordings::shown)
                .orElse(candidate.name()));
        return candidate.entry().isPresent() ? cell.with(Icon.MODEL).bold() : cell;
    }

    private SectionFacts section(Candidate candidate) {
        boolean hot = field.entry()
                .filter(entry -> entry instanceof Section section && section.getForming() == Forming.HOT)
                .isPresent();
        return candidate
                .entry()
                .map(entry -> SectionFacts.of((Section) entry))
                .orElseGet(() -> SectionFacts.named(candidate.name(), hot));
    }

    private void filter() {
        Predicate<String> matching = Wordings.matching(search.getText());
        List<Candidate> rows = candidates.stream()
                .filter(candidate ->
                        matching.test(candidate.name() + " " + name(candidate).text()))
                .toList();
        list.setRows(rows);
        String present = field.text(Settings.style());
        list.select(Stream.concat(
                        rows.stream()
                                .filter(row -> search.getText().isEmpty()
                                        && (row.entry().isPresent()
                                                ? row.entry().equals(field.entry())
                                                : row.name().equals(present))),
                        rows.stream())
                .limit(1)
                .toList());
        showFacts();
    }

    private void showFacts() {
        Optional<Candidate> chosen = list.focused();
        choose.setEnabled(chosen.isPresent());
        facts.show(width -> chosen.map(
                        candidate -> ofSection ? section(candidate).pieces(width) : takenValues(candidate, width))
                .orElse(List.of()));
        tryMore();
    }

    /** Checks the element with a few more candidates, the selected one first. The model does not change while this is open. */
    private void tryMore() {
        List<Candidate> rows = list.rows();
        int start = Math.max(0, list.focused().map(rows::indexOf).orElse(0) - 12);
        List<Candidate> next = Stream.concat(
                        list.focused().stream(), Stream.concat(rows.stream().skip(start), rows.stream()))
                .filter(row -> !tried.containsKey(row))
                .limit(12)
                .toList();
        if (tries && field.owner() instanceof Element element && !next.isEmpty()) {
            Map<Candidate, Supplier<ElementResult>> trials = new HashMap<>();
            next.forEach(candidate -> trials.put(candidate, trial(element, candidate)));
            trying.request(
                    next,
                    () -> {
                        trials.forEach((candidate, trial) -> tried.put(candidate, trial.get()));
                        return next;
                    },
                    done -> {
                        list.redraw();
                        showFacts();
                    });
        }
    }

    /** A member's size changes its forces, so its whole frame is analysed with the candidate. */
    private Supplier<ElementResult> trial(Element element, Candidate candidate) {
        Element copy = FrameContents.isMember(element) ? withModel(element) : alone(element);
        int row = element.getCases().indexOf(field.row());
        enter(
                new Field(copy, row < 0 ? null : copy.getCases().get(row), field.column()),
                new Candidate(candidate.name(), candidate.entry().map(EcoreUtil::copy)));
        Optional<CheckedFrame.Reading> frame = Projects.frameOf(copy).map(CheckedFrame.Reading::of);
        ElementInput input = ElementInput.of(copy);
        return () -> frame.flatMap(reading -> reading.checked().result(copy)).orElseGet(() -> Checker.check(input));
    }

    private static Element alone(Element element) {
        Project alone = RigelFactory.eINSTANCE.createProject();
        return (Element) new Transplant(alone).add(List.of(element), alone).get(0);
    }

    private static Element withModel(Element member) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copier.copy(Parts.projectOf(member));
        copier.copyReferences();
        return (Element) copier.get(member);
    }

    /** The values that the code looks up by this name, such as the strengths of a grade. */
    private List<Piece> takenValues(Candidate candidate, int width) {
        List<Piece> pieces =
                new ArrayList<>(List.of(Piece.paragraph(name(candidate).text(), Face.HEADING, Palette.INK, width)));
        Optional.ofNullable(tried.get(candidate)).stream()
                .flatMap(result -> result.explain(0).stream())
                .flatMap(check -> check.steps().stream())
                .filter(step -> step.operands().containsKey(field.column().symbol()) && step.result() instanceof Double)
                .forEach(step -> step.symbol().ifPresent(symbol -> {
                    pieces.add(Piece.gap(0, 8));
                    pieces.add(Piece.paragraph(
                            type.label(symbol).map(Wordings::shown).orElse("") + " · " + Wordings.shown(step.clause()),
                            Face.SMALL,
                            Palette.MUTED,
                            width));
                    pieces.add(Formulas.of(Typeset.row(
                            symbol.printed(),
                            new Typeset.Sign("=", true),
                            symbol.print(step.result(), Settings.style()))));
                }));
        Optional.ofNullable(tried.get(candidate)).stream()
                .flatMap(result -> result.problems().stream())
                .forEach(problem ->
                        pieces.add(Piece.paragraph(Wordings.shown(problem.message()), Face.PLAIN, Palette.BAD, width)
                                .padded(0, 6)));
        return pieces;
    }
}
