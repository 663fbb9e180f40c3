package org.layerbench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.cli.Invocation;
import org.layerbench.cli.Programs;
import org.layerbench.json.InstanceJson;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Opens reports in the Chromium that is on the PATH. It never fetches a browser or a driver. */
class BrowserTest {
  private static final String HOSTILE = "<b><img src=x onerror=alert(1)>";

  @TempDir private Path folder;

  private static ChromeDriver browser() {
    Optional<File> chromium = Programs.onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = Programs.onPath("chromedriver");
    assumeTrue(chromium.isPresent() && driver.isPresent(), "no Chromium and driver on the PATH");
    var options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--window-size=1200,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @Test
  void reportsLoadNothingRaiseNoErrorAndSort() throws Exception {
    ChromeDriver browser = browser();
    try {
      for (Path report : reports()) {
        open(browser, report);
        assertNoTableIsCutOff(browser);
        assertSorts(browser);
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      }
    } finally {
      browser.quit();
    }
  }

  private List<Path> reports() throws Exception {
    Path nets = folder.resolve("nets");
    for (String name : List.of("four-receivers", "butterfly", "tight-18-04")) {
      var instance =
          InstanceJson.read(Invocation.ROOT.resolve("instances/cases/" + name + ".json"));
      InstanceJson.write(instance.withName(HOSTILE + name), nets.resolve(name + ".json"));
    }
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
            {"name": "%1$s", "description": "%1$s", "algorithms": ["ml-maxflow", "min-req"],
             "sweeps": [{"name": "%1$s", "folder": "nets"}]}
            """
                .formatted(HOSTILE));
    Path compared = folder.resolve("compare.html");
    Invocation.of("compare", nets, "-a", "ml-maxflow,min-req", "--format", "html", "-o", compared);
    Invocation.of("study", "run", spec, "-o", folder.resolve("study"));
    return List.of(compared, folder.resolve("study/report.html"));
  }

  private static void open(ChromeDriver browser, Path report) {
    browser.get("about:blank");
    browser.manage().logs().get("performance");
    String address = report.toUri().toString();
    browser.get(address);
    assertThat(browser.manage().logs().get("performance").getAll())
        .map(LogEntry::getMessage)
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .filteredOn(event -> !event.contains("\"url\":\"data:"))
        .singleElement()
        .asString()
        .contains("\"url\":\"" + address);
    assertThat(browser.findElements(By.cssSelector("b, img"))).isEmpty();
    assertThat(browser.findElement(By.id("runs")).getText()).contains(HOSTILE);
    assertThat(browser.findElement(By.tagName("h2")).getText()).isEqualTo("Ranking");
    assertThat(browser.findElements(By.cssSelector("figure > svg"))).hasSizeGreaterThan(6);
  }

  private static void assertNoTableIsCutOff(ChromeDriver browser) {
    Object cutOff =
        browser.executeScript(
            """
        document.querySelectorAll("details").forEach((numbers) => { numbers.open = true; });
        return Array.from(document.querySelectorAll(".grid"))
          .filter((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight)
          .map((box) => box.querySelector("thead").textContent);
        """);
    assertThat(cutOff).isEqualTo(List.of());
  }

  /** The totals have one digit and two, so sorting them as text would show. */
  private static void assertSorts(ChromeDriver browser) {
    WebElement heading = browser.findElement(By.xpath("//div[@id='runs']//th[.='total']"));
    heading.click();
    assertThat(totals(browser)).isSorted().anyMatch(t -> t < 10).anyMatch(t -> t >= 10);
    heading.click();
    assertThat(totals(browser)).isSortedAccordingTo(Comparator.reverseOrder());
  }

  private static List<Integer> totals(ChromeDriver browser) {
    return browser.findElements(By.cssSelector("#runs td:nth-child(3)")).stream()
        .map(cell -> Integer.valueOf(cell.getText()))
        .toList();
  }
}
