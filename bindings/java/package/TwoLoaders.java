import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Solves from two class loaders at once, as two web applications would, then unloads them. Silent on success. */
public final class TwoLoaders {
    private static final String PROJECT =
            "{\"deadline\": 9, \"discount_rate\": 0.01, \"tasks\": [{\"id\": \"pay\", \"duration\": 2, \"cash_flow\": -5}]}";

    private TwoLoaders() {}

    public static void main(String[] arguments) throws Exception {
        URL[] jar = {Path.of(arguments[0]).toUri().toURL()};
        WeakReference<ClassLoader> unloaded = solveInTwo(jar);
        for (int tries = 0; unloaded.get() != null; tries++) {
            if (tries == 600) {
                throw new AssertionError("the class loader is never collected");
            }
            System.gc();
            Thread.sleep(50);
        }
        solveInTwo(jar);
    }

    private static WeakReference<ClassLoader> solveInTwo(URL[] jar) throws Exception {
        try (URLClassLoader one = new URLClassLoader(jar, null);
                URLClassLoader other = new URLClassLoader(jar, null)) {
            solve(one);
            solve(other);
            solve(one);
            return new WeakReference<>(one);
        }
    }

    @SuppressWarnings("try") // AutoCloseable declares close() to throw Exception.
    private static void solve(ClassLoader loader) throws Exception {
        Class<?> instances = loader.loadClass("mspacs.Instance");
        Class<?> configs = loader.loadClass("mspacs.Config");
        try (var instance = (AutoCloseable)
                        instances.getMethod("fromJson", String.class).invoke(null, PROJECT);
                var config = (AutoCloseable) configs.getConstructor().newInstance();
                var solution =
                        (AutoCloseable) instances.getMethod("solve", configs).invoke(instance, config)) {
            int[] starts = (int[]) solution.getClass().getMethod("starts").invoke(solution);
            if (starts[0] != 7) {
                throw new AssertionError("the payment starts at " + starts[0] + ", not as late as it can");
            }
        }
    }
}
