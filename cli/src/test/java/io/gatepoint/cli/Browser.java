package io.gatepoint.cli;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium that can reach nothing but this machine. */
record Browser(ChromeDriver driver) implements AutoCloseable {
  /** Held so that its level is kept. Selenium warns that it has no DevTools, which go unused. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  /**
   * Returns nothing unless a browser and its driver are on the path. Selenium downloads neither.
   */
  static Optional<Browser> start() {
    SELENIUM.setLevel(Level.SEVERE);
    return onPath("chromedriver")
        .flatMap(
            driver ->
                onPath("chromium", "chromium-browser", "google-chrome")
                    .map(browser -> start(driver, browser)));
  }

  private static Browser start(File driver, File browser) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1400,900");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    ChromeDriver chrome =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    chrome.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    return new Browser(chrome);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of(names)
                    .flatMap(
                        name -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(Path page) {
    requests();
    errors();
    driver.get(page.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getDomProperty("textContent");
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  void toggleLayer(String name) {
    driver.findElement(By.xpath("//*[@id='layers']//label[contains(., '" + name + "')]")).click();
  }

  /** Returns the script errors and the breaches of the page's policy since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Returns the requests to any web address since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(
            event ->
                event.contains("\"Network.requestWillBeSent\"") && event.contains("\"url\":\"http"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
