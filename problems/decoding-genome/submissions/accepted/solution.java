import java.util.*;

public class Main {
    static final long MODULUS = 1_000_000_007L;
    static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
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
        long length = nextLong();
        int kinds = nextInt();
        long[][] mayFollow = new long[kinds][kinds];
        for (long[] row : mayFollow) Arrays.fill(row, 1);
        for (int pairs = nextInt(); pairs > 0; pairs--) {
            String pair = tokens.nextToken();
            mayFollow[LETTERS.indexOf(pair.charAt(0))][LETTERS.indexOf(pair.charAt(1))] = 0;
        }
        long[] endings = new long[kinds];
        Arrays.fill(endings, 1);
        System.out.println(Arrays.stream(timesPower(endings, mayFollow, length - 1)).sum() % MODULUS);
    }
}
