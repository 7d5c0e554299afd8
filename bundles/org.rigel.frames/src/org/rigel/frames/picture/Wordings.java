package org.rigel.frames.picture;

import org.rigel.calc.text.Messages;

final class Wordings {
    static final Messages MESSAGES = Messages.beside(Wordings.class);

    private Wordings() {}
}
