package mspacs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveTest {
    @Test
    void aSolutionTellsAllAndOutlivesItsInputs(@TempDir Path folder) {
        Solution solution;
        try (Instance instance = Fixtures.digAndPour();
                Schedule late = Schedule.of(10, 20);
                Config config = new Config()) {
            solution = instance.solve(
                    config.setStart(late).setGap(0).setMemoryBudget(1 << 28).setParameter("ants", 4));
        }
        double best = -300 * Math.exp(-0.008) + 900 * Math.exp(-0.014);
        try (solution;
                Instance solved = solution.instance()) {
            solution.starts()[0] = 99;
            assertEquals(List.of(Status.OPTIMAL, StopReason.PROVED), List.of(solution.status(), solution.stopReason()));
            assertArrayEquals(
                    new int[][] {{0, 4}, {4, 7}, {10, 20}},
                    new int[][] {solution.starts(), solution.finishes(), solution.baselineStarts()});
            assertEquals(4, solution.start(solved.task("pour")));
            assertEquals(best, solution.npv().orElseThrow(), 1e-9);
            assertEquals(best, Arrays.stream(solution.values()).sum(), 1e-9);
            assertEquals(best, solution.upperBound().orElseThrow(), 1e-3);
            assertEquals(0, solution.gap().orElseThrow(), 1e-6);
            assertEquals(
                    -300 * Math.exp(-0.028) + 900 * Math.exp(-0.046),
                    solution.baselineNpv().orElseThrow(),
                    1e-9);
            assertTrue(solution.elapsed().compareTo(Duration.ZERO) > 0);
            assertTrue(solution.reason().isEmpty()
                    && solution.conflict().isEmpty()
                    && solution.shortestDeadlineMet().isEmpty());
            assertEquals(List.of(), solution.warnings());

            solution.write(folder.resolve("best.json"));
            try (Schedule read = Schedule.read(folder.resolve("best.json"), solved);
                    Schedule parsed =
                            Schedule.parse(solution.render(OutputFormat.JSON).getBytes(UTF_8), solved)) {
                assertTrue(solved.check(read).isFeasible());
                assertArrayEquals(solution.starts(), parsed.starts());
            }
        }
    }

    @Test
    void aTaskOfAnotherInstanceIsFoundByItsId() {
        try (Instance instance = Fixtures.digAndPour();
                Instance other = new Instance(40, 0);
                Config config = new Config();
                Solution solution = instance.solve(config)) {
            assertEquals(4, solution.start(other.addTask("pour", 3, 900)));
            Task roof = other.addTask("roof", 1, 0);
            assertEquals(
                    MspacsException.Kind.NOT_FOUND,
                    assertThrows(MspacsException.class, () -> solution.start(roof))
                            .kind());
        }
    }

    @Test
    void anInfeasibleInstanceHasAConflict() {
        try (Instance instance = Fixtures.digAndPour();
                Config config = new Config()) {
            try (Solution solution = instance.setDeadline(6).solve(config)) {
                Conflict chain = solution.conflict().orElseThrow();
                assertEquals(
                        List.of(Conflict.Kind.CHAIN, List.of("dig", "pour"), OptionalLong.of(7)),
                        List.of(chain.kind(), chain.taskIds(), chain.deadlineNeeded()));
                assertFalse(solution.hasSchedule());
                assertTrue(solution.reason().orElseThrow().contains("pour"));
                assertEquals(
                        MspacsException.Kind.NOT_FOUND,
                        assertThrows(MspacsException.class, solution::starts).kind());
            }
            instance.setDeadline(9).task("dig").setDemand(instance.addResource("🏗", 1), 2);
            try (Solution solution = instance.solve(config)) {
                Conflict demand = solution.conflict().orElseThrow();
                assertEquals(
                        List.of(List.of("🏗"), OptionalDouble.of(2)),
                        List.of(demand.resourceIds(), demand.capacityNeeded()));
            }
        }
    }

    @Test
    void theListenerRunsOnTheCallingThreadAndCanStop() {
        Thread caller = Thread.currentThread();
        List<Progress> seen = new ArrayList<>();
        try (Instance instance = Fixtures.hard();
                Config config = Fixtures.endless()) {
            config.setProgressListener(progress -> {
                assertSame(caller, Thread.currentThread());
                seen.add(progress);
                return progress.npv().isEmpty();
            });
            assertCancelled(instance.solve(config));
            Progress last = seen.get(seen.size() - 1);
            try (Schedule schedule = Schedule.of(last.starts().orElseThrow())) {
                assertEquals(
                        instance.check(schedule).npv().orElseThrow(), last.npv().orElseThrow(), 1e-6);
            }
            assertTrue(seen.stream().anyMatch(Progress::improved));
            assertTrue(
                    last.upperBound() >= last.npv().orElseThrow() && last.gap().orElseThrow() >= 0);
        }
    }

    @Test
    void anExceptionInTheListenerStopsTheSolveAndReachesTheCaller() {
        Error thrown = new StackOverflowError("mine");
        int[] calls = {0};
        try (Instance instance = Fixtures.hard();
                Config config = Fixtures.endless()) {
            config.setProgressListener(progress -> {
                calls[0]++;
                throw thrown;
            });
            assertSame(thrown, assertThrows(Error.class, () -> instance.solve(config)));
            assertEquals(1, calls[0]);
        }
    }

    @Test
    void anInterruptCancelsAndStaysSet() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        try (Instance instance = Fixtures.hard();
                Config config = Fixtures.endless()) {
            config.setProgressListener(progress -> {
                running.countDown();
                return true;
            });
            FutureTask<Boolean> solve = new FutureTask<>(() -> {
                assertCancelled(instance.solve(config));
                assertCancelled(instance.solve(config.setProgressListener(null)));
                return Thread.interrupted();
            });
            Thread thread = new Thread(null, solve, "small stack", 256 << 10);
            thread.start();
            running.await();
            thread.interrupt();
            assertTrue(solve.get());
        }
    }

    @Test
    void aControlCancelsFromAnotherThreadOrBeforehand() {
        try (Instance instance = Fixtures.hard();
                Config config = Fixtures.endless();
                Control control = new Control()) {
            config.setProgressListener(
                    progress -> CompletableFuture.runAsync(control::cancel).join() == null);
            assertCancelled(instance.solve(config, control));
            assertCancelled(instance.solve(config.setProgressListener(null), control));
        }
    }

    @Test
    void anOfferedScheduleIsTakenUp() {
        try (Instance instance = Fixtures.hard();
                Config config = new Config().setIterations(1).setMipSolver(MipSolver.NONE);
                Solution good = instance.solve(config);
                Schedule offer = Schedule.of(good.starts());
                Control control = new Control()) {
            config.setAlgorithm(Algorithm.PACS).setParameter("colony_iterations", 1);
            control.offer(offer);
            try (Solution alone = instance.solve(config);
                    Solution helped = instance.solve(config, control)) {
                assertTrue(alone.npv().orElseThrow() < good.npv().orElseThrow());
                assertTrue(helped.npv().orElseThrow() >= good.npv().orElseThrow());
            }
        }
    }

    @Test
    void solvesShareAConfigAcrossThreadsAndWithinAListener() {
        try (Instance hard = Fixtures.hard();
                Instance small = Fixtures.digAndPour();
                Config plain = new Config();
                Config shared = Fixtures.endless()) {
            ThreadLocal<Integer> calls = ThreadLocal.withInitial(() -> 0);
            shared.setProgressListener(progress -> {
                try (Solution inner = small.solve(plain)) {
                    assertArrayEquals(new int[] {0, 4}, inner.starts());
                }
                calls.set(calls.get() + 1);
                return calls.get() < 2;
            });
            Stream.generate(() -> CompletableFuture.runAsync(
                            () -> assertCancelled(hard.solve(shared)), job -> new Thread(job).start()))
                    .limit(3)
                    .toList()
                    .forEach(CompletableFuture::join);
        }
    }

    static void assertCancelled(Solution solution) {
        try (solution) {
            assertEquals(StopReason.CANCELLED, solution.stopReason());
        }
    }
}
