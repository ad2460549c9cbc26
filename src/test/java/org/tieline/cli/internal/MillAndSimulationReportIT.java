package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.internal.Browser.soon;
import static org.tieline.cli.internal.Invocation.ROOT;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class MillAndSimulationReportIT extends BrowserTests {
    @Test
    void aMillShowsItsMachinesAndEachProductsStock() {
        browser.open(reports.draw(Reports.MILL, Reports.MILL_PLAN));
        browser.mouse().moveToElement(browser.label("dry")).perform();
        soon(() -> assertThat(browser.tooltip())
                .contains("First period: 1", "Last period: 3", "Produces: 120\u202f000 of boards"));
        browser.find(".panel .chart").sendKeys(Keys.END);
        assertThat(browser.tooltip()).containsExactly("Unavailable", "First period: 5", "Last period: 6");
        assertThat(browser.texts(".panel .note")).containsExactly("1 run", "75% busy");

        assertThat(browser.texts(".stocks h3")).containsExactly("boards", "green");
        WebElement boards = browser.find(".stocks .chart");
        boards.sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
        assertThat(browser.tooltip()).contains("Period: 2", "In stock: 0", "Owed: 48\u202f000");
        boards.sendKeys(Keys.END);
        assertThat(browser.tooltip()).contains("In stock: 72\u202f000", "Owed: 0");
        browser.find(".panel .chart").sendKeys("/");
        browser.mouse().sendKeys("green").perform();
        soon(() -> assertThat(browser.texts(".stocks h3")).containsExactly("green"));
        browser.label("dry");
        assertThat(browser.print()).isPositive();
    }

    @Test
    void aGroupShowsEachMillAndWhereTheOrdersGo() {
        browser.open(reports.by(0, "kiln", ROOT.resolve("examples/sawmills.json"), "--time-limit", 30));
        assertThat(browser.texts(".panel h3")).containsExactly("valley", "ridge");
        assertThat(browser.texts("td")).containsSequence("E", "valley", "premium");
        assertThat(browser.texts("h2")).contains("Progress");
        browser.label("plane");
        browser.click("Zoom in");
        browser.search("ridge");
        soon(() -> assertThat(browser.texts(".stocks h3")).hasSize(4).allMatch(title -> title.endsWith(" at ridge")));
    }
}
