package org.tessera.ui.internal.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes an experiment from a template. */
public final class NewExperimentWizard extends Wizard implements INewWizard {
    public static final String ID = "org.tessera.ui.newExperiment";

    private final TemplatePage page = new TemplatePage();

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("New Experiment");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IFile file = page.create();
            BasicNewResourceWizard.selectAndReveal(
                    file, PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
            FileOpener.open(file.getLocation().toPath());
            return true;
        } catch (CoreException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}
