package org.rigel.workspace;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Copies a model, and gives up with a {@link CancellationException} as soon as it is asked to. */
@NonNullByDefault({})
final class YieldingCopier extends EcoreUtil.Copier {
    private final transient BooleanSupplier asked;

    YieldingCopier(BooleanSupplier asked) {
        this.asked = asked;
    }

    @Override
    protected void copyReference(EReference reference, EObject original, EObject copy) {
        yieldIfAsked();
        super.copyReference(reference, original, copy);
    }

    @Override
    public EObject put(EObject original, EObject copy) {
        yieldIfAsked();
        return super.put(original, copy);
    }

    private void yieldIfAsked() {
        if (asked.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
