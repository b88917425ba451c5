package org.micropotts.plugins.output;

import java.io.IOException;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.DesignResult;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FitResult;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.StudyResult;
import org.micropotts.plugins.output.report.DesignReport;
import org.micropotts.plugins.output.report.FieldReport;
import org.micropotts.plugins.output.report.FitReport;
import org.micropotts.plugins.output.report.RunReport;
import org.micropotts.plugins.output.report.StudyReport;

/** Writes {@code report.html}. */
@Plugin(
        name = "report",
        description = "report.html: one offline page with the pictures, plots, numbers and parameters.")
public record ReportOutput() implements Output {
    private static final String FILE = "report.html";

    @Override
    public void request(Needs needs) {
        needs.frames();
    }

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        try {
            run.displacement();
            run.reconstruction();
        } catch (RuntimeException gelFailure) {
            files.writeText(FILE, RunReport.withoutGel(run, String.valueOf(gelFailure.getMessage())));
            throw gelFailure;
        }
        files.writeText(FILE, RunReport.html(run));
    }

    @Override
    public void writeFit(FitResult fit, ResultFiles files) throws IOException {
        files.writeText(FILE, FitReport.html(fit));
    }

    @Override
    public void writeDesign(DesignResult design, ResultFiles files) throws IOException {
        files.writeText(FILE, DesignReport.html(design));
    }

    @Override
    public void writeFields(FieldResult fields, ResultFiles files) throws IOException {
        files.writeText(FILE, FieldReport.html(fields));
    }

    @Override
    public void writeStudy(StudyResult study, ResultFiles files) throws IOException {
        files.writeText(FILE, StudyReport.html(study));
    }
}
