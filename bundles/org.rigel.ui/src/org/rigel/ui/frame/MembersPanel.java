package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.Codes;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameParts;
import org.rigel.frames.template.Template;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Node;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.FieldInput;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Verdicts;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.Parts;

/** The members of a frame, with their nodes, sections and releases. */
public final class MembersPanel extends PartsPanel<Element> {
    MembersPanel(Composite parent, Focus focus) {
        super(parent, focus, "frame.no-members");
    }

    @Override
    List<Element> rows(Frame frame) {
        return FrameInput.membersOf(frame);
    }

    @Override
    List<ListColumn<Element>> columns(Frame frame, List<Element> rows) {
        OpenModel model = focus.model();
        EClass kind = RigelPackage.Literals.BAR;
        List<ListColumn<Element>> columns = new ArrayList<>();
        columns.add(names(Wordings.shown(FrameParts.title(kind)), rows, member -> Verdicts.name(model, member)));
        for (EReference end : List.of(RigelPackage.Literals.BAR__START, RigelPackage.Literals.BAR__END)) {
            columns.add(column(
                    Wordings.say("frame.column." + end.getName()),
                    PartInput.label(kind, end.getName()),
                    nameWidth(frame.getNodes()),
                    member -> LinkInput.node(model, member.getPlacement(), end)));
        }
        columns.add(ofSection("group", 120, (member, field) -> group(field)));
        columns.add(ofSection(
                "section",
                112,
                (member, field) -> new FieldInput(
                        model, Codes.installed().typeOf(member).orElseThrow(), field, () -> false, () -> "")));
        columns.add(ListColumn.of(
                Wordings.say("column.utilisation"),
                120,
                0,
                member -> model.result(member).map(Cell::of).orElse(Cell.of(""))));
        columns.addAll(declared(frame, kind, rows, Element::getPlacement));
        columns.add(problems(Element::getPlacement));
        return columns;
    }

    private ListColumn<Element> ofSection(String id, int width, BiFunction<Element, Field, Editable> input) {
        String heading = Wordings.say("frame.column." + id);
        return ListColumn.editing(
                Cell.of(heading),
                Wordings.say("frame.tip." + id),
                width,
                0,
                member -> Codes.installed()
                        .typeOf(member)
                        .filter(type -> focus.model().holds(member))
                        .flatMap(FrameParts::designation)
                        .map(column -> input.apply(member, new Field(member, null, column))));
    }

    /** The named section that a member shares with others. */
    private Editable group(Field field) {
        return new LinkInput<Section>(
                () -> field.entry().map(Section.class::cast),
                () -> focus.model().project().getSections(),
                field::refer,
                "frame.no-group",
                () -> false);
    }

    /** It joins the two selected nodes, or else the last two, and is otherwise like the selected or the last member. */
    @Override
    List<Element> added(Frame frame, List<Object> selection) {
        List<Node> ends = among(selection, Node.class).size() == 2 ? among(selection, Node.class) : frame.getNodes();
        if (ends.size() < 2) {
            throw new Editable.Refusal(Wordings.say("frame.few-nodes"));
        }
        List<Element> alike = among(selection, Element.class).isEmpty() ? rows(frame) : among(selection, Element.class);
        Element member = alike.isEmpty() ? first() : like(alike.get(alike.size() - 1));
        member.setName(Parts.freeName(
                Projects.name(member),
                Parts.names(Projects.elements(focus.model().project()))));
        Bar bar = RigelFactory.eINSTANCE.createBar();
        bar.setStart(ends.get(ends.size() - 2));
        bar.setEnd(ends.get(ends.size() - 1));
        member.setPlacement(bar);
        frame.getElements().add(member);
        return List.of(member);
    }

    /** It takes the section and the material alone: the restraints of another member may not hold for it. */
    private static Element like(Element other) {
        Element member = (Element) EcoreUtil.create(other.eClass());
        member.setName(other.getName());
        other.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .forEach(reference -> member.eSet(reference, other.eGet(reference)));
        return member;
    }

    private static Element first() {
        Element member = Template.memberType()
                .orElseThrow(() -> new Editable.Refusal(Wordings.say("frame.no-code")))
                .newElement();
        member.setName("B1");
        return member;
    }
}
