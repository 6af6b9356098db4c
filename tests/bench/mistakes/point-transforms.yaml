# Written from the statement alone, and model-labelled.

- name: degrees-as-radians
  language: python3
  verdict: WA
  fault: logic
  cause: The angle in degrees is passed to cos and sin, which take radians.
  lines: [16]
  source: |
    import math


    def identity():
        return [[float(i == j) for j in range(4)] for i in range(4)]


    def mul(A, B):
        cols = list(zip(*B))
        return [[a * e + b * f + c * g + d * h for e, f, g, h in cols] for a, b, c, d in A]


    def rotation(x, y, z, a):
        length = math.sqrt(x * x + y * y + z * z)
        x, y, z = x / length, y / length, z / length
        c, s = math.cos(a), math.sin(a)
        t = 1 - c
        return [
            [t * x * x + c, t * x * y - s * z, t * x * z + s * y, 0],
            [t * x * y + s * z, t * y * y + c, t * y * z - s * x, 0],
            [t * x * z - s * y, t * y * z + s * x, t * z * z + c, 0],
            [0, 0, 0, 1],
        ]


    def read_block():
        total = identity()
        while True:
            cmd, *args = input().split()
            if cmd == "end":
                return total
            step = identity()
            if cmd == "repeat":
                k = int(args[0])
                body = read_block()
                while k:
                    if k % 2:
                        step = mul(step, body)
                    body = mul(body, body)
                    k //= 2
            elif cmd == "rotate":
                step = rotation(*map(float, args))
            else:
                for i in range(3):
                    step[i][3 if cmd == "shift" else i] = float(args[i])
            total = mul(step, total)


    for _ in range(int(input())):
        T = read_block()
        for _ in range(int(input())):
            x, y, z = map(float, input().split())
            print(" ".join("%.4f" % (r[0] * x + r[1] * y + r[2] * z + r[3]) for r in T[:3]))

- name: runs-script-per-point
  language: javascript
  verdict: TLE
  fault: slow
  cause: Every loop of the script is carried out move by move for every point.
  lines: [13, 14, 15, 16, 17, 18, 19, 20, 21, 23, 24, 25, 26, 27, 28, 29, 30, 31]
  grows: { t: 1, n: 1, k: 1 }
  source: |
    const lines = require("fs").readFileSync(0, "utf8").trim().split("\n");
    let pos = 0;

    function parse() {
      const block = [];
      while (true) {
        const [op, ...rest] = lines[pos++].trim().split(" ");
        if (op === "end") return block;
        block.push({ op, args: rest.map(Number), body: op === "repeat" ? parse() : null });
      }
    }

    function rotate(p, [x, y, z, deg]) {
      const len = Math.hypot(x, y, z);
      const u = [x / len, y / len, z / len];
      const cos = Math.cos((deg * Math.PI) / 180);
      const sin = Math.sin((deg * Math.PI) / 180);
      const dot = u[0] * p[0] + u[1] * p[1] + u[2] * p[2];
      const cross = [u[1] * p[2] - u[2] * p[1], u[2] * p[0] - u[0] * p[2], u[0] * p[1] - u[1] * p[0]];
      return p.map((v, i) => v * cos + cross[i] * sin + u[i] * dot * (1 - cos));
    }

    function run(block, p) {
      for (const { op, args, body } of block) {
        if (op === "shift") p = p.map((v, i) => v + args[i]);
        else if (op === "scale") p = p.map((v, i) => v * args[i]);
        else if (op === "rotate") p = rotate(p, args);
        else for (let i = 0; i < args[0]; i++) p = run(body, p);
      }
      return p;
    }

    let t = Number(lines[pos++]);
    while (t--) {
      const script = parse();
      let n = Number(lines[pos++]);
      while (n--) {
        const point = run(script, lines[pos++].split(" ").map(Number));
        console.log(point.map((v) => v.toFixed(4)).join(" "));
      }
    }
