package powjudge;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/**
 * Compiles one program after another, and never loads what it has compiled. A request and a reply are each a list of
 * byte strings, and a request starts with a byte that asks for checks. `compiler.ts` is the other end.
 */
public final class CompilerService {
    /** The argument is the folder of the classes that every program may use. */
    public static void main(String[] arguments) throws IOException {
        PipeInput.replaceStandardInput();
        DataInputStream requests = new DataInputStream(System.in);
        DataOutputStream replies = new DataOutputStream(new BufferedOutputStream(System.out));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager libraries = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        libraries.setLocation(StandardLocation.CLASS_PATH, List.of(new File(arguments[0])));
        libraries.setLocation(StandardLocation.SOURCE_PATH, List.of());
        // Whatever javac throws ends this process, so no later source meets a compiler that was left half-way.
        while (true) {
            int length = requests.readInt();
            boolean addsChecks = requests.readBoolean();
            List<JavaFileObject> sources = readSources(requests, length - 1);
            if (addsChecks) sources.set(0, new Compilation(compiler, libraries).withChecks(sources));
            writeReply(replies, new Compilation(compiler, libraries).compile(sources));
        }
    }

    /** A name and a text for each. The first is the one to start. */
    private static List<JavaFileObject> readSources(DataInputStream request, int length) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (int left = length; left > 0;) {
            byte[] name = request.readNBytes(request.readInt());
            byte[] text = request.readNBytes(request.readInt());
            sources.add(new MemoryFiles.Source(decode(name), decode(text)));
            left -= 2 * Integer.BYTES + name.length + text.length;
        }
        return sources;
    }

    private static String decode(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static void writeReply(DataOutputStream reply, List<byte[]> parts) throws IOException {
        reply.writeInt(parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum());
        for (byte[] part : parts) {
            reply.writeInt(part.length);
            reply.write(part);
        }
        reply.flush();
    }
}
