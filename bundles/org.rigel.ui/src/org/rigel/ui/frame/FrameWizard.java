package org.rigel.ui.frame;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.column.Column;
import org.rigel.frames.FrameException;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameModel;
import org.rigel.frames.picture.Camera;
import org.rigel.frames.picture.FramePicture;
import org.rigel.frames.picture.Framing;
import org.rigel.frames.picture.Marks;
import org.rigel.frames.template.AnswerException;
import org.rigel.frames.template.Parameter;
import org.rigel.frames.template.Template;
import org.rigel.model.Frame;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** Asks for the kind and the sizes of a new frame, and draws it as they are typed. */
public final class FrameWizard extends Dialogue {
    private static final int INPUT_WIDTH = 190;

    private final Chooser<Template> template;
    private final ScrolledComposite scroller;
    private final Composite form;
    private final Page preview;
    private final Button designs;
    private final Button add;
    private final Latest drawing;
    private final Map<String, Supplier<String>> answers = new LinkedHashMap<>();

    /** @param designs whether the sizes are to be chosen at once */
    record Order(Template template, Map<String, String> typed, boolean designs) {
        Frame build(Project project) {
            try {
                return template.build(project, typed, Settings.language());
            } catch (AnswerException wrong) {
                throw new Editable.Refusal(Wordings.shown(wrong));
            }
        }
    }

    /** A frame that can be added may still have something wrong with it. */
    private record Draft(Optional<FramePicture> picture, String objection) {}

    FrameWizard() {
        super(Wordings.say("frame.add"), 2);
        template = new Chooser<>(body, List.of(Template.values()), Wordings::shown, this::ask);
        template.choose(Template.PORTAL);
        preview = new Page(body, SWT.BORDER | SWT.V_SCROLL, 10, 8);
        GridDataFactory.fillDefaults().span(1, 3).hint(410, 10).applyTo(preview);
        scroller = Controls.filling(new ScrolledComposite(body, SWT.V_SCROLL));
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(10, 3)
                .extendedMargins(0, 8, 0, 0)
                .applyTo(form);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> measure());
        designs = Controls.button(body, SWT.CHECK, Wordings.say("frame.wizard.design"), () -> {});
        designs.setSelection(true);
        add = addButtons(Wordings.say("add"));
        drawing = new Latest(preview);
    }

    Optional<Order> open() {
        ask();
        return ask(1040, 660, () -> Optional.of(order()));
    }

    @Override
    protected void accept() {
        if (add.isEnabled()) {
            super.accept();
        }
    }

    private Order order() {
        Map<String, String> typed = new HashMap<>();
        answers.forEach((id, answer) -> typed.put(id, answer.get()));
        return new Order(template.value(), typed, designs.getSelection());
    }

    private void ask() {
        answers.clear();
        Stream.of(form.getChildren()).forEach(Control::dispose);
        for (Parameter parameter : template.value().parameters()) {
            String unit = Wordings.shown(parameter.column().unit());
            Controls.across(
                    Controls.label(form, Wordings.shown(parameter.label()) + (unit.isEmpty() ? "" : ", " + unit)));
            Control input = input(parameter);
            input.setData(parameter.id());
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .hint(INPUT_WIDTH, SWT.DEFAULT)
                    .applyTo(input);
        }
        form.layout();
        measure();
        draw();
    }

    private void measure() {
        scroller.setMinHeight(
                form.computeSize(Math.max(2 * INPUT_WIDTH, scroller.getClientArea().width), SWT.DEFAULT).y);
    }

    private Control input(Parameter parameter) {
        if (!parameter.options().isEmpty()) {
            Map<String, Text> options = parameter.options();
            Chooser<String> chooser = new Chooser<>(
                    form,
                    List.copyOf(options.keySet()),
                    word -> Wordings.shown(Objects.requireNonNull(options.get(word))),
                    this::draw);
            answers.put(parameter.id(), chooser::value);
            return chooser.control();
        }
        if (parameter.column().kind() == Column.Kind.FLAG) {
            Button box = Controls.button(form, SWT.CHECK, "", this::draw);
            box.setSelection(Boolean.parseBoolean(parameter.usual(Language.EN)));
            answers.put(parameter.id(), () -> String.valueOf(box.getSelection()));
            return box;
        }
        org.eclipse.swt.widgets.Text field = Controls.field(form, parameter.usual(Settings.language()), this::draw);
        answers.put(parameter.id(), field::getText);
        return field;
    }

    private void draw() {
        Order order = order();
        if (drawing.request(List.of(order.template, order.typed), () -> draft(order), this::show)) {
            add.setEnabled(false);
            preview.outdate();
        }
    }

    private static Draft draft(Order order) {
        FrameInput input;
        try {
            input = FrameInput.of(order.build(RigelFactory.eINSTANCE.createProject()));
        } catch (Editable.Refusal wrong) {
            return new Draft(Optional.empty(), String.valueOf(wrong.getMessage()));
        }
        FramePicture picture = FramePicture.loads(input, input.loadings().get(0));
        try {
            FrameModel.of(input);
            return new Draft(Optional.of(picture), "");
        } catch (FrameException unsized) {
            return new Draft(
                    Optional.of(picture), FrameFocus.describe(unsized.problems().get(0)));
        }
    }

    private void show(Draft draft) {
        add.setEnabled(draft.picture.isPresent());
        Text assumptions = template.value().assumptions();
        preview.show(width -> List.of(
                Piece.paragraph(draft.objection, Face.PLAIN, Palette.BAD, width),
                draft.picture
                        .map(picture -> ScenePainter.piece(
                                picture.scene(
                                        Framing.whole(Camera.of(picture.frame()), width / ScenePainter.PIXELS, 95),
                                        Settings.style(),
                                        Marks.NONE),
                                width))
                        .orElse(Piece.NOTHING),
                Piece.paragraph(Wordings.shown(assumptions), Face.PLAIN, Palette.MUTED, width)
                        .padded(0, 8)));
    }
}
