// The problem of doubling a number, in other judges' formats.
import type { Files } from './archives.ts';

/** Tests 1 to `count`, whose input is their number. */
export function numberedTests(
  count: number,
  paths: (number: string) => [input: string, answer: string],
  digits = 1,
): Files {
  const entries = Array.from({ length: count }, (_, index) => index + 1).flatMap((number) => {
    const [input, answer] = paths(String(number).padStart(digits, '0'));
    return [
      [input, `${number}\n`],
      [answer, `${2 * number}\n`],
    ];
  });
  return Object.fromEntries(entries);
}

export interface PolygonParts {
  /** The attributes of each test. */
  tests?: string[];
  groups?: string;
  assets?: string;
  judging?: string;
  others?: string;
}

export function polygonPackage({
  tests = ['sample="true"', '', ''],
  groups = '',
  assets = '',
  judging = '',
  others = '',
}: PolygonParts = {}): Files {
  return {
    ...numberedTests(tests.length, (number) => [`tests/${number}`, `tests/${number}.a`], 2),
    'problem.xml': `<?xml version="1.0" encoding="utf-8"?>
      <problem short-name="double-it">
        <names><name language="english" value="Double"/></names>
        <judging ${judging}>
          <testset name="tests">
            <time-limit>1500</time-limit>
            <memory-limit>134217728</memory-limit>
            <test-count>${tests.length}</test-count>
            <input-path-pattern>tests/%02d</input-path-pattern>
            <answer-path-pattern>tests/%02d.a</answer-path-pattern>
            <tests>${tests.map((attributes) => `<test ${attributes}/>`).join('')}</tests>
            <groups>${groups}</groups>
          </testset>
        </judging>
        <assets>${assets}</assets>
        ${others}
      </problem>`,
  };
}

export function hydroPackage(config: string, count = 3): Files {
  return {
    ...numberedTests(count, (number) => [`testdata/a${number}.in`, `testdata/a${number}.out`]),
    'problem.yaml': 'pid: P7\ntitle: Double\ntag: [easy sums]\n',
    'testdata/config.yaml': config,
  };
}

export function icpcPackage(problemYaml: string, count = 3): Files {
  return {
    ...numberedTests(count, (number) => [`data/secret/${number}.in`, `data/secret/${number}.ans`], 2),
    'problem.yaml': problemYaml,
  };
}
