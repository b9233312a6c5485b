package dev.locus.web.page;

import static org.awaitility.Awaitility.await;

import dev.locus.harness.Tools;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on the page. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser(Path downloads) {
        var options = new ChromeOptions()
                .setBinary(Tools.require("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1280,1000")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-quic")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium's sandbox does not start as root.
            options.addArguments("--no-sandbox");
        }
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Tools.require("chromedriver")))
                .build();
        driver = new ChromeDriver(service, options);
    }

    void visit(String address) {
        driver.get(address);
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    String address() {
        return driver.getCurrentUrl();
    }

    /** Waits until the element is to be seen. */
    WebElement find(String selector) {
        until(selector, () -> shows(selector));
        return driver.findElement(By.cssSelector(selector));
    }

    boolean shows(String selector) {
        return script("return document.querySelector(arguments[0])?.checkVisibility() === true", selector)
                .equals(true);
    }

    String text(String selector) {
        return find(selector).getText();
    }

    List<String> texts(String selector) {
        return strings("return [...document.querySelectorAll(arguments[0])].map(it => it.textContent)", selector);
    }

    /** The cells under a heading of the table of clusters. */
    List<String> column(String heading) {
        int position = texts("#clusters thead th").indexOf(heading) + 1;
        return texts("#clusters tbody tr > :nth-child(" + position + ")");
    }

    /** The message that a control was refused with. */
    String errorOf(String selector) {
        return text("#" + find(selector + "[aria-invalid]").getDomAttribute("aria-describedby"));
    }

    String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    void click(String selector) {
        find(selector).click();
    }

    void type(String selector, CharSequence... keys) {
        WebElement field = find(selector);
        field.clear();
        field.sendKeys(keys);
    }

    /** Presses keys wherever the focus is. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    void select(String selector, String label) {
        find(selector).findElements(By.tagName("option")).stream()
                .filter(option -> option.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .click();
    }

    void choose(Path file) {
        choose("#file", file);
    }

    void choose(String selector, Path file) {
        driver.findElement(By.cssSelector(selector)).sendKeys(file.toString());
    }

    /** Runs the body of a function, and waits for the promise that it may return. */
    Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    List<String> strings(String body, Object... arguments) {
        return ((List<?>) script(body, arguments)).stream().map(String::valueOf).toList();
    }

    void emulateDarkPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    }

    void stopEmulating() {
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    }

    /** What the console got since the last call, but for the API's refusals: exceptions, policy breaches, lost files. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("\\S+/api/v1/\\S+ - Failed to load resource.* status of 4.*"))
                .toList();
    }

    void until(String what, Callable<Boolean> condition) {
        await(what)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(60))
                .until(condition);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
