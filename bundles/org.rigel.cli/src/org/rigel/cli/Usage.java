package org.rigel.cli;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The help, and the objections to wrong arguments, in the user's language; picocli's own are in English. */
final class Usage {
    private static final int INDENT = 30;

    private Usage() {}

    static String help(CommandLine command, Language language) {
        CommandSpec spec = command.getCommandSpec();
        StringBuilder help = new StringBuilder();
        help.append(Terminal.wrapped(
                "", Wordings.MESSAGES.text("help." + spec.name()).in(language)));
        help.append('\n')
                .append(Wordings.MESSAGES.text("usage", synopsis(spec)).in(language))
                .append("\n\n");
        for (String name : spec.subcommands().keySet()) {
            help.append(entry(name, Wordings.MESSAGES.text("help." + name), language));
        }
        help.append(spec.subcommands().isEmpty() ? "" : "\n");
        for (ArgSpec argument : arguments(spec)) {
            String key = name(argument).replace("-", "");
            Text meaning = Wordings.MESSAGES
                    .first("help." + spec.name() + "." + key)
                    .orElse(Wordings.MESSAGES.text("help." + key));
            help.append(entry(written(argument), meaning, language));
        }
        Text exit =
                Wordings.MESSAGES.first("help." + spec.name() + ".exit").orElse(Wordings.MESSAGES.text("help.exit"));
        return help + "\n" + Terminal.wrapped("", exit.in(language));
    }

    private static List<ArgSpec> arguments(CommandSpec spec) {
        return Stream.<ArgSpec>concat(spec.positionalParameters().stream(), spec.options().stream())
                .toList();
    }

    private static String entry(String name, Text meaning, Language language) {
        return Terminal.wrapped(String.format("  %-" + INDENT + "s  ", name), meaning.in(language));
    }

    private static String synopsis(CommandSpec spec) {
        if (!spec.subcommands().isEmpty()) {
            return "rigel COMMAND ...";
        }
        return arguments(spec).stream()
                .filter(argument -> !argument.inherited())
                .map(argument -> argument.required() ? " " + written(argument) : " [" + written(argument) + "]")
                .collect(Collectors.joining("", spec.qualifiedName(), ""));
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static String written(ArgSpec argument) {
        if (argument.isPositional()) {
            return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
        }
        return name(argument) + (argument.arity().max() == 0 ? "" : " " + argument.paramLabel());
    }

    static Text objection(ParameterException e) {
        CommandSpec spec = e.getCommandLine().getCommandSpec();
        return Text.join(" ", List.of(cause(e, spec), Wordings.MESSAGES.text("usage.see", spec.qualifiedName())));
    }

    private static Text cause(ParameterException e, CommandSpec spec) {
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            Collection<String> known = word.startsWith("-")
                    ? spec.optionsMap().keySet()
                    : spec.subcommands().keySet();
            return Spelling.nearest(word, known)
                    .filter(nearest -> Spelling.distance(word, nearest) <= 2)
                    .map(nearest -> Wordings.MESSAGES.text("usage.mistyped", word, nearest))
                    .orElse(Wordings.MESSAGES.text("usage.unknown", word));
        }
        if (e instanceof MissingParameterException missing
                && !missing.getMissing().isEmpty()) {
            return Wordings.MESSAGES.text(
                    "usage.missing", written(missing.getMissing().get(0)).replace("...", ""));
        }
        ArgSpec argument = e.getArgSpec();
        return argument == null
                ? Wordings.MESSAGES.text("usage.wrong")
                : Wordings.MESSAGES.text("usage.value", String.valueOf(e.getValue()), written(argument));
    }
}
