#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

using Row = vector<long long>;
using Matrix = vector<Row>;

Row times(const Row& row, const Matrix& matrix) {
    Row result(row.size());
    for (size_t from = 0; from < row.size(); from++)
        for (size_t to = 0; to < row.size(); to++)
            result[to] = (result[to] + row[from] * matrix[from][to]) % MODULUS;
    return result;
}

Row timesPower(Row row, Matrix square, long long exponent) {
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) row = times(row, square);
        Matrix next;
        for (const Row& each : square) next.push_back(times(each, square));
        square = next;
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
