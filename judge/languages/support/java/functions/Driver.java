package powjudge.functions;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import powjudge.Launcher;

/** Calls a function problem's solution with the input's JSON, and prints the result as JSON. */
public final class Driver {
    private final JsonInput input;
    private final StringBuilder json = new StringBuilder();
    private final ValueWriter writer = new ValueWriter(json);

    private Driver(JsonInput input) {
        this.input = input;
    }

    /** The arguments are `result`, `first-argument` or `calls`; the constructor; and then each method. */
    public static void main(String[] arguments) throws Throwable {
        PrintStream output = System.out;
        // What the solution prints is for its author.
        System.setOut(System.err);
        Driver driver = new Driver(new JsonInput(new String(System.in.readAllBytes(), StandardCharsets.UTF_8)));
        Callable constructor = new Callable(arguments[1]);
        Class<?> owner = Class.forName(constructor.name);
        constructor.bindToConstructor(owner);
        List<Callable> methods = new ArrayList<>();
        for (int index = 2; index < arguments.length; index++) methods.add(new Callable(arguments[index]));
        String result;
        try {
            if (arguments[0].equals("calls")) driver.callInSequence(owner, constructor, methods);
            else driver.callOnce(constructor.call(null, new Object[0]), methods.get(0), arguments[0].equals("result"));
            result = driver.json.toString();
        } catch (ResultFault fault) {
            result = fault.getMessage();
        }
        output.write((result + "\n").getBytes(StandardCharsets.UTF_8));
        output.flush();
        // A pool of threads that the solution left open would keep the JVM waiting.
        Launcher.halt(0);
    }

    private void callOnce(Object solution, Callable method, boolean writesResult) throws Throwable {
        method.bindToMethod(solution.getClass());
        Object[] arguments = method.readArguments(input);
        Object result = method.call(solution, arguments);
        if (writesResult) writer.write(result, method.returns);
        else writer.write(arguments[0], method.parameterTypes[0]);
    }

    /** Each result is written at once, since a later call may change it. */
    private void callInSequence(Class<?> owner, Callable constructor, List<Callable> methods) throws Throwable {
        List<Callable> calls = readCalls(constructor, methods);
        input.expect("[");
        Object instance = constructor.call(null, readArgumentList(constructor));
        json.append("[null");
        for (Callable method : calls) {
            if (!method.isBound()) method.bindToMethod(owner);
            Object result = method.call(instance, readArgumentList(method));
            writer.writeItem(method.returns.equals("void") ? null : result, method.returns);
        }
        json.append(']');
    }

    /** Those after the constructor. */
    private List<Callable> readCalls(Callable constructor, List<Callable> methods) {
        Map<String, Callable> byName = new HashMap<>();
        for (Callable method : methods) byName.put(method.name, method);
        input.expect("[");
        JsonInput.require(input.string().equals(constructor.name));
        List<Callable> calls = new ArrayList<>();
        while (input.hasItem()) {
            Callable method = byName.get(input.string());
            JsonInput.require(method != null);
            calls.add(method);
        }
        return calls;
    }

    private Object[] readArgumentList(Callable callable) throws ReflectiveOperationException {
        JsonInput.require(input.hasItem());
        input.expect("[");
        Object[] arguments = callable.readArguments(input);
        input.expect("]");
        return arguments;
    }
}
