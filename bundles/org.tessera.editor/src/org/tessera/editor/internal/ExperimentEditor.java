package org.tessera.editor.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tessera.editor.internal.design.DesignPage;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.editor.internal.document.ProblemMarkers;
import org.tessera.editor.internal.source.OutlinePage;
import org.tessera.editor.internal.source.SourcePage;
import org.tessera.experiment.problem.Problem;
import org.tessera.ui.internal.analysis.ExperimentSource;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.workbench.Commands;

/** A form and a text editor over one document, and so with one undo history and one dirty flag. */
public final class ExperimentEditor extends MultiPageEditorPart implements ExperimentSource, IGotoMarker {
    public static final int DESIGN = 0;
    public static final int SOURCE = 1;

    private final LiveDocument live = new LiveDocument(new Document());
    private final SourcePage source = new SourcePage(() -> live);
    private final ProblemMarkers markers = new ProblemMarkers(live, source);
    private final IExecutionListener flusher = new FlushBeforeCommands(live);
    private Optional<DesignPage> design = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput)) {
            throw new PartInitException("An experiment must be a file.");
        }
        super.init(site, input);
        setPartName(input.getName());
    }

    @Override
    protected void createPages() {
        var page = new DesignPage(
                getContainer(),
                live,
                this::file,
                () -> Commands.run(getSite().getPage(), file(), Optional.of(text())),
                this::reveal);
        design = Optional.of(page);
        setPageText(addPage(page.control()), "Design");
        try {
            setPageText(addPage(source, getEditorInput()), "Source");
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        live.listen(validation -> {
            markers.show(validation.reading().problems());
            store().checkStaleness();
        });
        commands().addExecutionListener(flusher);
        // The user may come back from changing a data file in another program.
        Shell shell = getSite().getShell();
        Listener activated = event -> live.revalidateFiles();
        shell.addListener(SWT.Activate, activated);
        getContainer().addDisposeListener(event -> shell.removeListener(SWT.Activate, activated));
        followInput();
    }

    private static ResultStore store() {
        return ResultStore.of(PlatformUI.getWorkbench());
    }

    private static ICommandService commands() {
        return PlatformUI.getWorkbench().getService(ICommandService.class);
    }

    private void followInput() {
        Path before = file();
        setInputWithNotify(source.getEditorInput());
        if (!Files.exists(before)) {
            store().experimentMoved(before, file());
        }
        setPartName(getEditorInput().getName());
        Optional.ofNullable(source.getDocumentProvider().getDocument(getEditorInput()))
                .ifPresent(document -> live.connect(document, file()));
    }

    @Override
    protected void handlePropertyChange(int property) {
        if (property == PROP_INPUT && design.isPresent() && source.getEditorInput() != getEditorInput()) {
            followInput();
        }
        super.handlePropertyChange(property);
    }

    @Override
    public void setFocus() {
        super.setFocus();
        live.revalidateFiles();
    }

    @Override
    protected void pageChange(int page) {
        live.flush();
        super.pageChange(page);
    }

    public SourcePage source() {
        return source;
    }

    /** Brings a page to the front. */
    public void show(int page) {
        setActivePage(page);
    }

    private void reveal(Problem problem) {
        Position at = live.locate(problem);
        show(SOURCE);
        source.selectAndReveal(at.offset, at.length);
    }

    @Override
    @NonNullByDefault({})
    public void gotoMarker(IMarker marker) {
        show(SOURCE);
        IDE.gotoMarker(source, marker);
    }

    @Override
    public Path file() {
        return Path.of(((IURIEditorInput) getEditorInput()).getURI());
    }

    @Override
    public String text() {
        live.flush();
        return live.document().get();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        live.flush();
        source.doSave(monitor);
    }

    @Override
    public void doSaveAs() {
        live.flush();
        source.doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(live, entry -> {
                design.ifPresent(page -> page.select(entry));
                source.selectAndReveal(entry.offset(), entry.name().length());
            }));
        }
        // The text editor checks for changes on disk only if the activated part adapts to it.
        if (type == AbstractTextEditor.class) {
            return type.cast(source);
        }
        return type == IGotoMarker.class ? type.cast(this) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        commands().removeExecutionListener(flusher);
        live.dispose();
        design.ifPresent(page -> markers.clear());
        super.dispose();
        store().checkStaleness();
    }
}
