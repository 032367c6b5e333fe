package org.tessera.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.product.Terminal.Outcome;

/** The archives and the update site, away from the checkout. */
@Timeout(600)
class InstallationTest {
    @TempDir
    Path folder;

    /** Root may write anywhere, so the test also sees that nothing was written. */
    @Test
    void theLinuxArchiveRunsAndOpensTheWorkbenchReadOnlyUnderASpace() throws IOException, InterruptedException {
        var terminal = new Terminal(folder);
        String text = terminal.succeed("""
                mkdir 'my tools'; tar xzf "$ARCHIVES"/tessera-linux.gtk.x86_64.tar.gz -C 'my tools'
                chmod -R a-w 'my tools'; trap 'chmod -R u+w .' EXIT
                find 'my tools' -printf '%p %T@\\n' >before
                'my tools/tessera/bin/tessera' run 'my tools/tessera/examples/revenue.tessera'
                cp 'my tools/tessera/examples/revenue.tessera' .
                'my tools/tessera/bin/tessera' ide revenue.tessera >ide.log 2>&1 &
                # Once its window is up, the workbench makes its Examples project.
                until compgen -G 'workspace/.metadata/.plugins/org.eclipse.core.resources/.projects/[!.]*'; do
                  kill -0 $! || { cat ide.log; exit 1; }
                  sleep 0.2
                done
                kill $!; wait $! || true
                while pgrep -f -- "-data $PWD/workspace" >/dev/null; do sleep 0.2; done
                find 'my tools' -printf '%p %T@\\n' >after
                """);
        assertTrue(text.contains("sobol did best"), text);
        assertEquals(terminal.read("before"), terminal.read("after"));
    }

    @Test
    void anOldJavaGetsOneLine() throws IOException, InterruptedException {
        Outcome outcome = new Terminal(folder).run("""
                tar xzf "$ARCHIVES"/tessera-linux.gtk.x86_64.tar.gz
                mkdir -p old/bin; cp /bin/false old/bin/java; echo 'JAVA_VERSION="17.0.2"' >old/release
                # As if the usual places held no other Java.
                sed -i -E 's#(/usr/lib/jvm|/opt/java)/#/absent/#g' tessera/lib/java.sh
                HOME=$PWD JAVA_HOME=$PWD/old PATH=$PWD/old/bin:$PATH tessera/bin/tessera list
                """);
        assertEquals(
                new Outcome(1, "tessera: needs Java 21 or later. Install one, or set JAVA_HOME to its folder.\n"),
                outcome);
    }

    @Test
    void theOtherArchivesHoldTheirLauncherToolkitAndExamples() throws IOException, InterruptedException {
        var terminal = new Terminal(folder);
        String mac = terminal.succeed("tar tzf \"$ARCHIVES\"/tessera-macosx.cocoa.aarch64.tar.gz");
        for (String part : List.of("/bin/tessera\n", "swt.cocoa.macosx.aarch64", "/examples/revenue.tessera")) {
            assertTrue(mac.contains(part), part);
        }
        String windows = terminal.succeed("\"$JAVA_HOME/bin/jar\" tf \"$ARCHIVES\"/tessera-win32.win32.x86_64.zip");
        for (String part : List.of("/bin/tessera.cmd", "swt.win32.win32.x86_64", "/examples/revenue.tessera")) {
            assertTrue(windows.contains(part), part);
        }
    }

    @Test
    void theUpdateSiteInstallsIntoABarePlatform() throws IOException, InterruptedException {
        var terminal = new Terminal(folder);
        terminal.succeed("""
                cp -R "$ROOT/tests/bare-platform/target/products/bare/linux/gtk/x86_64" bare; ls bare/plugins >before
                eclipse() { "$JAVA_HOME/bin/java" -jar bare/plugins/org.eclipse.equinox.launcher_*.jar -nosplash "$@"; }
                eclipse -application org.eclipse.equinox.p2.director -repository "$SITE" \\
                  -installIU org.tessera.workbench.feature.feature.group
                ls bare/plugins >after
                # With -debug, Equinox logs each bundle that does not resolve.
                eclipse -debug -consoleLog -application org.tessera.cli.application \\
                  run "$ROOT/examples/revenue.tessera" >run.log 2>&1
                """);
        for (String bundle : List.of("tessera.ui", "tessera.editor", "tessera.charts", "swtchart", "math3", "tomlj")) {
            assertFalse(terminal.read("before").contains(bundle), bundle);
            assertTrue(terminal.read("after").contains(bundle), bundle);
        }
        String log = terminal.read("run.log");
        assertTrue(log.contains("sobol did best"), log);
        assertFalse(log.contains("Could not resolve"), log);
    }
}
