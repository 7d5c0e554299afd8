package org.rigel.workspace;

import org.rigel.calc.text.Messages;

final class Wordings {
    static final Messages MESSAGES = Messages.beside(Wordings.class);

    private Wordings() {}
}
