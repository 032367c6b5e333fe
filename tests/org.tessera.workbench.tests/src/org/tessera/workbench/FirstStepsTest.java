package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tessera.ui.internal.workbench.Example;
import org.tessera.ui.internal.workbench.NewExperimentWizard;

/** The first start, and a new experiment. */
class FirstStepsTest extends WorkbenchFixture {
    @Test
    void theFirstStartHasThePerspectiveAndTheExamples() throws CoreException {
        assertEquals(
                "org.tessera.ui.perspective", Driver.page().getPerspective().getId());
        IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        assertTrue(examples.getFile("papers/saliby-22.tessera").exists()
                && Example.all().stream()
                        .allMatch(
                                example -> examples.getFile(example.fileName()).exists()));
        assertEquals(
                List.of("&File", "&Edit", "E&xperiment", "&Window", "&Help"),
                Arrays.stream(Driver.page()
                                .getWorkbenchWindow()
                                .getShell()
                                .getMenuBar()
                                .getItems())
                        .map(MenuItem::getText)
                        .toList());
    }

    @Test
    void theWizardCopiesATemplateAndOpensIt() {
        var wizard = new NewExperimentWizard();
        wizard.init(null, null);
        var dialog = new WizardDialog(Driver.page().getWorkbenchWindow().getShell(), wizard);
        dialog.create();
        Table templates = Driver.all(dialog.getShell(), Table.class).getFirst();
        templates.select(2);
        templates.notifyListeners(SWT.Selection, new Event());
        Text name = Driver.all(dialog.getShell(), Text.class).stream()
                .filter(text -> text.getText().endsWith(".tessera"))
                .findFirst()
                .orElseThrow();
        name.setText("a/b");
        assertFalse(wizard.canFinish());
        name.setText("mine");
        assertTrue(wizard.canFinish() && wizard.performFinish());
        dialog.close();
        assertEquals(Example.all().get(1).text(), Driver.active().text());
        assertTrue(Driver.active().file().endsWith("Experiments/mine.tessera"));
    }
}
