package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rigel.calc.Status;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.cases.Comparison;
import org.rigel.exchange.cases.Figure;
import org.rigel.exchange.cases.Verification;
import org.rigel.report.ReportFile;
import org.rigel.report.ReportFormat;
import org.rigel.report.document.Document;
import org.rigel.report.verification.Manual;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "verify")
final class VerifyCommand implements Command {
    @Parameters(paramLabel = "CODE")
    private List<String> ids = new ArrayList<>();

    @Option(names = "-o", paramLabel = "OUT.{html,pdf,docx}")
    private Path target = Path.of("rigel-verification.html");

    @Override
    public int run(Console console) throws IOException, Refusal {
        OutputFile output = new OutputFile(target, List.of())
                .ending(Stream.of(ReportFormat.values())
                        .map(ReportFormat::extension)
                        .toArray(String[]::new));
        List<Verification> verified = new ArrayList<>();
        for (Code code : selected()) {
            Verification verification = Verification.of(code);
            verified.add(verification);
            tell(verification, console);
        }
        Document manual = new Manual(console.language()).of(verified, LocalDate.now());
        ReportFormat format = ReportFormat.valueOf(output.extension().toUpperCase(Locale.ROOT));
        output.attempt(() -> new ReportFile(target, format).write(manual, new Progress(console)));
        console.say(Wordings.MESSAGES.text("verify.written", target.toString()));
        return !verified.isEmpty() && verified.stream().allMatch(code -> code.status() == Status.PASS)
                ? DONE
                : NOT_PASSED;
    }

    private List<Code> selected() throws Refusal {
        List<Code> all = Codes.installed().all();
        List<String> known = all.stream().map(Code::id).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new Refusal("verify.unknown", id, String.join(", ", known));
            }
        }
        return all.stream()
                .filter(code -> ids.isEmpty() || ids.contains(code.id()))
                .toList();
    }

    private static void tell(Verification code, Console console) throws IOException {
        String id = code.code().id();
        print(
                console,
                code.sets().isEmpty() ? "verify.no-cases" : "verify.code",
                id,
                code.printed(),
                code.computed(),
                code.differences());
        for (Comparison set : code.sets()) {
            console.list(set.problems());
            for (Figure figure : set.differences()) {
                print(
                        console,
                        "verify.differs",
                        set.set().name(),
                        figure.element(),
                        figure.symbol(),
                        Figure.shown(figure.expected()),
                        figure.ours());
            }
        }
        console.out().flush();
    }

    private static void print(Console console, String key, Object... arguments) throws IOException {
        console.out()
                .write(Terminal.harmless(Wordings.MESSAGES.text(key, arguments).in(console.language())) + "\n");
    }
}
