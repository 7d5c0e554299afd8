package org.rigel.mutation;

import java.io.IOException;
import java.io.InputStream;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.engine.Mutant;
import org.pitest.mutationtest.environment.EnvironmentResetPlugin;
import org.pitest.mutationtest.environment.ResetEnvironment;
import org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer;

/** Takes the last mutant out before the next goes in. PIT does not, as it expects all to be of one class. */
public final class Restorer implements EnvironmentResetPlugin {
    private ClassName last;

    @Override
    public String description() {
        return "Restores the class that was mutated last";
    }

    @Override
    public ResetEnvironment make() {
        return this::prepareFor;
    }

    private void prepareFor(Mutant mutant) {
        ClassName next = mutant.getDetails().getClassName();
        if (last != null && !last.equals(next)) {
            restore(last);
        }
        last = next;
    }

    private static void restore(ClassName name) {
        try (InputStream file = ClassLoader.getSystemResourceAsStream(name.asInternalName() + ".class")) {
            byte[] sound = file.readAllBytes();
            CatchNewClassLoadersTransformer.setMutant(name.asInternalName(), sound);
            if (!HotSwapAgent.hotSwap(
                    Class.forName(name.asJavaName(), false, ClassLoader.getSystemClassLoader()), sound)) {
                throw new IllegalStateException(name + " cannot be restored");
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
