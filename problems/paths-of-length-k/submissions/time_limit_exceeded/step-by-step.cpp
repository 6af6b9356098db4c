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

Row timesPower(Row row, const Matrix& step, long long exponent) {
    while (exponent-- > 0) row = times(row, step);
    return row;
}

int main() {
    int vertices, edges, length;
    cin >> vertices >> edges >> length;
    Matrix streets(vertices, Row(vertices));
    while (edges-- > 0) {
        int from, to;
        cin >> from >> to;
        streets[from - 1][to - 1]++;
    }
    Row start(vertices);
    start[0] = 1;
    cout << timesPower(start, streets, length).back() << '\n';
}
