package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.rigel.analysis.Vector;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Figures;
import org.rigel.ui.widget.Wordings;

/** Asks how far copies of members and nodes are to be moved, and how many there are to be. */
final class ShiftDialog extends Dialogue {
    private static final int MOST_COPIES = 100;

    private final List<org.eclipse.swt.widgets.Text> fields = new ArrayList<>();
    private final Button add;

    ShiftDialog(String title, boolean plane) {
        super(title, 2);
        ((GridData) Controls.across(Controls.label(body, Wordings.say("frame.shift.lead")))
                        .getLayoutData())
                .horizontalSpan = 2;
        for (String axis : List.of("X", "Y", "Z")) {
            Controls.label(body, Wordings.say("frame.shift.along", axis));
            fields.add(Controls.field(body, "0", this::validate));
        }
        Controls.label(body, Wordings.say("frame.shift.copies", MOST_COPIES));
        fields.add(Controls.field(body, "1", this::validate));
        fields.get(1).setEnabled(!plane);
        add = addButtons(Wordings.say("add"));
    }

    /** The shift of each copy, in metres. */
    Optional<List<Vector>> open() {
        fields.get(0).setFocus();
        fields.get(0).selectAll();
        return ask(420, 0, this::shifts);
    }

    private void validate() {
        add.setEnabled(shifts().isPresent());
    }

    private Optional<List<Vector>> shifts() {
        List<Double> numbers = fields.stream()
                .flatMap(field -> Figures.read(field.getText()).stream())
                .toList();
        if (numbers.size() < fields.size()
                || numbers.get(3) % 1 != 0
                || numbers.get(3) < 1
                || numbers.get(3) > MOST_COPIES) {
            return Optional.empty();
        }
        Vector step = new Vector(numbers.get(0), numbers.get(1), numbers.get(2));
        return Optional.of(IntStream.rangeClosed(1, numbers.get(3).intValue())
                .mapToObj(step::times)
                .toList());
    }
}
