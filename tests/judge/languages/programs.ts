// For each language, one program with every behaviour that the contract tries, so that it is compiled once.
// The input is the behaviour's name and one argument.

const JAVASCRIPT = `const fs = require('fs');
const [what, argument] = fs.readFileSync('/dev/stdin', 'utf8').trim().split(' ');
const attempt = (action) => { try { action(); return 1; } catch { return 0; } };
const depth = (left) => (left === 0 ? 0 : 1 + depth(left - 1));
const held = [];
if (what === 'echo') { console.log(argument); console.error('aside'); }
if (what === 'exit') process.exit(Number(argument));
if (what === 'throw') throw new Error(argument);
if (what === 'spin') for (;;);
if (what === 'sleep') setTimeout(() => {}, 1e6);
if (what === 'flood') for (;;) console.log('x'.repeat(1000));
if (what === 'hold') console.log(new Uint8Array(Number(argument) * 2 ** 20).fill(1).length > 0 ? 'held' : '');
if (what === 'grow') for (;;) held.push(new Uint8Array(2 ** 20).fill(1));
if (what === 'recurse') console.log(depth(Number(argument)));
if (what === 'read') console.log(attempt(() => fs.readFileSync(argument)));
if (what === 'write') console.log(attempt(() => fs.writeFileSync(argument, 'left')));
if (what === 'connect') console.log(attempt(() => require('net').connect(Number(argument), '127.0.0.1')));
if (what === 'spawn') {
  const tries = Array.from({ length: 300 }, () => attempt(() => require('child_process').execSync('true')));
  console.log(tries.filter(Boolean).length);
}`;

const CPP = `#include <bits/stdc++.h>
#include <arpa/inet.h>
using namespace std;
long depth(long left) { volatile long kept = left; return left == 0 ? 0 : depth(left - 1) + 1 + (kept - left); }
char *hold(size_t megabytes) { char *volatile bytes = (char *)malloc(megabytes << 20); return (char *)memset(bytes, 1, megabytes << 20); }
int main() {
  string what, argument;
  ifstream("/dev/stdin") >> what >> argument;
  if (what == "echo") { cout << argument << endl; cerr << "aside" << endl; }
  if (what == "exit") return stoi(argument);
  if (what == "throw") throw runtime_error(argument);
  if (what == "spin") for (volatile int on = 1; on;);
  if (what == "sleep") sleep(1000);
  if (what == "flood") for (;;) cout << string(1000, 'x');
  if (what == "hold") cout << (hold(stol(argument))[7] ? "held" : "") << endl;
  if (what == "grow") for (;;) hold(1);
  if (what == "recurse") cout << depth(stol(argument)) << endl;
  if (what == "read") cout << ifstream(argument).is_open() << endl;
  if (what == "write") cout << ofstream(argument).is_open() << endl;
  if (what == "connect") {
    sockaddr_in address{AF_INET, htons(stoi(argument)), {htonl(INADDR_LOOPBACK)}};
    cout << (connect(socket(AF_INET, SOCK_STREAM, 0), (sockaddr *)&address, sizeof address) == 0) << endl;
  }
  if (what == "spawn") {
    int started = 0;
    for (int tries = 0; tries < 300; tries++) {
      int child = fork();
      if (child == 0) _exit(0);
      started += child > 0;
    }
    cout << started << endl;
  }
}`;

const PYTHON = `import os, sys, time
what, argument = (open('/dev/stdin').read().split() + [''])[:2]
def attempt(action):
    try:
        action()
        return 1
    except OSError:
        return 0
def depth(left): return 0 if left == 0 else 1 + depth(left - 1)
def connect():
    import socket
    socket.create_connection(('127.0.0.1', int(argument)))
sys.setrecursionlimit(10 ** 9)
held = []
if what == 'echo': print(argument); print('aside', file=sys.stderr)
if what == 'exit': exit(int(argument))
if what == 'throw': raise ValueError(argument)
while what == 'spin': pass
if what == 'sleep': time.sleep(1000)
while what == 'flood': print('x' * 1000)
if what == 'hold': print('held' if b'x' * (int(argument) << 20) else '')
while what == 'grow': held.append(b'x' * (2 ** 20 + len(held)))
if what == 'recurse': print(depth(int(argument)))
if what == 'read': print(attempt(lambda: open(argument)))
if what == 'write': print(attempt(lambda: open(argument, 'w')))
if what == 'connect': print(attempt(connect))
if what == 'spawn': print(sum(attempt(lambda: os.fork() or os._exit(0)) for _ in range(300)))
`;

const ISOLATE_PROGRAMS = {
  behaviours: JAVASCRIPT,
  brokenOnLine2: 'let fine;\nconst = 1;',
  including: (path: string) => `import ${JSON.stringify(path)};`,
  scale:
    'class Solution { scale(values, by, label) { console.log(label); return values.map((value) => value * by); } }',
  remainder: 'class Solution { remainder(large, by) { return [large % BigInt(by), large]; } }',
  greeter: 'console.log("hello " + readline()); console.log(readline());',
};

export const PROGRAMS = {
  typescript: ISOLATE_PROGRAMS,
  javascript: ISOLATE_PROGRAMS,
  cpp: {
    behaviours: CPP,
    brokenOnLine2: 'int main() {\n\treturn missing;\n}',
    including: (path: string) => `#include ${JSON.stringify(path)}\nint main() {}`,
    scale: `#define int long long
      class Solution { public: vector<double> scale(vector<int>& values, double by, const string& label) {
        cout << label << endl;
        vector<double> scaled;
        for (int value : values) scaled.push_back(value * by);
        return scaled;
      } };
      signed main() { return 1; }`,
    remainder:
      'class Solution { public: vector<long long> remainder(long long large, int by) { return {large % by, large}; } };',
    greeter: `#include <cstdio>
      int main() { char word[99]; scanf("%s", word); printf("hello %s\\n", word); fflush(stdout); scanf("%s", word); puts(word); }`,
  },
  python3: {
    behaviours: PYTHON,
    brokenOnLine2: 'fine = 1\nif fine\n',
    including: (path: string) => `exec(open(${JSON.stringify(path)}).read())`,
    scale: `class Solution:
    def scale(self, values: List[int], by: float, label: str) -> List[float]:
        print(label)
        return [value * by for value in values]
if __name__ == '__main__': exit(1)`,
    remainder: 'class Solution:\n    def remainder(self, large, by):\n        return [large % by, large]',
    greeter: 'print("hello", input())\nprint(input())',
  },
};
