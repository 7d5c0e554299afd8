package org.rigel.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.rigel.model.file.AtomicFile;
import org.rigel.report.document.Document;
import org.rigel.report.docx.Docx;
import org.rigel.report.docx.Template;
import org.rigel.report.html.Html;
import org.rigel.report.pdf.Pdf;

/**
 * Saves a report, whole or not at all:
 *
 * <pre>
 * Document report = new Report(style, depth).of(project, results, title, today); // where the model may be read
 * new ReportFile(file, format).write(report, monitor); // on any thread
 * </pre>
 *
 * @param template a firm's Word document, which gives a DOCX its styles, page, header and footer
 */
public record ReportFile(Path file, ReportFormat format, Optional<Path> template) {
    public ReportFile(Path file, ReportFormat format) {
        this(file, format, Optional.empty());
    }

    /**
     * The monitor gets one unit of work for each chapter. After any exception, an earlier file is as it was.
     *
     * @throws TemplateException where the template is unusable
     * @throws OperationCanceledException where the monitor is cancelled
     */
    public void write(Document document, IProgressMonitor monitor) throws IOException {
        Chapters chapters = new Chapters(document.blocks(), monitor);
        monitor.beginTask(Wording.MESSAGES.text("writing").in(document.language()), chapters.count());
        try {
            AtomicFile.write(file, out -> {
                write(new Document(document.language(), document.title(), document.stamp(), chapters.blocks()), out);
                chapters.stopIfCancelled();
            });
        } finally {
            monitor.done();
        }
    }

    private void write(Document document, OutputStream out) throws IOException {
        switch (format) {
            case PDF -> Pdf.write(document, out);
            case DOCX ->
                Docx.write(
                        document, template.isEmpty() ? Template.plain(document.language()) : read(template.get()), out);
            default -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                Html.write(document, text);
                text.flush();
            }
        }
    }

    private static Template read(Path template) throws TemplateException {
        try {
            return Template.read(template);
        } catch (IOException e) {
            throw new TemplateException(
                    Files.isRegularFile(template) && Files.isReadable(template)
                            ? "template.unusable"
                            : "template.missing",
                    template);
        }
    }
}
