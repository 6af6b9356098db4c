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

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        int vertices = nextInt(), edges = nextInt(), length = nextInt();
        long[][] streets = new long[vertices][vertices];
        while (edges-- > 0) {
            int from = nextInt(), to = nextInt();
            streets[from - 1][to - 1]++;
        }
        long[] start = new long[vertices];
        start[0] = 1;
        System.out.println(timesPower(start, streets, length)[vertices - 1]);
    }
}
