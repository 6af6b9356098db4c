#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

using Row = vector<long long>;
using Matrix = vector<Row>;

Row timesPower(Row row, const Matrix& step, int exponent) {
    while (exponent-- > 0) {
        Row sums(row.size());
        for (size_t from = 0; from < row.size(); from++)
            for (size_t to = 0; to < row.size(); to++) sums[to] += row[from] * step[from][to];
        for (size_t to = 0; to < row.size(); to++) row[to] = sums[to] % MODULUS;
    }
    return row;
}

// Entry [left][right] counts the ways to ink the edges inside one column that close none of its cells.
Matrix column(int height) {
    int size = 1 << height;
    Matrix ways(size, Row(size));
    for (int inner = 0; inner < size / 2; inner++) {
        int floors = 2 * inner + 1, roofs = inner + size / 2;
        for (int left = 0; left < size; left++)
            for (int right = 0; right < size; right++)
                if ((left & right & floors & roofs) == 0) ways[left][right]++;
    }
    return ways;
}

int main() {
    Row ways = {1};
    for (int height = 1; height <= 7; height++) {
        int width;
        cin >> width;
        // The new top edge is part of the outline, so its bit is set.
        ways.insert(ways.begin(), ways.size(), 0);
        ways = timesPower(ways, column(height), width);
    }
    cout << ways.back() << '\n';
}
