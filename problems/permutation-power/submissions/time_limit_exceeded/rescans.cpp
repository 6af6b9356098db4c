#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int dancers;
    long long beats;
    cin >> dancers >> beats;
    vector<int> arrows(dancers + 1), spots(dancers + 1);
    for (int spot = 1; spot <= dancers; spot++) cin >> arrows[spot];
    while (true) {
        int start = find(spots.begin() + 1, spots.end(), 0) - spots.begin();
        if (start > dancers) break;
        vector<int> cycle = {start};
        while (arrows[cycle.back()] != start) cycle.push_back(arrows[cycle.back()]);
        int length = cycle.size();
        int turn = (beats % length + length) % length;
        for (int place = 0; place < length; place++) spots[cycle[place]] = cycle[(place + turn) % length];
    }
    for (int dancer = 1; dancer <= dancers; dancer++) cout << spots[dancer] << (dancer < dancers ? ' ' : '\n');
}
