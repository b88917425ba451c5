package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
    /** The properties are those that Java 17 (sun.*) and Java 19 or later set on a western Windows. */
    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding=cp850 sun.stderr.encoding=cp850, IBM850, IBM850",
        "sun.stderr.encoding=cp850, UTF-8, IBM850",
        "stdout.encoding=cp850 stderr.encoding=cp850, IBM850, IBM850",
        "stdout.encoding=Cp1252 stderr.encoding=cp437, UTF-8, IBM437",
        "stdout.encoding=cp1252 stderr.encoding=Cp1252, windows-1252, UTF-8",
        "stdout.encoding=cp720 stderr.encoding=UTF-8, UTF-8, UTF-8"
    })
    void onWindowsAConsoleGetsItsCodePageAndAFileUtf8(String properties, Charset out, Charset err) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        for (String property : properties.split(" ", -1)) {
            String[] sides = property.split("=", 2);
            system.setProperty(sides[0], sides[1]);
        }
        assertEquals(out, Console.windowsCharset("stdout", system));
        assertEquals(err, Console.windowsCharset("stderr", system));
    }
}
