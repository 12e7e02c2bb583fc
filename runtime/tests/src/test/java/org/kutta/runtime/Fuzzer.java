package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.kutta.api.InputException;

/**
 * Feeds damaged copies of samples to a reader. Each must give a result whose numbers are finite, or an error with a remedy.
 *
 * <p>{@code -Dkutta.fuzz=N} makes N times as many trials, and {@code -Dkutta.fuzz.seed} other ones. One input for each fault is kept
 * in {@code runtime/tests/target/fuzz}.
 */
final class Fuzzer implements AutoCloseable {
    static final int SCALE = Integer.getInteger("kutta.fuzz", 1);

    private static final long SEED = Long.getLong("kutta.fuzz.seed", 1);
    private static final Path KEPT = Fixtures.ROOT.resolve("runtime/tests/target/fuzz");

    /** It only tells a hang from a slow machine. */
    private static final int PATIENCE_SECONDS = Integer.getInteger("kutta.fuzz.patience", 60);

    interface Target {
        Object read(byte[] input) throws Exception;
    }

    private final long mostBytes;
    private final Map<String, String> faults = new TreeMap<>();
    private final ExecutorService reader = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "fuzzed reader");
        thread.setDaemon(true);
        return thread;
    });

    /** Takes how much one trial may allocate, garbage included. */
    Fuzzer(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    void run(String name, byte[] sample, int trials, Target target) throws Exception {
        Mutations mutations = new Mutations(SEED * 31 + name.hashCode());
        for (int trial = 0; trial < trials; trial++) {
            byte[] input = mutations.of(sample);
            String fault = attempt(input, target);
            // Faults at the same place in the code are one fault.
            String kind = fault.replaceAll("(?s):.* at ", " at ");
            if (!fault.isEmpty() && !faults.containsKey(kind)) {
                Path kept = Files.write(Files.createDirectories(KEPT).resolve(trial + "-" + name), input);
                faults.put(kind, "\n" + kept.getFileName() + ": " + fault);
            }
        }
    }

    private String attempt(byte[] input, Target target) throws InterruptedException {
        var pending = reader.submit(() -> judge(input, target));
        try {
            return pending.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            pending.cancel(true);
            return "It hangs on " + input.length + " bytes";
        } catch (ExecutionException e) {
            return e.getCause() + " at "
                    + Arrays.stream(e.getCause().getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("org.kutta"))
                            .limit(3)
                            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                            .toList();
        }
    }

    private String judge(byte[] input, Target target) throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Object result = "";
        try {
            result = target.read(input);
        } catch (InputException e) {
            if (e.diagnostics().stream()
                    .noneMatch(one -> one.isError() && !one.remedy().isEmpty())) {
                throw e;
            }
        }
        if (threads.getCurrentThreadAllocatedBytes() - before > mostBytes) {
            return "It allocates more than " + (mostBytes >> 20) + " MB";
        }
        return isFinite(result) ? "" : "It passes on NaN or infinity";
    }

    /** Looks at every number in a value of the contracts. In a case they are text. */
    private static boolean isFinite(Object value) throws IllegalAccessException {
        if (value instanceof Double number) {
            return Double.isFinite(number);
        }
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).allMatch(Double::isFinite);
        }
        for (Object part : parts(value)) {
            if (!isFinite(part)) {
                return false;
            }
        }
        return true;
    }

    private static Collection<?> parts(Object value) throws IllegalAccessException {
        List<Object> parts = new ArrayList<>();
        if (value instanceof Collection<?> items) {
            return items;
        } else if (value instanceof Map<?, ?> map) {
            return map.values();
        } else if (value instanceof Object[] items) {
            return Arrays.asList(items);
        } else if (value instanceof OptionalDouble number) {
            number.ifPresent(parts::add);
        } else if (value != null && value.getClass().getName().startsWith("org.kutta.api")) {
            for (Field field : value.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    parts.add(field.get(value));
                }
            }
        }
        return parts;
    }

    @Override
    public void close() {
        reader.shutdownNow();
        assertTrue(faults.isEmpty(), () -> "See " + KEPT + String.join("", faults.values()));
    }
}
