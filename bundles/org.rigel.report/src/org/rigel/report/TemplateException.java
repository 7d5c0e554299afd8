package org.rigel.report;

import java.io.IOException;
import java.nio.file.Path;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** A Word template cannot be used. As a text it says why, and what to do. */
public final class TemplateException extends IOException implements Text {
    private static final long serialVersionUID = 1;

    private final String key;
    private final String template;

    TemplateException(String key, Path template) {
        super(Wording.MESSAGES.text(key, template.toString()).in(Language.EN));
        this.key = key;
        this.template = template.toString();
    }

    @Override
    public String in(Language language) {
        return Wording.MESSAGES.text(key, template).in(language);
    }
}
