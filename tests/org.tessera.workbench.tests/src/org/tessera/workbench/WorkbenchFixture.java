package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.tessera.ui.internal.analysis.AnalysisJob;

/** Stops jobs and closes editors after each test, and fails it if anything of Tessera's reached the Error Log. */
abstract class WorkbenchFixture {
    static final String MODEL = """
            name = "Test"   # stays

            [inputs]
            demand = "normal(10, 2)"
            share = "uniform(0, 1)"

            [outputs]
            revenue = "demand * share"
            high = "revenue > 8"

            [run]
            methods = ["srs", "lhs"]
            size = 256
            """;

    /** Otherwise whichever test runs first would find it open. */
    @BeforeAll
    static void closeTheExampleOfTheFirstStart() {
        Driver.await("quiet", () -> true);
        Driver.page().closeAllEditors(false);
    }

    @AfterEach
    void closeEditorsAndCheckTheLog() throws IOException {
        Job.getJobManager().cancel(AnalysisJob.FAMILY);
        Driver.page().closeAllEditors(false);
        Driver.await("the jobs to end", () -> !Driver.store().isBusy());
        Path log = Platform.getLogFileLocation().toPath();
        String[] entries = Files.exists(log) ? Files.readString(log).split("(?m)^(?=!ENTRY)") : new String[0];
        assertEquals(
                List.of(),
                Arrays.stream(entries)
                        .filter(entry -> entry.startsWith("!ENTRY")
                                && entry.toLowerCase(Locale.ROOT).matches("(?s).*(tessera|swtchart).*"))
                        .toList());
    }
}
