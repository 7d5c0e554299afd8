package org.rigel.ui.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EReference;
import org.rigel.calc.text.Spelling;
import org.rigel.model.Bar;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Node;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.edit.FrameContents;

/** A node, a member, a section or a load case that a part refers to, entered by its name. */
record LinkInput<T extends Identified>(
        Supplier<Optional<T>> present,
        Supplier<List<T>> known,
        Consumer<T> setter,
        String refusal,
        BooleanSupplier faulted)
        implements Editable {
    /** A longer menu is slower than typing. */
    private static final int MOST_OPTIONS = 40;

    static Editable node(OpenModel model, Bar bar, EReference end) {
        return new LinkInput<Node>(
                () -> Optional.ofNullable((Node) bar.eGet(end)),
                () -> FrameContents.around(bar).<List<Node>>map(Frame::getNodes).orElse(List.of()),
                node -> bar.eSet(end, node),
                "frame.no-node",
                () -> PartInput.isFaulted(model, bar, end.getName()));
    }

    @Override
    public String text() {
        return present.get().map(Projects::name).orElse("");
    }

    @Override
    public void write(String text) {
        if (!text.strip().equals(text())) {
            setter.accept(named(text.strip(), UnaryOperator.identity())
                    .or(() -> named(Spelling.folded(text), Spelling::folded))
                    .orElseThrow(() -> new Refusal(Wordings.say(refusal, text.strip()))));
        }
    }

    private Optional<T> named(String name, UnaryOperator<String> form) {
        return known.get().stream()
                .filter(each ->
                        !name.isEmpty() && form.apply(Projects.name(each)).equals(name))
                .findFirst();
    }

    @Override
    public boolean isWrong() {
        return faulted.getAsBoolean();
    }

    @Override
    public List<Option> options() {
        List<T> all = known.get();
        return all.size() > MOST_OPTIONS
                ? List.of()
                : all.stream()
                        .map(Projects::name)
                        .filter(name -> !name.isEmpty())
                        .map(name -> new Option(name, name))
                        .toList();
    }
}
