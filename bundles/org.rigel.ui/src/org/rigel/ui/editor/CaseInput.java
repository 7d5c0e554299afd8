package org.rigel.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Editable;

/** Chooses the load case that the form shows. It changes nothing in the model. */
record CaseInput(Focus focus, Element element) implements Editable {
    static String name(Element element, int row) {
        String name = row < element.getCases().size()
                ? Projects.caseName(element.getCases().get(row))
                : "";
        return name.isEmpty() ? "№" + (row + 1) : name;
    }

    @Override
    public boolean isWords() {
        return true;
    }

    @Override
    public String text() {
        return String.valueOf(focus.row() + 1);
    }

    @Override
    public void write(String text) {
        IntStream.range(0, element.getCases().size())
                .filter(row -> text.equals(String.valueOf(row + 1)))
                .forEach(focus::showCase);
    }

    @Override
    public List<Option> options() {
        return IntStream.range(0, element.getCases().size())
                .mapToObj(row -> new Option(name(element, row), String.valueOf(row + 1)))
                .toList();
    }
}
