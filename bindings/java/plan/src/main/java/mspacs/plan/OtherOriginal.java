package mspacs.plan;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.mpxj.HasCharset;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.reader.UniversalProjectReader;

/** A file in any other format that MPXJ reads, such as MPP. It can only be converted. */
final class OtherOriginal implements Original {
    private final byte[] bytes;
    private final Charset charset;

    OtherOriginal(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    @Override
    @SuppressWarnings("try") // MPXJ declares close() to throw Exception.
    public List<ProjectFile> read() throws MPXJException {
        try (var proxy = new UniversalProjectReader().getProjectReaderProxy(new ByteArrayInputStream(bytes))) {
            if (proxy != null && charset != null && proxy.getProjectReader() instanceof HasCharset reader) {
                reader.setCharset(charset);
            }
            return proxy == null ? List.of() : proxy.readAll();
        } catch (NoClassDefFoundError error) {
            // The command's jar leaves out MPXJ's database drivers.
            return List.of();
        } catch (MPXJException | RuntimeException error) {
            throw error;
        } catch (Exception error) {
            throw new MPXJException(MPXJException.READ_ERROR, error);
        }
    }

    @Override
    public String extension() {
        return null;
    }

    @Override
    public byte[] patch(ProjectFile project, Edits edits) {
        throw new IllegalStateException("this format has no extension to be patched under");
    }

    @Override
    public long linkCount(ProjectFile project) {
        return project.getRelations().size();
    }
}
