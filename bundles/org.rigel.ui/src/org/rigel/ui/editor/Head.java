package org.rigel.ui.editor;

import java.util.List;
import org.rigel.calc.Note;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.model.Container;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Material;
import org.rigel.model.Section;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.Uses;

/** What stands above the page of a selection: its name, its verdict and the tabs. */
record Head(Focus focus) {
    private static final int MARGIN = 10;

    /** The chosen tab, if the selection has it. */
    static Focus.Tab tab(Focus focus) {
        List<Focus.Tab> tabs = tabs(focus);
        return tabs.contains(focus.tab()) ? focus.tab() : tabs.get(0);
    }

    static List<Focus.Tab> tabs(Focus focus) {
        List<Focus.Tab> ofFrame = FrameFocus.tabs(focus);
        if (!ofFrame.isEmpty()) {
            return ofFrame;
        }
        if (focus.element().isPresent()) {
            return focus.element().flatMap(Codes.installed()::typeOf).isPresent()
                    ? List.of(Focus.Tab.INPUTS, Focus.Tab.CASES, Focus.Tab.TABLE)
                    : List.of(Focus.Tab.INPUTS);
        }
        if (focus.selection().size() > 1) {
            return List.of(Focus.Tab.TABLE);
        }
        return focus.selection().get(0) instanceof Container
                ? List.of(Focus.Tab.INPUTS, Focus.Tab.TABLE)
                : List.of(Focus.Tab.INPUTS);
    }

    List<Piece> pieces(int width) {
        int room = width - 2 * MARGIN;
        List<Object> selection = focus.selection();
        String title = selection.size() > 1
                ? Wordings.say("head.selected", selection.size())
                : ModelTree.title(selection.get(0));
        Piece name =
                Piece.line(title, Face.HEADING, Palette.INK, focus.element().isPresent() ? room * 2 / 3 : room);
        String kind = focus.element().map(Verdicts::typeTitle).orElse("");
        Piece tabs = Piece.row(tabs(focus).stream().map(this::tab).toList(), 4);
        return List.of(
                Piece.row(List.of(name, Piece.line(kind, Face.PLAIN, Palette.MUTED, room - name.width() - 12)), 12)
                        .padded(MARGIN, 4),
                Piece.row(Piece.text("", Face.PLAIN, Palette.INK), summary(room))
                        .padded(MARGIN, 1),
                Piece.row(Piece.gap(2, 0), tabs),
                Piece.rule(width));
    }

    private Piece tab(Focus.Tab tab) {
        String label = Wordings.sayOf("tab", tab);
        if (tab == Focus.Tab.CASES) {
            label += " ("
                    + focus.element()
                            .map(element -> Math.max(1, element.getCases().size()))
                            .orElse(1) + ")";
        } else if (tab == Focus.Tab.INPUTS && focus.element().isEmpty()) {
            label = Wordings.say("tab.properties");
        }
        boolean current = tab == tab(focus);
        Piece text = Piece.text(label, Face.PLAIN, current ? Palette.ACCENT : Palette.MUTED)
                .padded(8, 6);
        return (current ? text.underlined(Palette.ACCENT) : text).linked(() -> focus.showTab(tab));
    }

    private Piece summary(int room) {
        boolean broken = FrameFocus.frame(focus)
                .filter(frame -> FrameFocus.isBroken(focus.model(), frame))
                .isPresent();
        if (focus.element().isPresent() && !broken) {
            return focus.result().map(result -> verdict(result, room)).orElseGet(Verdicts::pending);
        }
        if (FrameFocus.frame(focus).isPresent()) {
            return FrameFocus.summary(focus, Verdicts.tally(focus.model(), FrameFocus.elements(focus)), room);
        }
        if (focus.selection().get(0) instanceof Inputs entry
                && (entry instanceof Material || entry instanceof Section)) {
            List<Identified> users = Uses.all(focus.model().project(), (Identified) entry);
            return Piece.line(
                    users.isEmpty() ? Wordings.say("head.unused") : Wordings.say("head.used", Edits.names(users)),
                    Face.PLAIN,
                    Palette.MUTED,
                    room);
        }
        return Verdicts.tally(focus.model(), focus.elements());
    }

    private static Piece verdict(ElementResult result, int room) {
        int unchecked = result.notes(Note.Kind.UNCHECKED).size();
        Piece lead =
                Piece.row(List.of(Piece.verdict(result), Piece.utilisation(result.utilisation(), result.status())), 12);
        Piece caveat = unchecked == 0
                ? Piece.NOTHING
                : Piece.text(Wordings.say("head.unchecked", unchecked), Face.PLAIN, Palette.WARY);
        String governing =
                result.governing().map(check -> Wordings.shown(check.title())).orElse("");
        return Piece.row(
                List.of(
                        lead,
                        Piece.line(governing, Face.PLAIN, Palette.MUTED, room - lead.width() - caveat.width() - 24),
                        caveat),
                12);
    }
}
