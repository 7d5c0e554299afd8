package org.rigel.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Language;
import org.rigel.engine.install.Dropins;
import org.rigel.exchange.Release;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Parses the arguments, runs the command, and turns whatever goes wrong into a message and an exit code. */
@CommandLine.Command(name = "rigel")
final class Cli {
    @Option(names = "--lang", paramLabel = "en|uk", scope = ScopeType.INHERIT)
    private @Nullable Language language;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    private boolean help;

    @Option(names = "--version", versionHelp = true)
    private boolean version;

    private Cli() {}

    private static List<Command> commands() {
        return List.of(
                new CheckCommand(),
                new DesignCommand(),
                new AnalyseCommand(),
                new ImportCommand(),
                new ExportCommand(),
                new ReportCommand(),
                new DrawCommand(),
                new VerifyCommand(),
                new CodesCommand(),
                new TemplateCommand(),
                new NewCodeCommand());
    }

    /** Gives the exit code. */
    static int run(List<String> arguments, Writer out, Writer err) {
        Console console = new Console(languageOf(arguments), out, new PrintWriter(err));
        try {
            int code = execute(arguments, console);
            out.flush();
            return code;
        } catch (ParameterException e) {
            console.say(Usage.objection(e));
        } catch (Refusal e) {
            console.say(e);
        } catch (IOException e) {
            console.say(Wordings.MESSAGES.text("stream.unwritable", String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            console.say(Wordings.MESSAGES.text("memory"));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            console.say(Wordings.MESSAGES.text("fault", e.toString()));
        }
        return Command.UNUSABLE;
    }

    private static int execute(List<String> arguments, Console console) throws IOException, Refusal {
        CommandLine root = new CommandLine(new Cli());
        commands().forEach(root::addSubcommand);
        root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setOverwrittenOptionsAllowed(true);
        ParseResult parsed = root.parseArgs(withHelpAsOption(arguments).toArray(new String[0]));
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested()) {
            console.out().write(Release.name() + "\n");
        } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            console.out().write(Usage.help(last.commandSpec().commandLine(), console.language()));
        } else if (last.commandSpec().userObject() instanceof Command command) {
            Dropins.problems().forEach(console::say);
            return command.run(console);
        } else {
            throw new Refusal("usage.no-command");
        }
        return Command.DONE;
    }

    /** {@code rigel help check} is {@code rigel check --help}. */
    private static List<String> withHelpAsOption(List<String> arguments) {
        return arguments.indexOf("help") == 0
                ? Stream.concat(arguments.stream().skip(1), Stream.of("--help")).toList()
                : arguments;
    }

    /** It is needed before the parser, whose objections are in that language. */
    private static Language languageOf(List<String> arguments) {
        Language chosen = Language.of(Locale.getDefault());
        for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
            String option = i > 0 && arguments.get(i - 1).equals("--lang") ? "--lang=" : "";
            for (Language language : Language.values()) {
                if ((option + arguments.get(i)).equalsIgnoreCase("--lang=" + language.tag())) {
                    chosen = language;
                }
            }
        }
        return chosen;
    }
}
