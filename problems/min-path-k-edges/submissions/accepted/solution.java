import java.util.*;

public class Main {
    static final long NO_WALK = 2_000_000_000_000_000_000L; // Two of them still fit in a long.
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long[] times(long[] row, long[][] matrix) {
        long[] result = new long[row.length];
        Arrays.fill(result, NO_WALK);
        for (int from = 0; from < row.length; from++)
            for (int to = 0; to < row.length; to++)
                result[to] = Math.min(result[to], row[from] + matrix[from][to]);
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
        int vertices = nextInt(), edges = nextInt(), length = nextInt();
        long[][] fares = new long[vertices][vertices];
        for (long[] row : fares) Arrays.fill(row, NO_WALK);
        while (edges-- > 0) {
            int from = nextInt() - 1, to = nextInt() - 1;
            fares[from][to] = Math.min(fares[from][to], nextLong());
        }
        long[] start = new long[vertices];
        Arrays.fill(start, 1, vertices, NO_WALK);
        long cheapest = timesPower(start, fares, length)[vertices - 1];
        System.out.println(cheapest == NO_WALK ? -1 : cheapest);
    }
}
