package org.tessera.ui.internal.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.tessera.ui.internal.analysis.AnalysisJob;
import org.tessera.ui.internal.workbench.Example;
import org.tessera.ui.internal.workbench.FileOpener;
import org.tessera.ui.internal.workbench.Perspective;

/** Sets up the workbench, and on its first start the examples. */
final class ApplicationWorkbenchAdvisor extends WorkbenchAdvisor {
    private static final int POLL_MILLIS = 500;
    private static final String EXAMPLES = "Examples";
    private static final String FIRST_EXAMPLE = "expansion.tessera";

    /** The IDE's toolbar buttons that this product hides. */
    private static final List<String> IDE_ACTION_SETS = Stream.of("navigation", "annotationNavigation", "presentation")
            .map(name -> "org.eclipse.ui.edit.text.actionSet." + name)
            .toList();

    private final OpenRequests requests;

    ApplicationWorkbenchAdvisor(OpenRequests requests) {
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
        var project = ResourceLocator.imageDescriptorFromBundle(ApplicationWorkbenchAdvisor.class, "icons/project.svg")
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
                return new ApplicationActionBarAdvisor(bars);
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
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getProjects().length == 0) {
            window.getShell().setMaximized(window.getShell().getMonitor().getBounds().width <= 1920);
            createExamples();
        }
        requests.take().forEach(FileOpener::open);
        IFile first = root.getProject(EXAMPLES).getFile(FIRST_EXAMPLE);
        IWorkbenchPage page = window.getActivePage();
        if (page.getEditorReferences().length == 0 && first.exists()) {
            FileOpener.open(first.getLocation().toPath());
        }
        Arrays.stream(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .filter(page::isPartVisible)
                .findFirst()
                .ifPresent(editor -> {
                    page.activate(editor);
                    if (editor.getEditorInput() instanceof IFileEditorInput input) {
                        reveal(input.getFile());
                    }
                });
        pollOpenRequests();
    }

    private static void createExamples() {
        try {
            IProject project = Example.openProject(EXAMPLES);
            for (Example example : Example.all()) {
                // The folder may be left from a project that was removed.
                if (!Files.exists(
                        project.getFile(example.fileName()).getLocation().toPath())) {
                    example.create(EXAMPLES, example.fileName());
                }
            }
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
            ILog.get().error("Cannot create the examples", e);
        }
    }

    private static void reveal(IFile file) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        IViewPart view = page.findView(IPageLayout.ID_PROJECT_EXPLORER);
        if (view instanceof ISetSelectionTarget explorer) {
            // Delayed until the explorer has been notified of the new project.
            Display.getCurrent().timerExec(POLL_MILLIS, () -> {
                explorer.selectReveal(new StructuredSelection(file));
                // GTK scrolls even to a row that is in view, which would cut off the project's name.
                if (file.getName().equals(FIRST_EXAMPLE)
                        && view.getSite().getSelectionProvider() instanceof TreeViewer viewer
                        && viewer.getTree().getItemCount() == 1) {
                    viewer.getTree().setTopItem(viewer.getTree().getItem(0));
                }
            });
        }
    }

    private void pollOpenRequests() {
        Display.getCurrent().timerExec(POLL_MILLIS, () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                for (Path file : requests.take()) {
                    FileOpener.open(file);
                    PlatformUI.getWorkbench()
                            .getWorkbenchWindows()[0]
                            .getShell()
                            .forceActive();
                }
                pollOpenRequests();
            }
        });
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(AnalysisJob.FAMILY);
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().error("Cannot save the workspace", e);
        }
    }
}
