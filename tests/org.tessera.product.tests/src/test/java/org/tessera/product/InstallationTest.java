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
    void aShimOnThePathIsAskedForItsJava() throws IOException, InterruptedException {
        String text = new Terminal(folder).succeed("""
                tar xzf "$ARCHIVES"/tessera-linux.gtk.x86_64.tar.gz
                mkdir shims
                for tool in java javac; do
                  printf '#!/bin/sh\\nexec "%s" "$@"' "$JAVA_HOME/bin/$tool" >shims/$tool; chmod +x shims/$tool
                done
                # As if the usual places held no other Java.
                sed -i -E 's#(/usr/lib/jvm|/opt/java)/#/absent/#g' tessera/lib/java.sh
                unset JAVA_HOME; HOME=$PWD; PATH=$PWD/shims:$PATH
                tessera/bin/tessera quantile 'uniform(0, 8)' 0.5
                source tessera/lib/java.sh; find_java javac
                """);
        assertEquals("4\n" + System.getProperty("java.home") + "\n", text);
    }

    @Test
    void aPathThatJavaOrEquinoxCannotTakeGetsOneLine() throws IOException, InterruptedException {
        var terminal = new Terminal(folder);
        terminal.succeed("tar xzf \"$ARCHIVES\"/tessera-linux.gtk.x86_64.tar.gz");
        for (String name : List.of("a:b", "a#b", "a%b", "a?b", "a\\b")) {
            for (String script : List.of(
                    "mv tessera \"$n\"; trap 'mv \"$n\" tessera' EXIT; \"$n\"/bin/tessera list",
                    "\"$ROOT\"/releng/install.sh \"prefix/$n\"")) {
                Outcome outcome = terminal.run("n='" + name + "'; " + script);
                assertEquals(1, outcome.status());
                assertTrue(outcome.text().matches("tessera: cannot start from a path that holds .*\n"), outcome.text());
            }
        }
    }

    /** Scripts stand in for uname, for Java, and for the build, which hands over the products already built. */
    @Test
    void aCheckoutStartsTheWorkbenchThatIsBuiltForItsMachine() throws IOException, InterruptedException {
        var terminal = new Terminal(folder);
        terminal.succeed("""
                mkdir -p {mocks,jdk}/bin clone/{.mvn,bundles,releng/product/target}; cd clone
                (cd "$ROOT"; cp -R --parents tessera pom.xml .mvn releng/host.sh features/*/rootfiles "$OLDPWD")
                ln -s "$ARCHIVES" releng/product/target/products; cd ..
                echo 'echo "$@" >>"$TESSERA_WORKSPACE.builds"' >clone/releng/build.sh
                echo 'case $1 in -s) echo ${M% *};; -m) echo ${M#* };; *) echo $M;; esac' >mocks/bin/uname
                echo 'echo "$@"' >jdk/bin/java; echo 'JAVA_VERSION="21"' >jdk/release
                chmod +x clone/releng/build.sh */bin/*; export PATH=$PWD/mocks/bin:$PATH
                M='Darwin arm64' JAVA_HOME=$PWD/jdk clone/tessera ide >mac
                M='Darwin arm64' clone/tessera quantile 'uniform(0, 8)' 0.5 >>mac
                M='Linux riscv64' clone/tessera ide 2>riscv || true
                M='Linux aarch64' clone/.build/*linux*/bin/tessera ide 2>arm || true
                """);
        assertEquals(
                "-Dquick -Dmac.arch=aarch64 clean package\n-Dquick -Dlinux.arch=x86_64 clean package\n",
                terminal.read("workspace.builds"));
        assertTrue(terminal.read("mac").matches(".* -XstartOnFirstThread .*\n4\n"), terminal.read("mac"));
        assertTrue(terminal.read("riscv").contains("there is no workbench for Linux riscv64"));
        assertTrue(terminal.read("arm").contains("not built for Linux aarch64"));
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
