package org.tessera.editor.internal.design;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.tessera.ui.internal.widgets.Ellipsis;

/** Keeps the labels of a tree's second level within its width, so that its edge cuts no number. */
final class TreeLabels {
    private static final String WHOLE = "whole label";
    private static final String FITTED = "fitted label and width";

    /** For the cell's padding, and the scroll bar that GTK lays over the edge. */
    private static final int MARGIN = 8;

    private TreeLabels() {}

    /** Sets an item's label, which shows at the next {@link #fit}. */
    static void set(TreeItem item, String label) {
        item.setData(WHOLE, label);
    }

    /** Shortens the labels that are too long. Call it when they or the tree's width have changed. */
    static void fit(Tree tree) {
        List<TreeItem> items = Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .toList();
        int indent = items.stream()
                .filter(item -> item.getParentItem().getExpanded())
                .findFirst()
                .map(item -> item.getTextBounds(0).x)
                .orElse(0);
        int width = tree.getClientArea().width - indent - MARGIN;
        var gc = new GC(tree);
        for (TreeItem item : items) {
            // Measuring is slow, and most labels stay as they are from one edit to the next.
            if (item.getData(WHOLE) instanceof String whole
                    && !List.of(whole, width).equals(item.getData(FITTED))) {
                item.setData(FITTED, List.of(whole, width));
                item.setText(Ellipsis.fit(gc, whole, width));
            }
        }
        gc.dispose();
    }
}
