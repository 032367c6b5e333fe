package org.tessera.ui.product;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.tessera.ui.runs.RunJob;
import org.tessera.ui.workbench.Example;
import org.tessera.ui.workbench.Opener;
import org.tessera.ui.workbench.Perspective;

/** Sets up the workbench, and on its first start the examples. */
final class Advisor extends WorkbenchAdvisor {
    private static final int POLL_MILLIS = 500;
    private static final String FIRST_EXAMPLE = "expansion.tessera";

    /** Toolbar buttons for programmers. */
    private static final List<String> IDE_ACTION_SETS = Stream.of("navigation", "annotationNavigation", "presentation")
            .map(name -> "org.eclipse.ui.edit.text.actionSet." + name)
            .toList();

    private final OpenRequests requests;

    Advisor(OpenRequests requests) {
        this.requests = requests;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        var activities = configurer.getWorkbench().getActivitySupport();
        var enabled = new HashSet<>(activities.getActivityManager().getEnabledActivityIds());
        enabled.remove("org.tessera.ui.programming");
        activities.setEnabledActivityIds(enabled);
        // The IDE's own advisor declares these, and the Project Explorer needs them.
        var project = ResourceLocator.imageDescriptorFromBundle(Advisor.class, "icons/project.svg")
                .orElseThrow();
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, project, true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, project, true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }

            @Override
            public void postWindowOpen() {
                IDE_ACTION_SETS.forEach(window.getWindow().getActivePage()::hideActionSet);
            }

            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(screen.width, 1920), Math.min(screen.height, 1080)));
                window.setTitle("Tessera");
                window.setShowCoolBar(true);
                window.setShowStatusLine(true);
                window.setShowProgressIndicator(true);
            }
        };
    }

    @Override
    public void postStartup() {
        List<Path> files = new ArrayList<>(requests.take());
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getProjects().length == 0) {
            Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
            shell.setMaximized(shell.getMonitor().getBounds().width <= 1920);
            try {
                for (Example example : Example.all()) {
                    IFile file = example.create("Examples", example.fileName());
                    if (example.fileName().equals(FIRST_EXAMPLE)) {
                        reveal(file);
                        if (files.isEmpty()) {
                            files.add(file.getLocation().toPath());
                        }
                    }
                }
            } catch (CoreException e) {
                ILog.get().error("Cannot create the examples", e);
            }
        }
        files.forEach(Opener::open);
        poll();
    }

    private static void reveal(IFile file) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
            // After the explorer has heard of the new project.
            Display.getCurrent().timerExec(POLL_MILLIS, () -> explorer.selectReveal(new StructuredSelection(file)));
        }
    }

    private void poll() {
        Display.getCurrent().timerExec(POLL_MILLIS, () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                for (Path file : requests.take()) {
                    Opener.open(file);
                    PlatformUI.getWorkbench()
                            .getWorkbenchWindows()[0]
                            .getShell()
                            .forceActive();
                }
                poll();
            }
        });
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(RunJob.FAMILY);
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().error("Cannot save the workspace", e);
        }
    }
}
