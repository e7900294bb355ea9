// valgrind's client requests are macros, so Rust cannot call them directly.

#include <stdbool.h>
#include <stddef.h>

static bool checks_frees;

void check_frees(bool is_on) { checks_frees = is_on; }

#ifdef BEZOUT_MEMCHECK

#include <malloc.h>
#include <valgrind/memcheck.h>

void mark_secret(const void *start, size_t size) { VALGRIND_MAKE_MEM_UNDEFINED(start, size); }

unsigned count_reports(void) { return VALGRIND_COUNT_ERRORS; }

bool is_secret(const void *start, size_t size) {
    unsigned char undefined_bits = 0;
    for (size_t index = 0; index < size && !undefined_bits; index++)
        (void)VALGRIND_GET_VBITS((const char *)start + index, &undefined_bits, 1);
    return undefined_bits != 0;
}

// The linker sends every call of free here. A block that was wiped has no undefined byte.
void __real_free(void *block);
void __wrap_free(void *block) {
    if (checks_frees && block) (void)VALGRIND_CHECK_MEM_IS_DEFINED(block, malloc_usable_size(block));
    __real_free(block);
}

#else

// With these nothing is ever secret, so the harness fails.
void mark_secret(const void *start, size_t size) { (void)start, (void)size; }
unsigned count_reports(void) { return 0; }
bool is_secret(const void *start, size_t size) { return (void)start, (void)size, false; }

#endif
