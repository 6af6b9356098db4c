import type { Language, NativeSupport } from '../../language.ts';
import { planBuild } from './compiler.ts';
import { javaFunctions } from './functions.ts';
import { findJdk, prepareSupport } from './jdk.ts';
import { diagnose, fitToLimits, launching, spareMb } from './running.ts';

const INPUT_TEMPLATE = `import java.util.*;

public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);

        // Read with in.nextInt(), in.nextLong() or in.next(), and print with System.out.println().
        // For a very large input, a BufferedReader is several times as fast.
    }
}
`;

const DIALOGUE_TEMPLATE = `import java.util.*;

public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);

        // Read with in.nextInt() or in.next(). System.out.println() sends a line at once.
    }
}
`;

const SELF_TEST = `class Doubling {
    public static void main(String[] args) { System.out.println(2 * new java.util.Scanner(System.in).nextInt()); }
}`;

const IDLE = { sourceName: 'Idle.java', mainClass: 'powjudge.Idle', args: [], files: {} };

const native: NativeSupport = {
  selfTest: SELF_TEST,
  async locate(closing) {
    const jdk = findJdk();
    const support = await prepareSupport(jdk, closing);
    return {
      compilePaths: jdk.paths,
      runPaths: jdk.paths,
      plan: async (request) => planBuild(jdk, support, request),
      fit: fitToLimits,
      machine: { idle: launching(jdk, support, IDLE), spareMb },
    };
  },
  diagnose,
  // The JVM holds the heap to the limit itself, so it is usually the stack that the sandbox has to stop.
  memoryHint: 'Does a recursion go too deep, or never end?',
};

function topFolder(path: string): string {
  return path.slice(0, path.indexOf('/') + 1);
}

export const java: Language = {
  id: 'java',
  name: 'Java',
  extensions: ['.java'],
  grammar: 'java',
  timeMultiplier: 2,
  templates: { input: INPUT_TEMPLATE, dialogue: DIALOGUE_TEMPLATE },
  mayImport: (entry, path) => path.endsWith('.java') && path.startsWith(topFolder(entry)),
  functions: javaFunctions,
  probes: ['checks'],
  native,
};
