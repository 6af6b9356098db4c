import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long modulus;

    static long[] times(long[] row, long[][] matrix) {
        long[] result = new long[row.length];
        for (int from = 0; from < row.length; from++)
            for (int to = 0; to < row.length; to++)
                result[to] = (result[to] + row[from] * matrix[from][to]) % modulus;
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
        int order = nextInt();
        long index = nextLong();
        modulus = nextLong();
        // The ones slide the terms along, and the last column forms the new one.
        long[][] step = new long[order][order];
        for (int place = 1; place < order; place++) step[place][place - 1] = 1;
        for (int place = order - 1; place >= 0; place--) step[place][order - 1] = Math.floorMod(nextLong(), modulus);
        long[] terms = new long[order];
        for (int place = 0; place < order; place++) terms[place] = Math.floorMod(nextLong(), modulus);
        System.out.println(timesPower(terms, step, index)[0]);
    }
}
