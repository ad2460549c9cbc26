package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    static Set<String> commands() {
        return Main.commandLine(new String[0]).getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandsHelpHasExamplesThatItAccepts(String command) {
        String help = Invocation.of(command, "--help").out();
        assertThat(help).containsOnlyOnce("Examples:");
        assertThat(help.lines().filter(line -> line.startsWith("  tieline ")))
                .isNotEmpty()
                .allSatisfy(example -> {
                    String[] words = example.replaceAll("^  tieline | > .*", "").split(" ");
                    assertThatCode(() -> Main.commandLine(words).parseArgs(words))
                            .doesNotThrowAnyException();
                });
    }

    @Test
    void bashCompletesCommandsAndOptions(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("script"), Invocation.of("completion").out());
        String complete = "source ./script; COMP_WORDS=(tieline \"$@\"); COMP_CWORD=$#; COMP_LINE=\"${COMP_WORDS[*]}\";"
                + " _complete_tieline; echo \"${COMPREPLY[@]}\"";
        assertThat(Launch.run(folder, Map.of(), "bash", "-c", complete, "bash", "expl")
                        .out())
                .isEqualToIgnoringWhitespace("explain");
        assertThat(Launch.run(folder, Map.of(), "bash", "-c", complete, "bash", "plan", "--no")
                        .out())
                .contains("--now");
    }
}
