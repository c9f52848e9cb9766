package mspacs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LifetimeTest {
    @Test
    void aClosedHandleThrowsAndClosesAgain() throws Exception {
        Instance instance = Fixtures.digAndPour();
        Task dig = instance.task("dig");
        Config config = new Config();
        Solution solution = instance.solve(config);
        Control control = new Control();
        Schedule schedule = Schedule.of(0, 4);
        ReadOptions options = new ReadOptions();
        for (AutoCloseable handle : List.of(instance, config, solution, control, schedule, options)) {
            handle.close();
            handle.close();
        }
        try (Instance open = Fixtures.digAndPour();
                Config usable = new Config()) {
            for (Executable use : List.<Executable>of(
                    instance::toJson,
                    dig::duration,
                    solution::npv,
                    control::cancel,
                    schedule::starts,
                    () -> config.setSeed(1),
                    () -> instance.solve(usable),
                    () -> open.solve(config),
                    () -> open.solve(usable, control),
                    () -> open.check(schedule),
                    () -> usable.setStart(schedule),
                    () -> Instance.read(Path.of("a.csv"), options))) {
                assertTrue(assertThrows(IllegalStateException.class, use)
                        .getMessage()
                        .contains("closed"));
            }
        }
    }

    @Test
    void closingEverythingInMidSolveIsSafe() {
        Instance instance = Fixtures.hard();
        Config config = Fixtures.endless();
        Control control = new Control();
        int[] calls = {0};
        config.setProgressListener(progress -> {
            CompletableFuture.runAsync(instance::close).join();
            config.close();
            control.close();
            return ++calls[0] < 3;
        });
        SolveTest.assertCancelled(instance.solve(config, control));
        assertThrows(IllegalStateException.class, instance::deadline);
    }

    @Test
    void garbageCollectionInMidSolveIsHarmless() {
        int[] calls = {0};
        SolveTest.assertCancelled(Fixtures.hard()
                .solve(
                        Fixtures.endless().setProgressListener(progress -> {
                            System.gc();
                            return ++calls[0] < 3;
                        }),
                        new Control()));
    }

    @Test
    void aHandleIsFreedOnceAndOnlyAfterItsLastCall() {
        List<Long> freed = new ArrayList<>();
        Handle handle = new Handle("thing", 7, freed::add);
        handle.run(address -> {
            handle.close();
            assertEquals(List.of(), freed);
        });
        handle.close();
        assertEquals(List.of(7L), freed);
    }

    @Test
    void theCleanerFreesWhatIsNeverClosed() throws InterruptedException {
        CountDownLatch freed = new CountDownLatch(1);
        new Handle("thing", 7, address -> freed.countDown());
        for (int tries = 0; tries < 600 && !freed.await(50, TimeUnit.MILLISECONDS); tries++) {
            System.gc();
        }
        assertEquals(0, freed.getCount());
    }
}
