package org.rigel.ui.dialog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.UnitSystem;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Settings;

/** The language and the display units. */
public final class PreferencesDialog extends Dialogue {
    private final Chooser<Language> language;
    private final Chooser<UnitSystem> units;

    public PreferencesDialog() {
        super(Wordings.say("do.preferences").replace("…", ""), 2);
        Controls.label(body, Wordings.say("preferences.language"));
        language = Chooser.of(body, "language", List.of(Language.values()), () -> {})
                .choose(Settings.language());
        Controls.label(body, Wordings.say("report.units"));
        units = Chooser.of(body, "units", List.of(UnitSystem.values()), () -> {})
                .choose(Settings.style().units());
        addButtons(Wordings.say("ok"));
    }

    public void open() {
        String title = shell.getText();
        ask(480, 0, () -> Optional.of(Map.entry(language.value(), units.value())))
                .ifPresent(chosen -> {
                    Settings.setUnits(chosen.getValue());
                    Work.run(title, work -> {
                                Settings.setNextLanguage(chosen.getKey());
                                return chosen.getKey();
                            })
                            .filter(next -> next != Settings.language())
                            .ifPresent(next -> Ask.tell(
                                    title,
                                    Wordings.MESSAGES
                                            .text("preferences.restart")
                                            .in(next)));
                });
    }
}
