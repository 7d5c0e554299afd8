package org.rigel.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs one command. So that Equinox takes no argument for its own, the launcher puts a colon before each, or on Windows
 * hands them over in a variable.
 */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        Object given = Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<String> arguments = Stream.of((String[]) Objects.requireNonNull(given))
                .map(argument -> argument.startsWith(":") ? argument.substring(1) : argument)
                .toList();
        String line = System.getenv("RIGEL_ARGUMENTS");
        return Cli.run(
                arguments.isEmpty() && line != null ? WindowsArguments.of(line) : arguments,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err));
    }

    /** System.out would hide a full disk, and may not be UTF-8. */
    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    @Override
    public void stop() {}
}
