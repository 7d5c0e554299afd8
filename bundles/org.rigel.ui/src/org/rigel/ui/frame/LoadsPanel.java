package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameParts;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Load;
import org.rigel.model.LoadCase;
import org.rigel.model.MemberLoad;
import org.rigel.model.Node;
import org.rigel.model.NodeLoad;
import org.rigel.model.RigelPackage;
import org.rigel.model.SelfWeight;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.FrameContents;

/** The loads of a frame, one kind at a time. */
public final class LoadsPanel extends PartsPanel<Load> {
    private static final List<EClass> KINDS = List.of(
            RigelPackage.Literals.LINE_LOAD,
            RigelPackage.Literals.NODE_FORCE,
            RigelPackage.Literals.POINT_LOAD,
            RigelPackage.Literals.SELF_WEIGHT,
            RigelPackage.Literals.TEMPERATURE,
            RigelPackage.Literals.SETTLEMENT);

    private final Consumer<String> showCase;
    private final Chooser<EClass> kind;
    private Map<EClass, Long> counts = Map.of();
    private List<Object> seen = List.of();

    LoadsPanel(Composite parent, Focus focus, Consumer<String> showCase) {
        super(parent, focus, "frame.no-loads");
        this.showCase = showCase;
        kind = new Chooser<>(strip, KINDS, this::title, Session::changed);
        kind.control().moveAbove(null);
    }

    public Chooser<EClass> kind() {
        return kind;
    }

    private String title(EClass each) {
        return Wordings.shown(FrameParts.title(each)) + " (" + counts.getOrDefault(each, 0L) + ")";
    }

    /** A frame opens on a kind that it has, and a selected part on the kind of its faulty load. */
    @Override
    Object variant() {
        FrameFocus.frame(focus)
                .filter(frame -> !seen.equals(List.of(frame, focus.selection())))
                .ifPresent(frame -> {
                    List<Load> loads = FrameContents.loads(frame);
                    if (!seen.contains(frame)) {
                        KINDS.stream()
                                .filter(each -> loads.stream().anyMatch(each::isInstance))
                                .findFirst()
                                .ifPresent(kind::choose);
                    }
                    seen = List.of(frame, focus.selection());
                    focus.model()
                            .frame(frame)
                            .filter(checked -> !grid.isFocusControl())
                            .flatMap(checked -> loads.stream()
                                    .filter(load -> !checked.problemsOf(load).isEmpty()
                                            && focus.selection().contains(FrameContents.ownerOf(load)))
                                    .findFirst())
                            .ifPresent(load -> kind.choose(load.eClass()));
                });
        return kind.value();
    }

    @Override
    List<Load> rows(Frame frame) {
        List<Load> loads = FrameContents.loads(frame);
        counts = loads.stream().collect(Collectors.groupingBy(Load::eClass, Collectors.counting()));
        kind.offer(KINDS);
        return loads.stream().filter(kind.value()::isInstance).toList();
    }

    @Override
    List<ListColumn<Load>> columns(Frame frame, List<Load> rows) {
        List<ListColumn<Load>> columns = new ArrayList<>();
        List<Identified> owners = owners(frame);
        if (kind.value() != RigelPackage.Literals.SELF_WEIGHT) {
            String heading = Wordings.shown(
                    FrameParts.title(isOfNodes() ? RigelPackage.Literals.NODE : RigelPackage.Literals.BAR));
            columns.add(column(
                    heading,
                    heading,
                    nameWidth(owners),
                    load -> new LinkInput<Identified>(
                            () -> Optional.of((Identified) FrameContents.ownerOf(load)),
                            () -> owners,
                            owner -> put(load, owner),
                            isOfNodes() ? "frame.no-node" : "frame.no-member",
                            () -> false)));
        }
        String heading = PartInput.label(kind.value(), "of");
        columns.add(column(
                heading,
                heading,
                84,
                load -> new LinkInput<LoadCase>(
                        () -> Optional.ofNullable(load.getOf()),
                        this::cases,
                        load::setOf,
                        "frame.no-case",
                        () -> PartInput.isFaulted(focus.model(), load, "of"))));
        columns.addAll(declared(frame, kind.value(), rows, load -> load));
        columns.add(problems(load -> load));
        return columns;
    }

    @Override
    void selected() {
        super.selected();
        grid.focused().map(Load::getOf).map(Projects::name).ifPresent(showCase);
    }

    private boolean isOfNodes() {
        return RigelPackage.Literals.NODE_LOAD.isSuperTypeOf(kind.value());
    }

    private List<Identified> owners(Frame frame) {
        return List.copyOf(isOfNodes() ? frame.getNodes() : FrameInput.membersOf(frame));
    }

    private List<LoadCase> cases() {
        return among(List.copyOf(focus.model().project().getLoadings()), LoadCase.class);
    }

    private static void put(Load load, EObject owner) {
        EcoreUtil.remove(load);
        if (owner instanceof Node node) {
            node.getLoads().add((NodeLoad) load);
        } else if (owner instanceof Element member) {
            member.getPlacement().getLoads().add((MemberLoad) load);
        } else {
            ((Frame) owner).getLoads().add((SelfWeight) load);
        }
    }

    /** One for each selected node or member, or else one on the last, in the load case of the selected row. */
    @Override
    List<Load> added(Frame frame, List<Object> selection) {
        List<? extends EObject> all =
                kind.value() == RigelPackage.Literals.SELF_WEIGHT ? List.of(frame) : owners(frame);
        if (all.isEmpty() || cases().isEmpty()) {
            throw new Editable.Refusal(Wordings.say(all.isEmpty() ? "frame.nothing-to-load" : "frame.no-cases"));
        }
        List<? extends EObject> chosen =
                all.stream().filter(new HashSet<>(selection)::contains).toList();
        LoadCase of = grid.focused().map(Load::getOf).orElse(cases().get(0));
        List<Load> added = new ArrayList<>();
        for (EObject owner : chosen.isEmpty() ? all.subList(all.size() - 1, all.size()) : chosen) {
            Load load = (Load) EcoreUtil.create(kind.value());
            load.setOf(of);
            put(load, owner);
            added.add(load);
        }
        return added;
    }
}
