package org.tessera.ui.internal.workbench;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files on the left, the editor in the middle, and the results over the charts on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.tessera.ui.perspective";
    static final String RESULTS = "org.tessera.charts.results";

    private static final String SENSITIVITY = "org.tessera.charts.sensitivity";
    private static final List<String> CHARTS = Stream.of("distribution", "comparison", "convergence", "points")
            .map(name -> "org.tessera.charts." + name)
            .toList();

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.15f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.54f, editors);
        results.addView(RESULTS);
        results.addView(SENSITIVITY);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addPlaceholder("org.eclipse.pde.runtime.LogView");
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        IFolderLayout charts = layout.createFolder("charts", IPageLayout.BOTTOM, 0.47f, "results");
        CHARTS.forEach(charts::addView);
        Stream.concat(Stream.of(RESULTS, SENSITIVITY), CHARTS.stream()).forEach(layout::addShowViewShortcut);
        Stream.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(NewExperimentWizard.ID);
    }
}
