package org.rigel.code.steel;

import java.util.Optional;
import org.rigel.model.Arrangement;
import org.rigel.sections.Entry;
import org.rigel.sections.Profile;
import org.rigel.sections.SectionProperties;
import org.rigel.sections.Shape;
import org.rigel.steel.Product;

/**
 * A member's section: one part or a pair, with the properties of its outline.
 *
 * @param entry empty for a section that is given by its dimensions
 */
record CrossSection(Optional<Entry> entry, Profile part, Arrangement arrangement, SectionProperties properties) {
    Shape shape() {
        return part.shape();
    }

    boolean is(Shape shape) {
        return part.shape() == shape;
    }

    boolean isI() {
        return part.shape().isI();
    }

    boolean isPair() {
        return arrangement != Arrangement.SINGLE;
    }

    int parts() {
        return isPair() ? 2 : 1;
    }

    boolean isSingleAngle() {
        return is(Shape.ANGLE) && !isPair();
    }

    /** Whether its weakest axis is the inclined one, v. */
    boolean bucklesAboutV() {
        return isSingleAngle() || arrangement == Arrangement.STAR;
    }

    /** Whether only its resistance to an axial force is covered. */
    boolean isAxialOnly() {
        return bucklesAboutV() || is(Shape.CHANNEL) && isPair();
    }

    boolean isTeeLike() {
        return is(Shape.TEE) || is(Shape.ANGLE) && arrangement == Arrangement.BACK_TO_BACK;
    }

    /** Whether it has a web, or two, between two flanges. */
    boolean hasWeb() {
        return isI() || is(Shape.CHANNEL) || is(Shape.RECT_HOLLOW);
    }

    boolean isDoublySymmetric() {
        return isI() || shape().isHollow() || is(Shape.PLATE);
    }

    Product product() {
        if (!shape().isHollow()) {
            return Product.OPEN;
        }
        return part.hotFinished() ? Product.HOT : Product.COLD;
    }
}
