package mspacs.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Writes files whole or not at all, and never over the input. */
final class Outputs {
    private Outputs() {}

    /** Refuses an output that is no good, and gives its extension. */
    static String check(Path output, Path input, List<String> extensions) throws IOException {
        String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        if (!extensions.contains(extension)) {
            throw new PlanException(
                    output + ": the format is unknown; end the name in ." + String.join(" or .", extensions));
        }
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
            throw new PlanException(
                    output + ": that is the input, which is never changed; give the output another name");
        }
        return extension;
    }

    static void write(Path output, byte[] content) throws IOException {
        Path target = Files.exists(output) ? output.toRealPath() : output;
        Path draft = target.resolveSibling(".mspacs-" + UUID.randomUUID());
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
