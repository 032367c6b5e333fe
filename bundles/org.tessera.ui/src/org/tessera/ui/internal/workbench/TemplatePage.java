package org.tessera.ui.internal.workbench;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.SelectOnTab;

/** The wizard's page: a template with its text, and where to put the copy. */
final class TemplatePage extends WizardPage {
    private final List<Example> templates = Stream.concat(
                    Stream.of(Example.BLANK),
                    Example.all().stream().filter(example -> !example.fileName().contains("/")))
            .toList();
    private Example template = Example.BLANK;
    private String project = "Experiments";
    private String name = "";

    TemplatePage() {
        super("template");
        setTitle("New experiment");
        setDescription("Choose a template to start from.");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite body = Controls.grid(Objects.requireNonNull(parent), 1);
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(body);
        var list = new Table(body, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, false).hint(620, 130).applyTo(list);
        templates.forEach(each -> new TableItem(list, SWT.NONE).setText(each.title()));
        var preview = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(620, 190).applyTo(preview);
        Composite place = Controls.grid(body, 4);
        field(place, "Project:", typed -> project = typed).setText(project);
        Text file = field(
                place,
                "File:",
                typed -> name = typed.endsWith(".tessera") || typed.isEmpty() ? typed : typed + ".tessera");
        Runnable chosen = () -> {
            template = templates.get(Math.max(0, list.getSelectionIndex()));
            preview.setText(template.text());
            String stem = template.fileName().replace(".tessera", "");
            file.setText(IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> stem + (n == 1 ? "" : "-" + n) + ".tessera")
                    .filter(free -> !exists(free))
                    .findFirst()
                    .orElseThrow());
        };
        list.addListener(SWT.Selection, event -> chosen.run());
        list.select(0);
        chosen.run();
        SelectOnTab.install(body);
        setControl(body);
    }

    private Text field(Composite parent, String label, Consumer<String> typed) {
        Controls.label(parent, label);
        var text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        text.addModifyListener(event -> {
            typed.accept(text.getText().strip());
            String fault = !isName(project, IResource.PROJECT)
                    ? "Name the project, without slashes."
                    : !isName(name, IResource.FILE)
                            ? "Name the file, without slashes."
                            : exists(name) ? name + " exists already; choose another name." : "";
            setErrorMessage(fault.isEmpty() ? null : fault);
            setPageComplete(fault.isEmpty());
        });
        return text;
    }

    private static boolean isName(String text, int type) {
        return ResourcesPlugin.getWorkspace().validateName(text, type).isOK();
    }

    private boolean exists(String file) {
        return isName(project, IResource.PROJECT)
                && ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(project)
                        .getFile(file)
                        .exists();
    }

    IFile create() throws CoreException {
        return template.create(project, name);
    }
}
