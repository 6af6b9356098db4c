import java.util.*;

public class Main {
    static final long MODULUS = 1_000_000_007L;
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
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

    // Entry [left][right] counts the ways to ink the edges inside one column that close none of its cells.
    static long[][] column(int height) {
        int size = 1 << height;
        long[][] ways = new long[size][size];
        for (int inner = 0; inner < size / 2; inner++) {
            int floors = 2 * inner + 1, roofs = inner + size / 2;
            for (int left = 0; left < size; left++)
                for (int right = 0; right < size; right++)
                    if ((left & right & floors & roofs) == 0) ways[left][right]++;
        }
        return ways;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        long[] ways = {1};
        for (int height = 1; height <= 7; height++) {
            // The new top edge is part of the outline, so its bit is set.
            long[] taller = new long[2 * ways.length];
            System.arraycopy(ways, 0, taller, ways.length, ways.length);
            ways = timesPower(taller, column(height), nextInt());
        }
        System.out.println(ways[ways.length - 1]);
    }
}
