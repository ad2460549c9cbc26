package org.tieline.cli.internal.report.page;

import java.util.List;

/** A whole report: a verdict and its main figures, and then charts and tables. */
public record Page(String title, String subtitle, Verdict verdict, List<Fact> figures, List<Block> blocks) {
    /** The result in a sentence, and what else the reader must know. */
    public record Verdict(String headline, List<String> remarks, boolean alarming) {}
}
