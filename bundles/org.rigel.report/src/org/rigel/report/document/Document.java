package org.rigel.report.document;

import java.util.List;
import org.rigel.calc.text.Language;

/** A report, worded in one language. Every string in it is plain text, which a writer escapes. */
public record Document(Language language, String title, List<Block> blocks) {}
