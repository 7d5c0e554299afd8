package org.rigel.ui.dialog;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rigel.drawing.Scene;
import org.rigel.engine.Checker;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Branches;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Examples;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Parts;

/** Chooses the type and the name of a new element, and shows the example that it starts from. */
public final class ElementWizard extends Dialogue {
    /** A new element is a copy of the starter, under this name. */
    public record Chosen(Element starter, String name) {}

    private final Set<String> taken;
    private final org.eclipse.swt.widgets.Text search;
    private final org.eclipse.swt.widgets.Text name;
    private final Listing<Object> list;
    private final Page preview;
    private final Button add;
    private final Latest drawing;
    private Optional<Element> starter = Optional.empty();
    private String offeredName = "";

    private record Sample(Element starter, Optional<Scene> sketch) {}

    public ElementWizard(Optional<ElementType> first, Set<String> taken) {
        super(Wordings.say("edit.add-element"), 2);
        this.taken = taken;
        search = Controls.search(body, this::filter);
        preview = new Page(body, SWT.BORDER | SWT.V_SCROLL, 10, 10);
        GridDataFactory.fillDefaults().span(1, 2).hint(400, 10).applyTo(preview);
        list = Controls.filling(new Listing<>(body, SWT.BORDER));
        drawing = new Latest(preview);
        Composite naming = Controls.strip(body, 2);
        ((GridData) naming.getLayoutData()).horizontalSpan = 2;
        Controls.label(naming, Wordings.say("property.name"));
        name = Controls.field(naming, "", this::validate);
        add = addButtons(Wordings.say("add"));
        list.wrap();
        list.setColumns(List.of(ListColumn.of(
                "",
                100,
                1,
                row -> row instanceof Code code
                        ? Cell.of(code.title()).bold().across(Palette.BAND)
                        : Cell.of(((ElementType) row).title()))));
        list.setBranches(
                new Branches<>(Code.class::isInstance, code -> List.copyOf(types((Code) code)), code -> true), true);
        list.setEmptyText(Wordings.say("search.nothing"));
        list.onSelect(this::selected);
        list.onOpen(row -> accept());
        Controls.steer(search, list);
        filter();
        first.ifPresent(type -> list.select(List.of(type)));
    }

    public Optional<Chosen> open() {
        selected();
        search.setFocus();
        return ask(
                840,
                520,
                () -> starter.map(element -> new Chosen(element, name.getText().strip())));
    }

    @Override
    protected void accept() {
        if (add.isEnabled()) {
            super.accept();
        }
    }

    private List<ElementType> types(Code code) {
        Predicate<String> matching = Wordings.matching(search.getText());
        return code.types().stream()
                .filter(type -> matching.test(
                        Wordings.shown(type.title()) + " " + Wordings.shown(code.title()) + " " + type.id()))
                .toList();
    }

    private void filter() {
        list.setRows(Codes.installed().all().stream()
                .filter(code -> !types(code).isEmpty())
                .<Object>map(code -> code)
                .toList());
        list.select(list.rows().stream()
                .filter(ElementType.class::isInstance)
                .limit(1)
                .toList());
        selected();
    }

    private void selected() {
        starter = Optional.empty();
        validate();
        drawing.forget();
        preview.outdate();
        list.focused()
                .filter(ElementType.class::isInstance)
                .map(ElementType.class::cast)
                .ifPresent(type -> drawing.request(
                        type,
                        () -> {
                            Element sound = Examples.starter(type);
                            return new Sample(
                                    sound,
                                    Checker.check(ElementInput.of(sound))
                                            .sketch(0, Settings.language(), 375 / ScenePainter.PIXELS));
                        },
                        sample -> show(type, sample)));
    }

    private void show(ElementType type, Sample sample) {
        starter = Optional.of(sample.starter());
        if (name.getText().equals(offeredName)) {
            offeredName = Parts.freeName(Projects.name(sample.starter()), new HashSet<>(taken));
            name.setText(offeredName);
        }
        validate();
        preview.show(width -> List.of(
                Piece.paragraph(Wordings.shown(type.title()), Face.HEADING, Palette.INK, width),
                Piece.paragraph(Wordings.shown(type.code().source()), Face.SMALL, Palette.MUTED, width)
                        .padded(0, 4),
                sample.sketch().map(scene -> ScenePainter.piece(scene, width)).orElse(Piece.NOTHING),
                Piece.paragraph(Wordings.say("wizard.starter"), Face.SMALL, Palette.MUTED, width)
                        .padded(0, 4)));
    }

    private void validate() {
        boolean free = !taken.contains(name.getText().strip());
        name.setForeground(free ? null : Palette.BAD);
        name.setToolTipText(free ? "" : Wordings.say("name.taken"));
        add.setEnabled(starter.isPresent() && free && !name.getText().isBlank());
    }
}
