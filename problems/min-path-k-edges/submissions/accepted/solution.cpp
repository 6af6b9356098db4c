#include <bits/stdc++.h>
using namespace std;

// Above every real total, and two of them still fit in 64 bits.
const long long NO_WALK = 2000000000000000000;

using Row = vector<long long>;
using Matrix = vector<Row>;

Row times(const Row& row, const Matrix& matrix) {
    Row result(row.size(), NO_WALK);
    for (size_t from = 0; from < row.size(); from++)
        for (size_t to = 0; to < row.size(); to++)
            result[to] = min(result[to], row[from] + matrix[from][to]);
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

int main() {
    int vertices, edges, length;
    cin >> vertices >> edges >> length;
    Matrix fares(vertices, Row(vertices, NO_WALK));
    while (edges-- > 0) {
        long long from, to, fare;
        cin >> from >> to >> fare;
        fares[from - 1][to - 1] = min(fares[from - 1][to - 1], fare);
    }
    Row start(vertices, NO_WALK);
    start[0] = 0;
    long long cheapest = timesPower(start, fares, length).back();
    cout << (cheapest == NO_WALK ? -1 : cheapest) << '\n';
}
