package org.rigel.frames.picture;

import java.util.Set;

/** What is written and highlighted on any picture. */
public record Marks(boolean nodeNames, boolean memberNames, Set<Pick> selected, Set<Pick> faulty) {
    public static final Marks NONE = names(false, false);

    public static Marks names(boolean ofNodes, boolean ofMembers) {
        return new Marks(ofNodes, ofMembers, Set.of(), Set.of());
    }
}
