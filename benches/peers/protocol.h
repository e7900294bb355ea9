// What the drivers share. The protocol is described in benches/src/peers/driver.rs.

#pragma once

#include <algorithm>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

// The index of the term that the job `term` finds.
constexpr long FAR_INDEX = 1000000000000000000;

inline std::vector<std::string> read_decimals() {
    std::string line;
    std::getline(std::cin, line);
    std::replace_if(line.begin(), line.end(), [](char c) { return c == '[' || c == ',' || c == ']'; }, ' ');
    std::istringstream words(line);
    return {std::istream_iterator<std::string>(words), {}};
}

// Prints item(0), item(1), ... as a list.
template <class Item> void print_list(long length, Item item) {
    std::cout << '[';
    for (long i = 0; i < length; i++) std::cout << (i ? "," : "") << item(i);
    std::cout << ']' << std::endl;
}

using Numbers = std::vector<unsigned long>;

// Prints lists end to end, in dictionary order.
inline void print_sorted(std::vector<Numbers> lists) {
    std::sort(lists.begin(), lists.end());
    Numbers all;
    for (const auto& list : lists) all.insert(all.end(), list.begin(), list.end());
    print_list(all.size(), [&](long i) { return all[i]; });
}

template <class Work, class Report> void serve(Work work, Report report) {
    std::cout << "ready" << std::endl;
    bool reported = false;
    for (long count; std::cin >> count;) {
        while (count--) work();
        std::cout << "done" << std::endl;
        if (!std::exchange(reported, true)) report();
    }
}
