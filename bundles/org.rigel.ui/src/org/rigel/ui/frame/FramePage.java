package org.rigel.ui.frame;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.rigel.engine.Problem;
import org.rigel.frames.picture.Camera;
import org.rigel.frames.picture.Marks;
import org.rigel.frames.picture.Pick;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.Settings;

/** The picture of the selected frame, with the grid of the chosen tab beside it or under it. */
public final class FramePage extends Composite {
    /** A page that is lower, against its width, puts the grid beside the picture. */
    private static final double TALL = 0.75;

    private static final int NARROW = 900;

    private final Focus focus;
    private final Chooser<Topic> topic;
    private final Chooser<Subject> subject;
    private final ToolItem nodeNames;
    private final ToolItem memberNames;
    private final SashForm sash;
    private final FrameCanvas canvas;
    private final Composite grids;
    private final StackLayout stack = new StackLayout();
    private final Map<Focus.Tab, Control> made = new EnumMap<>(Focus.Tab.class);
    private final Latest drawing = new Latest(this);
    private Focus.Tab shownTab = Focus.Tab.FRAME;
    private List<Object> offered = List.of();
    private Optional<Subject> preferred = Optional.empty();

    public FramePage(Composite parent, Focus focus) {
        super(parent, SWT.NONE);
        this.focus = focus;
        Composite strip = Controls.strip(Controls.tight(this, 1), 3);
        topic = new Chooser<>(strip, List.of(Topic.values()), Topic::title, Session::changed);
        subject = new Chooser<>(strip, List.of(), Subject::title, this::prefer);
        ToolBar tools = new ToolBar(strip, SWT.FLAT);
        sash = Controls.filling(new SashForm(this, SWT.VERTICAL));
        sash.setSashWidth(3);
        sash.setBackground(Palette.LINE);
        canvas = new FrameCanvas(sash, focus);
        grids = new Composite(sash, SWT.NONE);
        grids.setLayout(stack);
        sash.setMaximizedControl(canvas);
        nodeNames = toggle(tools, Icon.NODE, "frame.node-names");
        memberNames = toggle(tools, Icon.MEMBER, "frame.member-names");
        Controls.tool(tools, Icon.MATERIAL, Wordings.say("frame.camera"), () -> chooseCamera(tools));
        Controls.tool(tools, Icon.ZOOM_IN, Wordings.say("drawing.zoom-in"), () -> canvas.zoom(1));
        Controls.tool(tools, Icon.ZOOM_OUT, Wordings.say("drawing.zoom-out"), () -> canvas.zoom(-1));
        Controls.tool(tools, Icon.FIT, Wordings.say("frame.fit"), canvas::fit);
        addListener(SWT.Resize, event -> orient());
        Session.follow(canvas, this::refresh);
    }

    public Chooser<Topic> topic() {
        return topic;
    }

    public Chooser<Subject> subject() {
        return subject;
    }

    private void prefer() {
        preferred = subject.chosen();
        Session.changed();
    }

    private static ToolItem toggle(ToolBar tools, Icon icon, String tip) {
        ToolItem item = new ToolItem(tools, SWT.CHECK);
        item.setImage(icon.image());
        item.setToolTipText(Wordings.say(tip));
        item.addListener(SWT.Selection, event -> Session.changed());
        return item;
    }

    private void chooseCamera(ToolBar tools) {
        Menu menu = Controls.popup(tools, tools.toDisplay(0, tools.getSize().y));
        Controls.item(menu, Wordings.say("frame.camera.front"), () -> canvas.look(Camera.FRONT));
        Controls.item(menu, Wordings.say("frame.camera.side"), () -> canvas.look(Camera.SIDE));
        Controls.item(menu, Wordings.say("frame.camera.top"), () -> canvas.look(Camera.TOP));
        Controls.item(menu, Wordings.say("frame.camera.axonometric"), () -> canvas.look(Camera.AXONOMETRIC));
        menu.setVisible(true);
    }

    private void orient() {
        boolean tall = getSize().y >= TALL * getSize().x;
        int share = tall ? 55 : getSize().x < NARROW ? 38 : 48;
        sash.setOrientation(tall ? SWT.VERTICAL : SWT.HORIZONTAL);
        sash.setWeights(share, 100 - share);
    }

    /** Each tab starts with the picture that suits it. */
    private void turnTo(Focus.Tab tab) {
        shownTab = tab;
        switch (tab) {
            case NODES -> topic.choose(Topic.SCHEME);
            case LOADS -> topic.choose(Topic.LOADS);
            case FORCES -> topic.choose(topic.value().isResult() ? topic.value() : Topic.MY);
            default -> topic.choose(topic.value().isResult() ? topic.value() : Topic.UTILISATION);
        }
        if (tab != Focus.Tab.FRAME) {
            stack.topControl = made.computeIfAbsent(tab, unused -> switch (tab) {
                case NODES -> new NodesPanel(grids, focus);
                case MEMBERS -> new MembersPanel(grids, focus);
                case LOADS -> new LoadsPanel(grids, focus, this::showCase);
                default -> new ForcesPanel(grids, focus, subject::chosen);
            });
            grids.layout();
        }
        sash.setMaximizedControl(tab == Focus.Tab.FRAME ? canvas : null);
        Session.changed();
    }

    private void showCase(String name) {
        if (topic.value() == Topic.LOADS) {
            subject.choose(new Subject(Subject.Kind.CASE, name));
            Session.changed();
        }
    }

    private void refresh() {
        Focus.Tab tab = FrameFocus.TABS.contains(focus.tab()) ? focus.tab() : Focus.Tab.FRAME;
        if (tab != shownTab) {
            turnTo(tab);
        }
        Optional<CheckedFrame> checked = FrameFocus.checked(focus);
        if (checked.isEmpty()) {
            drawing.forget();
            canvas.outdate();
            return;
        }
        CheckedFrame frame = checked.get();
        topic.offer(Topic.of(frame.result().input()));
        Topic wanted = topic.value();
        offer(frame, wanted);
        Optional<Subject> loads = subject.chosen();
        if (drawing.request(
                List.of(frame, wanted, loads, Settings.style()),
                () -> wanted.picture(frame.result(), loads),
                picture -> {
                    if (FrameFocus.checked(focus).equals(checked)) {
                        canvas.show(frame, picture, marks(frame));
                    }
                })) {
            canvas.outdate();
        }
        canvas.mark(marks(frame));
    }

    /** A new topic starts from the loads that the user chose, or else from its first. A broken frame takes none away. */
    private void offer(CheckedFrame frame, Topic wanted) {
        if (!offered.equals(List.of(frame, wanted))) {
            boolean turned = !offered.contains(wanted);
            offered = List.of(frame, wanted);
            List<Subject> subjects = wanted.subjects(frame.result());
            if (!subjects.isEmpty()) {
                subject.offer(subjects);
                if (turned) {
                    subject.choose(preferred.orElse(subjects.get(0)));
                }
                Session.changed();
            }
        }
        subject.control().setEnabled(wanted.compareTo(Topic.LOADS) >= 0 || shownTab == Focus.Tab.FORCES);
    }

    private Marks marks(CheckedFrame frame) {
        Set<String> blamed =
                frame.result().problems().stream().map(Problem::element).collect(Collectors.toSet());
        return new Marks(
                nodeNames.getSelection() || shownTab == Focus.Tab.NODES || shownTab == Focus.Tab.MEMBERS,
                memberNames.getSelection() || topic.value() == Topic.SCHEME && shownTab != Focus.Tab.NODES,
                picks(frame, focus.selection().stream()),
                picks(
                        frame,
                        frame.frame().getNodes().stream()
                                .filter(node -> blamed.contains(Projects.name(node))
                                        && FrameFocus.icon(focus.model(), node) != Icon.NODE)));
    }

    private static Set<Pick> picks(CheckedFrame frame, Stream<?> parts) {
        return parts.flatMap(part -> frame.pick(Objects.requireNonNull(part)).stream())
                .collect(Collectors.toSet());
    }
}
