package org.tessera.editor.internal.source;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.tessera.editor.internal.document.LiveDocument;

/** The text editor that owns the document, its undo history and its dirty flag. */
public final class SourcePage extends TextEditor {
    public SourcePage(Supplier<LiveDocument> live) {
        setSourceViewerConfiguration(new SourceConfiguration(live));
        setEditorContextMenuId("#TesseraEditorContext");
    }

    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    @Override
    protected void editorContextMenuAboutToShow(@Nullable IMenuManager given) {
        IMenuManager menu = Objects.requireNonNull(given);
        menu.add(new Separator("run"));
        menu.add(new Separator());
        Stream.of(
                        ITextEditorActionConstants.UNDO,
                        ITextEditorActionConstants.CUT,
                        ITextEditorActionConstants.COPY,
                        ITextEditorActionConstants.PASTE,
                        ITextEditorActionConstants.QUICK_ASSIST)
                .forEach(action -> addAction(menu, action));
    }

    /** Called when the file is deleted. Closes the enclosing editor, the only one that the workbench knows. */
    @Override
    public void close(boolean save) {
        if (getSite() instanceof MultiPageEditorSite site) {
            site.getShell().getDisplay().asyncExec(() -> site.getPage().closeEditor(site.getMultiPageEditor(), save));
        }
    }

    /** Keeps the IDE's team and compare menus out of it. */
    @Override
    protected boolean isEditorInputIncludedInContextMenu() {
        return false;
    }
}
