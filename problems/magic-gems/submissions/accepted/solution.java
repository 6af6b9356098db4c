import java.util.*;

public class Main {
    static final long MODULUS = 1_000_000_007L;
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long[] times(long[] row, long[][] matrix) {
        long[] result = new long[row.length];
        for (int from = 0; from < row.length; from++)
            for (int to = 0; to < row.length; to++)
                result[to] = (result[to] + row[from] * matrix[from][to]) % MODULUS;
        return result;
    }

    static long[] timesPower(long[] row, long[][] square, long exponent) {
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) row = times(row, square);
            long[][] next = new long[row.length][];
            for (int each = 0; each < row.length; each++) next[each] = times(square[each], square);
            square = next;
        }
        return row;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        long slots = nextLong();
        int pieces = nextInt();
        // The window holds f(i) to f(i + M - 1). A step slides it along, and adds its two ends.
        long[][] step = new long[pieces][pieces];
        for (int place = 1; place < pieces; place++) step[place][place - 1] = 1;
        step[0][pieces - 1] = step[pieces - 1][pieces - 1] = 1;
        long[] window = new long[pieces];
        Arrays.fill(window, 1);
        System.out.println(timesPower(window, step, slots)[0]);
    }
}
