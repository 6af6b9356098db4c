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
    for (int start = 1; start <= dancers; start++) {
        if (spots[start] != 0) continue;
        vector<int> cycle = {start};
        while (arrows[cycle.back()] != start) cycle.push_back(arrows[cycle.back()]);
        int length = cycle.size();
        int turn = (beats % length + length) % length;
        for (int place = 0; place < length; place++) spots[cycle[place]] = cycle[(place + turn) % length];
    }
    for (int dancer = 1; dancer <= dancers; dancer++) cout << spots[dancer] << (dancer < dancers ? ' ' : '\n');
}
