package org.rigel.report.document;

import java.util.List;
import org.rigel.calc.text.Language;

/**
 * A report, worded in one language. Every string in it is plain text, which a writer escapes.
 *
 * @param stamp what ties a loose page to its report; it stands at the foot of each
 */
public record Document(Language language, String title, String stamp, List<Block> blocks) {}
