// Drives minisketch and libfec. The input is one list of bytes.
//
//     codes sketch BITS CAPACITY IMPLEMENTATION    answers with the elements, in order
//     codes ccsds                                  answers with the corrected block

#include <minisketch.h>

#include <cstdint>

extern "C" {
#include <fec.h>
}

#include "protocol.h"

namespace {

using Bytes = std::vector<unsigned char>;

void decode_sketch(const Bytes& bytes, int bits, int capacity, int implementation) {
    // Only the fields with a trinomial have implementation 2, and some of those have no 1.
    minisketch* sketch = minisketch_create(bits, implementation, capacity);
    if (!sketch) sketch = minisketch_create(bits, 3 - implementation, capacity);
    minisketch_deserialize(sketch, bytes.data());
    std::vector<uint64_t> elements(capacity);
    long count = 0;
    serve([&] { count = minisketch_decode(sketch, capacity, elements.data()); }, [&] {
        std::sort(elements.begin(), elements.begin() + std::max(count, 0L));
        print_list(count, [&](long i) { return elements[i]; });
    });
}

void decode_block(const Bytes& received) {
    Bytes block = received;
    serve([&] { block = received, decode_rs_8(block.data(), nullptr, 0, 0); },
          [&] { print_list(block.size(), [&](long i) { return int{block[i]}; }); });
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2 && argc != 5) {
        std::cerr << "usage: " << argv[0] << " sketch BITS CAPACITY IMPLEMENTATION | ccsds\n";
        return 2;
    }
    Bytes bytes;
    for (const auto& decimal : read_decimals()) bytes.push_back(std::stoi(decimal));
    if (argc == 2) decode_block(bytes);
    else decode_sketch(bytes, std::stoi(argv[2]), std::stoi(argv[3]), std::stoi(argv[4]));
}
