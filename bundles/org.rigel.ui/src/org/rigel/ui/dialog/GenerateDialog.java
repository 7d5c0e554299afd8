package org.rigel.ui.dialog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.model.Combination;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.Project;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;

/** Makes the combinations of a model's load cases by the rule of an installed code, and says what they will be. */
public final class GenerateDialog extends Dialogue {
    private final Project project;
    private final List<LoadCase> cases;
    private final Map<LimitState, Button> states = new EnumMap<>(LimitState.class);
    private final Page outcome;
    private final Button add;
    private List<Combination> made = List.of();

    public GenerateDialog(Project project, List<LoadCase> cases) {
        super(Wordings.say("edit.generate"), 1);
        this.project = project;
        this.cases = cases;
        for (LimitState state : LimitState.VALUES) {
            Button box = Controls.button(body, SWT.CHECK, Wordings.shown(Combinations.meaning(state)), this::generate);
            box.setSelection(state == LimitState.ULTIMATE || state == LimitState.CHARACTERISTIC);
            states.put(state, box);
        }
        outcome = Controls.filling(new Page(body, SWT.BORDER | SWT.V_SCROLL, 10, 8));
        add = addButtons(Wordings.say("add"));
    }

    public Optional<List<Combination>> open() {
        generate();
        return ask(560, 480, () -> Optional.of(made));
    }

    private void generate() {
        List<Combination> all = new ArrayList<>();
        Set<String> lines = new LinkedHashSet<>();
        try {
            Combinations rule = Combinations.of(project, cases);
            for (LimitState state : LimitState.VALUES) {
                if (states.containsKey(state)
                        && Objects.requireNonNull(states.get(state)).getSelection()) {
                    all.addAll(rule.all(state));
                    rule.notes(state)
                            .forEach(note -> lines.add(Wordings.shown(note.kind()) + ": " + Wordings.shown(note)));
                }
            }
        } catch (CombinationException e) {
            all.clear();
            lines.clear();
            e.problems().forEach(problem -> lines.add(Wordings.shown(problem.message())));
        }
        made = all;
        add.setEnabled(!all.isEmpty());
        outcome.show(width -> Stream.concat(
                        Stream.of(Piece.paragraph(
                                Wordings.say(all.isEmpty() ? "generate.none" : "generate.count", all.size()),
                                Face.BOLD,
                                Palette.INK,
                                width)),
                        lines.stream()
                                .map(line -> Piece.paragraph(
                                                line, Face.PLAIN, all.isEmpty() ? Palette.BAD : Palette.WARY, width)
                                        .padded(0, 4)))
                .toList());
    }
}
