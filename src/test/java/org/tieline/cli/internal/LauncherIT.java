package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.internal.Invocation.EXAMPLE;
import static org.tieline.cli.internal.Invocation.ROOT;
import static org.tieline.cli.internal.Launch.LAUNCHER;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void aFreshCloneInAPathWithASpaceBuildsOnceForTwoCallersAndAgainAfterAChange() throws IOException {
        Path copy = folder.resolve("my plans");
        // The working tree is committed afresh, so that the test needs no history and sees uncommitted work.
        String clone =
                """
                mkdir origin && (cd "$0" && tar cf - --exclude target --exclude .git .) | tar xf - -C origin &&
                git init -q origin && git -C origin add -A &&
                git -C origin -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm all &&
                git clone -q "file://$PWD/origin" "$1"
                """;
        Invocation cloning = Launch.run(folder, Map.of(), "sh", "-c", clone, ROOT, copy);
        assertThat(cloning.exit()).as(cloning.err()).isZero();
        Path link = Files.createSymbolicLink(folder.resolve("tl"), Path.of("my plans/tieline"));

        try (Launch one = new Launch(folder, Map.of(), link, "plan", EXAMPLE, "--json");
                Launch other = new Launch(copy, Map.of(), "./tieline", "plan", "examples/joinery.json", "--json")) {
            List<Invocation> runs = List.of(one.finish(), other.finish());
            assertThat(runs)
                    .allSatisfy(run ->
                            assertThat(run.out()).as(run.err()).startsWith("{").contains("\"optimal\""));
            assertThat(runs).filteredOn(run -> run.err().contains("building")).hasSize(1);
        }
        assertThat(copy.resolve("target")).isDirectoryNotContaining("glob:**.zip");
        assertThat(copy.resolve("agents/target")).isDirectoryNotContaining("glob:**-{javadoc,sources}.jar");

        Path tools = Files.createDirectory(folder.resolve("tools"));
        Files.writeString(tools.resolve("mvn"), "#!/bin/sh\necho 'it does not compile'\nexit 1\n");
        Files.setPosixFilePermissions(tools.resolve("mvn"), PosixFilePermissions.fromString("rwx------"));
        Map<String, String> failingMaven = Map.of("PATH", tools + File.pathSeparator + System.getenv("PATH"));
        assertThat(Launch.run(folder, failingMaven, link, "--version").out()).matches("tieline \\d.*\n");

        Files.writeString(copy.resolve("ontology/pom.xml"), "\n", StandardOpenOption.APPEND);
        Invocation stale = Launch.run(folder, failingMaven, link, "--version");
        assertThat(stale.exit()).isEqualTo(1);
        assertThat(stale.out()).isEmpty();
        assertThat(stale.err()).contains("it does not compile", "the build failed");
    }

    @Test
    void aJavaHomeWithoutJavaIsNamed() throws IOException {
        Invocation run = Launch.run(folder, Map.of("JAVA_HOME", folder.toString()), LAUNCHER, "--version");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("JAVA_HOME is " + folder);
    }

    @Test
    void jvmOptionsMayChooseAnotherCollectorAndASmallHeapWithoutSpoilingTheOutput() throws IOException {
        Invocation run = Launch.run(
                folder,
                Map.of("TIELINE_JAVA_OPTS", "-XX:+UseG1GC -Xmx128m -XX:-UseCompressedOops"),
                LAUNCHER,
                "--version");
        assertThat(run.out()).as(run.err()).matches("tieline \\d.*\n");
    }
}
