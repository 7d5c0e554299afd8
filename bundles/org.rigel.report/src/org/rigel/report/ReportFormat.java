package org.rigel.report;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** The kinds of file that a report is written as. As a text, its name for a user. */
public enum ReportFormat implements Text {
    PDF,
    DOCX,
    HTML;

    /** With no dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String in(Language language) {
        return Wording.MESSAGES.text("format." + extension()).in(language);
    }
}
