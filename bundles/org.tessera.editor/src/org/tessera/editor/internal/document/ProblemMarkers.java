package org.tessera.editor.internal.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tessera.experiment.problem.Problem;

/** Shows problems as underlines in the text and, for a file in the workspace, as markers in the Problems view. */
public final class ProblemMarkers {
    public static final String MARKER = "org.tessera.editor.problem";

    private static final int MAX_PROBLEMS = 200;

    private final LiveDocument live;
    private final ITextEditor editor;
    private Annotation[] shown = new Annotation[0];
    private IMarker[] markers = new IMarker[0];

    public ProblemMarkers(LiveDocument live, ITextEditor editor) {
        this.live = live;
        this.editor = editor;
    }

    /** Replaces the problems that are shown. */
    public void show(List<Problem> problems) {
        List<Problem> first = problems.stream().limit(MAX_PROBLEMS).toList();
        var annotations = new HashMap<Annotation, Position>();
        // The editor underlines a workspace file's markers by itself.
        first.stream()
                .filter(problem -> file().isEmpty())
                .forEach(problem -> annotations.put(
                        new Annotation("org.eclipse.ui.workbench.texteditor.error", false, problem.message()),
                        live.locate(problem)));
        if (editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput())
                instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, annotations);
            shown = annotations.keySet().toArray(Annotation[]::new);
        }
        mark(first);
    }

    /** Removes the markers, which may be about text that is not saved. */
    public void clear() {
        mark(List.of());
    }

    private Optional<IResource> file() {
        return editor.getEditorInput() instanceof IFileEditorInput input
                        && input.getFile().exists()
                ? Optional.of(input.getFile())
                : Optional.empty();
    }

    private void mark(List<Problem> problems) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        // A file outside the workspace has no resource, so its problems go on the root.
        IResource resource = file().orElse(workspace.getRoot());
        try {
            workspace.run(
                    (ICoreRunnable) monitor -> {
                        workspace.deleteMarkers(markers);
                        var made = new ArrayList<IMarker>();
                        for (Problem problem : problems) {
                            String place = (resource instanceof IFile
                                            ? ""
                                            : editor.getEditorInput().getName() + ", ") + "line " + problem.line();
                            Position at = live.locate(problem);
                            made.add(resource.createMarker(
                                    MARKER,
                                    Map.of(
                                            IMarker.CHAR_START,
                                            at.offset,
                                            IMarker.CHAR_END,
                                            at.offset + at.length,
                                            IMarker.SEVERITY,
                                            IMarker.SEVERITY_ERROR,
                                            IMarker.MESSAGE,
                                            problem.message(),
                                            IMarker.LINE_NUMBER,
                                            problem.line(),
                                            IMarker.LOCATION,
                                            place)));
                        }
                        markers = made.toArray(IMarker[]::new);
                    },
                    null,
                    IWorkspace.AVOID_UPDATE,
                    null);
        } catch (CoreException e) {
            ILog.get().error("Cannot list the problems", e);
        }
    }
}
