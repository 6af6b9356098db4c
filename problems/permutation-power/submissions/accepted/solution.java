import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        int dancers = nextInt();
        long beats = nextLong();
        int[] arrows = new int[dancers + 1], spots = new int[dancers + 1];
        for (int spot = 1; spot <= dancers; spot++) arrows[spot] = nextInt();
        for (int start = 1; start <= dancers; start++) {
            if (spots[start] != 0) continue;
            List<Integer> cycle = new ArrayList<>(List.of(start));
            for (int spot = arrows[start]; spot != start; spot = arrows[spot]) cycle.add(spot);
            for (int place = 0; place < cycle.size(); place++)
                spots[cycle.get(place)] = cycle.get(Math.floorMod(place + beats, cycle.size()));
        }
        for (int dancer = 1; dancer <= dancers; dancer++) output.append(spots[dancer]).append(dancer < dancers ? ' ' : '\n');
        System.out.print(output);
    }
}
