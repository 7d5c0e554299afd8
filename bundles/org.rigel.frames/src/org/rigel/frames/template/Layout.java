package org.rigel.frames.template;

import java.util.List;

/** One kind of frame: what it asks, and what it builds from the answers. */
interface Layout {
    /** @param use the question of the category of imposed loads */
    List<Parameter> parameters(Parameter use);

    /** So many at most, known before any is built. */
    long memberCount(Answers answers);

    void build(Answers answers, Erector erector) throws AnswerException;
}
