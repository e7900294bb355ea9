// valgrind's client requests are macros, so Rust cannot call them directly.

#include <stdbool.h>
#include <stddef.h>

#ifdef BEZOUT_MEMCHECK

#include <valgrind/memcheck.h>

void mark_secret(const void *start, size_t size) { VALGRIND_MAKE_MEM_UNDEFINED(start, size); }

unsigned count_reports(void) { return VALGRIND_COUNT_ERRORS; }

bool is_secret(const void *start, size_t size) {
    enum { PIECE = 256 };
    unsigned char any = 0;
    for (size_t offset = 0; offset < size && !any; offset += PIECE) {
        unsigned char undefined_bits[PIECE] = {0};
        size_t length = size - offset < PIECE ? size - offset : PIECE;
        (void)VALGRIND_GET_VBITS((const char *)start + offset, undefined_bits, length);
        for (size_t index = 0; index < PIECE; index++) any |= undefined_bits[index];
    }
    return any != 0;
}

#else

// With these nothing is ever secret, so the harness fails.
void mark_secret(const void *start, size_t size) { (void)start, (void)size; }
unsigned count_reports(void) { return 0; }
bool is_secret(const void *start, size_t size) { return (void)start, (void)size, false; }

#endif
