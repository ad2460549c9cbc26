package org.tieline.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void escapesWhatWouldSteerATerminalAndNothingElse() {
        assertThat(Text.safe("a\u001b[2J\n\u009b\u202eb")).isEqualTo("a\\u001b[2J\\n\\u009b\\u202eb");
        assertThat(Text.safe("=1+1 <b>Félicien 工場 😀")).isEqualTo("=1+1 <b>Félicien 工場 😀");
    }

    @Test
    void shortensLongTextAndLongLists() {
        assertThat(Text.quoted("😀".repeat(500))).isEqualTo('"' + "😀".repeat(80) + "...\"");
        assertThat(Text.names(List.of("A", "C", "F"))).isEqualTo("\"A\", \"C\" and \"F\"");
        assertThat(Text.names(Collections.nCopies(20, "A"))).endsWith("\"A\" and 8 more");
    }
}
