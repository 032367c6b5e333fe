package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.charts.canvas.PlotCanvas;
import org.tessera.charts.views.SensitivityView;
import org.tessera.editor.ExperimentEditor;
import org.tessera.editor.document.ProblemMarks;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.ui.runs.Run;
import org.tessera.ui.workbench.Example;
import org.tessera.ui.workbench.NewExperimentWizard;
import org.tessera.ui.workbench.Opener;

class EditorTest extends WorkbenchFixture {
    @Test
    void theFirstStartHasThePerspectiveAndTheExamples() throws CoreException {
        assertEquals("org.tessera.ui.perspective", Bench.page().getPerspective().getId());
        IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        assertTrue(examples.getFile("papers/saliby-22.tessera").exists()
                && Example.all().stream()
                        .allMatch(
                                example -> examples.getFile(example.fileName()).exists()));
        assertEquals(
                List.of("&File", "&Edit", "E&xperiment", "&Window", "&Help"),
                Arrays.stream(Bench.page()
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
        var dialog = new WizardDialog(Bench.page().getWorkbenchWindow().getShell(), wizard);
        dialog.create();
        Table templates = Bench.all(dialog.getShell(), Table.class).getFirst();
        templates.select(2);
        templates.notifyListeners(SWT.Selection, new Event());
        Text name = Bench.all(dialog.getShell(), Text.class).stream()
                .filter(text -> text.getText().endsWith(".tessera"))
                .findFirst()
                .orElseThrow();
        name.setText("a/b");
        assertFalse(wizard.canFinish());
        name.setText("mine");
        assertTrue(wizard.canFinish() && wizard.performFinish());
        dialog.close();
        assertEquals(Example.all().get(1).text(), Bench.active().text());
        assertTrue(Bench.active().file().endsWith("Experiments/mine.tessera"));
    }

    @Test
    void aDataFileIsFoundBesideTheExperiment() throws Exception {
        Files.writeString(Bench.open(MODEL).file().resolveSibling("beside.csv"), "cost\n7\n7\n");
        Bench.open(MODEL.replace("normal(10, 2)", "empirical('beside.csv', 'cost')"));
        Bench.awaitLabel("95%: 7");
    }

    @Test
    void aFormEditIsSeenInTheSourceAndUndone() throws Exception {
        ExperimentEditor editor = Bench.open(MODEL);
        Bench.type("sd", "3.5");
        String edited = MODEL.replace("normal(10, 2)", "normal(mean=10, sd=3.5)");
        assertEquals(edited, editor.source().viewer().getDocument().get());
        assertTrue(editor.isDirty());
        Bench.awaitLabel("95%: 15.76");
        Bench.type("Size", "512");
        Bench.command("org.eclipse.ui.edit.undo");
        assertEquals(edited, editor.text());
        editor.show(ExperimentEditor.SOURCE);
        Bench.command("org.eclipse.ui.edit.undo");
        assertEquals(MODEL, editor.text());
        assertFalse(editor.isDirty());
        editor.show(ExperimentEditor.DESIGN);
        Bench.await("the form to follow", () -> Bench.field("sd").getText().equals("2"));
    }

    @Test
    void commandsSeeWhatIsStillBeingTyped() throws Exception {
        ExperimentEditor editor = Bench.open(MODEL);
        Bench.field("Size").setText("512");
        Bench.command("org.eclipse.ui.file.save");
        assertEquals(MODEL.replace("256", "512"), Files.readString(editor.file()));
        Bench.field("Size").setText("64");
        Bench.command("org.eclipse.ui.edit.undo");
        assertEquals(MODEL.replace("256", "512"), editor.text());
    }

    @Test
    void theEditorClosesWithItsFile() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        editor.getEditorInput().getAdapter(IFile.class).delete(true, null);
        Bench.await("the editor to close", () -> Bench.page().getEditorReferences().length == 0);
    }

    @Test
    void anyPercentilesHaveFields() throws CoreException {
        String text = MODEL.replace("normal(10, 2)", "normal(p5=7, p97_5=14)");
        ExperimentEditor editor = Bench.open(text);
        Bench.type("p97_5", "15");
        assertEquals(text.replace("=14", "=15"), editor.text());
    }

    @Test
    void theFormAddsChangesAndRemoves() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        Bench.press("Add input");
        Bench.type("Name", "cost");
        Bench.choose("pert(min, mode, max)");
        Bench.type("Count", "3");
        assertEquals(
                MODEL.replace("1)\"\n", "1)\"\ncost = { dist = \"pert(min=1, mode=2, max=5)\", count = 3 }\n"),
                editor.text());
        Bench.press("Remove");
        assertEquals(MODEL, editor.text());

        Table methods = Bench.visible(Table.class)
                .filter(table -> (table.getStyle() & SWT.CHECK) != 0)
                .findFirst()
                .orElseThrow();
        var tick = new Event();
        tick.detail = SWT.CHECK;
        TableItem simplex = Arrays.stream(methods.getItems())
                .filter(item -> item.getText().equals("simplex"))
                .findFirst()
                .orElseThrow();
        tick.item = simplex;
        simplex.setChecked(true);
        methods.notifyListeners(SWT.Selection, tick);
        Bench.type("k", "6");
        assertEquals(MODEL.replace("\"lhs\"", "\"lhs\", \"simplex(k=6)\""), editor.text());
    }

    private static void select(String start) {
        Tree tree = Bench.visible(Tree.class)
                .filter(each ->
                        each.getItemCount() > 0 && each.getItem(0).getText().equals("Inputs"))
                .findFirst()
                .orElseThrow();
        var event = new Event();
        event.item = Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
        tree.notifyListeners(SWT.Selection, event);
    }

    private static void more(String entry) {
        Arrays.stream(Bench.visible(Button.class)
                        .filter(button -> button.getText().equals("More..."))
                        .findFirst()
                        .orElseThrow()
                        .getMenu()
                        .getItems())
                .filter(item -> item.getText().equals(entry))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void theFormSetsProposalsControlsAndScenariosAndTheViewsShowThem() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        Bench.type("Proposal", "normal(12, 2)");
        select("revenue");
        Bench.type("Controls", "demand, share");
        more("Add scenario");
        Bench.type("Name", "flat");
        Bench.choose("Change an input or a value...", "share");
        Bench.type("share", "0.25");
        assertEquals(
                MODEL.replace("\"normal(10, 2)\"", "{ dist = \"normal(10, 2)\", proposal = \"normal(12, 2)\" }")
                                .replace(
                                        "\"demand * share\"",
                                        "{ formula = \"demand * share\", controls = [\"demand\", \"share\"] }")
                        + "\n[scenarios.flat]\nshare = 0.25\n",
                editor.text());
        Bench.press("Run");
        assertEquals(Run.State.ENDED, Bench.awaitRun().state());
        Bench.await(
                "the difference",
                () -> Bench.visible(Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .anyMatch(row -> row.getText(0).equals("difference")
                                && row.getText(1).equals("flat: srs")));
        Bench.press("Remove");
        assertFalse(editor.text().contains("flat") || editor.text().contains("0.25"), editor.text());
    }

    @Test
    void aFitIsInsertedAndCorrelated() throws CoreException, IOException {
        ExperimentEditor editor = Bench.open(MODEL);
        Files.writeString(editor.file().resolveSibling("counts.csv"), "Claims\n" + "0\n1\n1\n1\n".repeat(5));
        Bench.inDialog(
                "Fit from Data",
                shell -> {
                    Bench.all(shell, Text.class).getFirst().setText("counts.csv");
                    Bench.await(
                            "the fits",
                            () -> Bench.all(shell, Table.class).getFirst().getItemCount() > 0);
                    assertEquals(
                            2,
                            Bench.all(shell, PlotCanvas.class)
                                    .getFirst()
                                    .plot()
                                    .series()
                                    .size());
                },
                "Insert");
        more("Fit from data...");
        more("Add correlation");
        Bench.type("Inputs", "claims, share");
        Bench.type("Rank correlation", "-0.3");
        assertEquals(
                MODEL.replace("1)\"\n", "1)\"\nclaims = \"bernoulli(p=0.75)\"\n")
                        + "\n[[correlation]]\ninputs = [\"claims\", \"share\"]\nrank = -0.3\n",
                editor.text());
    }

    @Test
    void aProgramStartsOnlyWithConsent() throws CoreException {
        Path mark = Bench.open(MODEL
                        + "[model]\ncommand = ['sh', '-c', 'touch started; sed s/share/cost/']\nprovides = ['cost']\n")
                .file()
                .resolveSibling("started");
        Bench.active().source().viewer().getDocument().set(Bench.active().text().replace("demand * share", "cost"));
        Bench.inDialog("Start a Program?", shell -> {}, "Do Not Start");
        Bench.press("Run");
        assertEquals(Run.State.FAILED, Bench.awaitRun().state());
        assertFalse(Files.exists(mark));
        Bench.inDialog("Start a Program?", shell -> {}, "Start");
        Bench.press("Run");
        assertEquals(Run.State.ENDED, Bench.awaitRun().state());
        assertTrue(Files.exists(mark));
    }

    @Test
    void theSensitivityViewDrawsATornado() throws CoreException {
        Bench.open(MODEL);
        var view = (SensitivityView) Bench.page().showView("org.tessera.charts.sensitivity");
        Bench.press("Analyze");
        Bench.await("the tornado", () -> !view.canvas().plot().series().isEmpty());
        // Of the variance 4/3 + 100/12, the share alone has 100/12.
        assertTrue(view.canvas().plot().series().getFirst().name().startsWith("share: "));
        assertEquals(100 / 116.0, view.canvas().plot().series().get(1).x()[1], 0.01);
    }

    @Test
    void theFormChoosesAModel() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        more("Use the queue model");
        Bench.type("servers", "2");
        assertTrue(editor.text().endsWith("\n[model]\nuse = \"queue(servers=2)\"\n"), editor.text());
        assertTrue(editor.text().contains("interarrival = \"exponential(mean=1)\"\nservice = "), editor.text());
        Bench.press("Remove");
        assertEquals(
                MODEL.strip(), editor.text().replaceAll(".*exponential.*\n", "").strip());
    }

    @Test
    void aParameterThatIsNoNumberIsRefusedAndNotPassedOver() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        Bench.type("mean", "1,000");
        Bench.awaitLabel("numbers have no commas");
        assertEquals("1,000", Bench.field("mean").getText());
        Bench.press("Run");
        assertEquals(Run.State.FAILED, Bench.awaitRun().state());
        Bench.type("mean", "1000");
        Bench.type("Name", "share");
        Bench.awaitLabel("share is taken");
        assertEquals(MODEL.replace("10, 2", "mean=1000, sd=2"), editor.text());
    }

    @Test
    void whileTheTextDoesNotParseTheFormSaysWhereAndWritesNothing() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        String broken = MODEL.replace("[outputs]", "[outputs");
        Text sd = Bench.field("sd");
        editor.source().viewer().getDocument().set(broken);
        Bench.awaitLabel("Line 7");
        assertFalse(sd.isVisible());
        sd.setText("9");
        assertEquals(broken, editor.text());
    }

    private static List<IMarker> markers() {
        try {
            return List.of(ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .findMarkers(ProblemMarks.MARKER, false, IResource.DEPTH_INFINITE));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aBadLineGetsAMarkerAnUnderlineAndAQuickFix() throws CoreException {
        ExperimentEditor editor = Bench.open(MODEL);
        editor.show(ExperimentEditor.SOURCE);
        var viewer = (SourceViewer) editor.source().viewer();
        String bad = MODEL.replace("* share", "* shrae");
        viewer.getDocument().set(bad);
        Bench.await("a marker", () -> markers().size() == 1);
        assertEquals(8, markers().getFirst().getAttribute(IMarker.LINE_NUMBER, 0));
        var underlined = new ArrayList<Position>();
        viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().endsWith(".error")) {
                underlined.add(viewer.getAnnotationModel().getPosition(annotation));
            }
        });
        assertEquals(List.of(new Position(bad.indexOf("shrae"), 5)), underlined);

        viewer.setSelectedRange(bad.indexOf("shrae"), 0);
        viewer.getQuickAssistAssistant()
                .getQuickAssistProcessor()
                .computeQuickAssistProposals(viewer.getQuickAssistInvocationContext())[0]
                .apply(viewer.getDocument());
        assertEquals(MODEL, editor.text());
        Bench.await("the marker to go", () -> markers().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aFileOutsideTheWorkspaceIsEditedWhateverItsEncoding(String charset, @TempDir Path folder)
            throws IOException, InvalidInputException {
        String text = MODEL.replace("demand", "größe");
        Path file = Files.writeString(folder.resolve("my model.tessera"), text, Charset.forName(charset));
        Opener.open(file);
        ExperimentEditor editor = Bench.active();
        assertEquals("größe", Bench.field("Name").getText());
        Bench.type("Size", "64");
        editor.doSave(new NullProgressMonitor());
        assertEquals(text.replace("256", "64"), ExperimentReader.text(file).replace("\uFEFF", ""));
        Bench.page().closeAllEditors(false);
    }
}
