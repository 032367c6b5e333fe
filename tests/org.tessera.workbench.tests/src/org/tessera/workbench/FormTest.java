package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.editor.internal.ExperimentEditor;
import org.tessera.ui.internal.analysis.Analysis;

/** What the form shows of an experiment, and what it writes. */
class FormTest extends WorkbenchFixture {
    @Test
    void aDataFileIsFoundBesideTheExperiment() throws Exception {
        Files.writeString(Driver.open(MODEL).file().resolveSibling("beside.csv"), "cost\n7\n7\n");
        Driver.open(MODEL.replace("normal(10, 2)", "empirical('beside.csv', 'cost')"));
        Driver.awaitLabel("95%: 7");
    }

    @Test
    void anyPercentilesHaveFields() throws CoreException {
        String text = MODEL.replace("normal(10, 2)", "normal(p5=7, p97_5=14)");
        ExperimentEditor editor = Driver.open(text);
        Driver.type("p97_5", "15");
        assertEquals(text.replace("=14", "=15"), editor.text());
    }

    @Test
    void theFormAddsChangesAndRemoves() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        Driver.press("Add input");
        Driver.type("Name", "cost");
        Driver.choose("pert(min, mode, max)");
        Driver.type("Count", "3");
        assertEquals(
                MODEL.replace("1)\"\n", "1)\"\ncost = { dist = \"pert(min=1, mode=2, max=5)\", count = 3 }\n"),
                editor.text());
        Driver.press("Remove");
        assertEquals(MODEL, editor.text());

        Table methods = Driver.visible(Table.class)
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
        Driver.type("k", "6");
        assertEquals(MODEL.replace("\"lhs\"", "\"lhs\", \"simplex(k=6)\""), editor.text());
    }

    static Tree tree() {
        return Driver.visible(Tree.class)
                .filter(each ->
                        each.getItemCount() > 0 && each.getItem(0).getText().equals("Inputs"))
                .findFirst()
                .orElseThrow();
    }

    static void select(String start) {
        Tree tree = tree();
        var event = new Event();
        event.item = Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
        tree.notifyListeners(SWT.Selection, event);
    }

    private static void more(String entry) {
        Arrays.stream(Driver.visible(Button.class)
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
        ExperimentEditor editor = Driver.open(MODEL);
        Driver.type("Proposal", "normal(12, 2)");
        select("revenue");
        Driver.type("Controls", "demand, share");
        more("Add scenario");
        Driver.type("Name", "flat");
        Driver.choose("Change an input or a value...", "share");
        Driver.type("share", "0.25");
        assertEquals(
                MODEL.replace("\"normal(10, 2)\"", "{ dist = \"normal(10, 2)\", proposal = \"normal(12, 2)\" }")
                                .replace(
                                        "\"demand * share\"",
                                        "{ formula = \"demand * share\", controls = [\"demand\", \"share\"] }")
                        + "\n[scenarios.flat]\nshare = 0.25\n",
                editor.text());
        Driver.press("Run");
        assertEquals(Analysis.State.ENDED, Driver.awaitRun().state());
        Driver.await(
                "the difference",
                () -> Driver.visible(Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .anyMatch(row -> row.getText(0).equals("difference")
                                && row.getText(1).equals("flat: srs")));
        Driver.press("Remove");
        assertFalse(editor.text().contains("flat") || editor.text().contains("0.25"), editor.text());
    }

    @Test
    void aFitIsInsertedAndCorrelated() throws CoreException, IOException {
        ExperimentEditor editor = Driver.open(MODEL);
        Files.writeString(editor.file().resolveSibling("counts.csv"), "Claims\n" + "0\n1\n1\n1\n".repeat(5));
        Driver.inDialog(
                "Fit from Data",
                shell -> {
                    Driver.all(shell, Text.class).getFirst().setText("counts.csv");
                    Driver.await(
                            "the fits",
                            () -> Driver.all(shell, Table.class).getFirst().getItemCount() > 0);
                    assertEquals(
                            2,
                            Driver.all(shell, PlotCanvas.class)
                                    .getFirst()
                                    .plot()
                                    .series()
                                    .size());
                },
                "Insert");
        more("Fit from data...");
        more("Add correlation");
        Driver.type("Inputs", "claims, share");
        Driver.type("Rank correlation", "-0.3");
        assertEquals(
                MODEL.replace("1)\"\n", "1)\"\nclaims = \"bernoulli(p=0.75)\"\n")
                        + "\n[[correlation]]\ninputs = [\"claims\", \"share\"]\nrank = -0.3\n",
                editor.text());
    }

    /** The exponential's mean is the total time over the number of failures: 2100 / 4. */
    @Test
    void aFitTakesCensoredValuesAndMarksOfMissingOnes() throws CoreException, IOException {
        ExperimentEditor editor = Driver.open(MODEL);
        Files.writeString(
                editor.file().resolveSibling("lives.csv"),
                "Running,Hours\n0,100\n0,-999\n0,200\n1,300\n0,350\n0,450\n1,700\n");
        Driver.inDialog(
                "Fit from Data",
                shell -> {
                    Table fits = Driver.all(shell, Table.class).getFirst();
                    Driver.all(shell, Text.class).getFirst().setText("lives.csv");
                    Driver.await("the fits", () -> fits.getItemCount() > 0);
                    Driver.all(shell, Text.class).get(1).setText("-999");
                    Combo censored = Driver.all(shell, Combo.class).getLast();
                    censored.select(censored.indexOf("Running"));
                    censored.notifyListeners(SWT.Selection, new Event());
                    Driver.await("the censored fits", () -> fits.getItemCount() > 0);
                    assertTrue(Driver.all(shell, Label.class).stream()
                            .anyMatch(label -> label.getText().startsWith("6 values, 2 of them censored.")));
                    fits.setSelection(Arrays.stream(fits.getItems())
                            .filter(row -> row.getText().startsWith("exponential("))
                            .findFirst()
                            .orElseThrow());
                    fits.notifyListeners(SWT.Selection, new Event());
                },
                "Insert");
        more("Fit from data...");
        assertTrue(editor.text().contains("hours = \"exponential(mean=525)\""), editor.text());
    }

    @Test
    void aFitIsMadeAgainWhenItsDataChange() throws CoreException, IOException {
        ExperimentEditor editor = Driver.open(MODEL);
        Path data = editor.file().resolveSibling("changing.csv");
        Files.writeString(data, "Claims\n" + "0\n1\n1\n1\n".repeat(5));
        Path other = Files.writeString(data.resolveSibling("other.csv"), "Claims\n" + "0\n0\n0\n1\n".repeat(5));
        Driver.inDialog(
                "Fit from Data",
                shell -> {
                    Table fits = Driver.all(shell, Table.class).getFirst();
                    Driver.all(shell, Text.class).getFirst().setText("changing.csv");
                    Driver.await("the fits", () -> fits.getItemCount() > 0);
                    Driver.all(shell, Text.class).getLast().setText("chosen");
                    assertDoesNotThrow(() -> Files.move(other, data, StandardCopyOption.ATOMIC_MOVE));
                    Driver.await(
                            "the new fits",
                            () -> fits.getItemCount() > 0
                                    && fits.getItem(0).getText().contains("0.25"));
                },
                "Insert");
        more("Fit from data...");
        assertEquals(MODEL.replace("1)\"\n", "1)\"\nchosen = \"bernoulli(p=0.25)\"\n"), editor.text());
    }

    @Test
    void theFormChoosesAModel() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        more("Use the queue model");
        Driver.type("servers", "2");
        assertTrue(editor.text().endsWith("\n[model]\nuse = \"queue(servers=2)\"\n"), editor.text());
        assertTrue(editor.text().contains("interarrival = \"exponential(mean=1)\"\nservice = "), editor.text());
        Driver.press("Remove");
        assertEquals(
                MODEL.strip(), editor.text().replaceAll(".*exponential.*\n", "").strip());
    }

    @Test
    void aParameterThatIsNoNumberIsRefusedAndNotPassedOver() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        Driver.type("mean", "1,000");
        Driver.awaitLabel("numbers have no commas");
        assertEquals("1,000", Driver.field("mean").getText());
        Driver.press("Run");
        assertEquals(Analysis.State.FAILED, Driver.awaitRun().state());
        Driver.type("mean", "1000");
        Driver.type("Name", "share");
        // The new density shows that the text has been validated since.
        Driver.awaitLabel("Mean: 1000");
        Driver.awaitLabel("share is taken");
        assertEquals(MODEL.replace("10, 2", "mean=1000, sd=2"), editor.text());
    }

    @Test
    void whileTheTextDoesNotParseTheFormSaysWhereAndWritesNothing() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        String broken = MODEL.replace("[outputs]", "[outputs");
        Text sd = Driver.field("sd");
        editor.source().viewer().getDocument().set(broken);
        Driver.awaitLabel("Line 7");
        assertFalse(sd.isVisible());
        sd.setText("9");
        assertEquals(broken, editor.text());
    }
}
