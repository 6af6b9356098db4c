package powjudge;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.util.ElementFilter;
import javax.tools.*;

/** Compiles one program, and finds its main class. */
final class Compilation implements TaskListener {
    /** Joining strings with a StringBuilder spares each test the start-up of javac's usual way. */
    private static final List<String> OPTIONS =
        List.of("-proc:none", "-g", "-nowarn", "-Xlint:none", "-Xmaxerrs", "5", "-XDstringConcat=inline");

    private record MainClass(String name, int rank) {}

    private final JavaCompiler compiler;
    private final MemoryFiles files;
    private final List<MainClass> mainClasses = new ArrayList<>();
    private JavacTask task;
    private JavaFileObject entry;

    Compilation(JavaCompiler compiler, JavaFileManager libraries) {
        this.compiler = compiler;
        this.files = new MemoryFiles(libraries);
    }

    /** Either "built", the main class if any, and each class's path and bytes; or "failed", and each error. */
    List<byte[]> compile(List<JavaFileObject> sources) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        StringWriter complaints = new StringWriter();
        entry = sources.get(0);
        task = (JavacTask) compiler.getTask(complaints, files, diagnostics, OPTIONS, null, sources);
        task.addTaskListener(this);
        if (task.call()) return built();
        List<byte[]> reply = new ArrayList<>(List.of(encode("failed")));
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) reply.add(encode(describe(diagnostic)));
        }
        if (reply.size() == 1) throw new IllegalStateException(complaints.toString());
        return reply;
    }

    /** The first source, rewritten. The sources must be known to compile. */
    JavaFileObject withChecks(List<JavaFileObject> sources) throws IOException {
        entry = sources.get(0);
        task = (JavacTask) compiler.getTask(new StringWriter(), files, new DiagnosticCollector<>(), OPTIONS, null, sources);
        CompilationUnitTree unit = task.parse().iterator().next();
        task.analyze();
        String text = entry.getCharContent(true) + "\n";
        return new MemoryFiles.Source(entry.getName(), new AddChecks(Trees.instance(task), unit, text).rewrite());
    }

    private List<byte[]> built() {
        Optional<MainClass> best = mainClasses.stream().max(Comparator.comparingInt(MainClass::rank));
        List<byte[]> reply = new ArrayList<>(List.of(encode("built"), encode(best.map(MainClass::name).orElse(""))));
        files.classes.forEach((path, bytes) -> Collections.addAll(reply, encode(path), bytes.toByteArray()));
        return reply;
    }

    @Override
    public void finished(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
            findMainClasses(event.getTypeElement(), event.getSourceFile().toUri().equals(entry.toUri()));
        }
    }

    private void findMainClasses(TypeElement type, boolean isInEntry) {
        if (ElementFilter.methodsIn(type.getEnclosedElements()).stream().anyMatch(this::isMain)) {
            mainClasses.add(new MainClass(task.getElements().getBinaryName(type).toString(), rank(type, isInEntry)));
        }
        for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
            findMainClasses(nested, isInEntry);
        }
    }

    private boolean isMain(ExecutableElement method) {
        if (!method.getSimpleName().contentEquals("main") || method.getParameters().size() != 1) return false;
        String parameter = task.getTypes().erasure(method.getParameters().get(0).asType()).toString();
        boolean takesArguments = parameter.equals("java.lang.String[]") || parameter.equals("java.lang.String...");
        return takesArguments && method.getModifiers().contains(Modifier.STATIC);
    }

    /** A pasted helper class often brings a main of its own. Each sign of being the program outweighs all later ones. */
    private static int rank(TypeElement type, boolean isInEntry) {
        boolean[] signs = {
            isInEntry,
            type.getNestingKind() == NestingKind.TOP_LEVEL,
            type.getSimpleName().contentEquals("Main"),
            type.getModifiers().contains(Modifier.PUBLIC),
        };
        int rank = 0;
        for (boolean sign : signs) rank = 2 * rank + (sign ? 1 : 0);
        return rank;
    }

    /** The source's name, the offset in it, javac's code for the error, and its message. */
    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String source = error.getSource() == null ? "" : error.getSource().getName();
        return String.join("\0", source, "" + error.getPosition(), error.getCode(), error.getMessage(Locale.ROOT));
    }

    private static byte[] encode(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
