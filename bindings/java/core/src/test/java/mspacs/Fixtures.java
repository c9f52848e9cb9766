package mspacs;

import java.nio.file.Path;
import java.time.Duration;

final class Fixtures {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    static final Path CASES = CHECKOUT.resolve("tests/cases");

    private Fixtures() {}

    /** No solve proves it optimal in a test's time. */
    static Instance hard() {
        return Instance.read(CASES.resolve("hard.json"));
    }

    /** A solve that is not stopped ends with a reason that no test expects. */
    static Config endless() {
        return new Config().setTimeLimit(Duration.ofMinutes(5)).setThreads(1);
    }

    /** Best at the starts 0 and 4. */
    static Instance digAndPour() {
        Instance instance = new Instance(40, 0.002);
        return instance.addLink(instance.addTask("dig", 4, -300), instance.addTask("pour", 3, 900));
    }
}
