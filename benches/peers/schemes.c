// Drives the constant-time routines of sntrup761 and Classic McEliece. The protocol is described in
// benches/src/peers/driver.rs. The one argument names the routine, and its input is a single list.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bm.h"
#include "crypto_core_inv3sntrup761.h"
#include "crypto_core_invsntrup761.h"

enum { DEGREE = 761, PRIME = 4591, ERRORS = 128, BITS = 13 };

static long input[DEGREE];
static int8_t ternary[DEGREE];
static unsigned char inverse[2 * DEGREE + 1];
static _Alignas(32) uint64_t syndromes[BITS][4], locator[BITS][2];

static void invert_modulo_4591(void) { PQCLEAN_SNTRUP761_AVX2_crypto_core_invsntrup761(inverse, (void *)ternary); }
static void invert_modulo_3(void) { PQCLEAN_SNTRUP761_AVX2_crypto_core_inv3sntrup761(inverse, (void *)ternary); }
static void locate(void) { bm((void *)locator, (void *)syndromes); }

// The scheme inverts three times its input.
static long coefficient_modulo_4591(int power) {
    return 3 * ((int16_t)(inverse[2 * power] | inverse[2 * power + 1] << 8) + PRIME) % PRIME;
}

static long coefficient_modulo_3(int power) { return ((int8_t)inverse[power] + 3) % 3; }

// The leading 1 is not stored.
static long coefficient_of_locator(int power) {
    if (power == ERRORS) return 1;
    long element = 0;
    for (int bit = 0; bit < BITS; bit++) element |= (locator[bit][power / 64] >> power % 64 & 1) << bit;
    return element;
}

static const struct routine {
    const char *name;
    int inputs, outputs;
    void (*work)(void);
    long (*coefficient)(int);
} routines[] = {
    {"sntrup761-4591", DEGREE, DEGREE, invert_modulo_4591, coefficient_modulo_4591},
    {"sntrup761-3", DEGREE, DEGREE, invert_modulo_3, coefficient_modulo_3},
    {"mceliece", 2 * ERRORS, ERRORS + 1, locate, coefficient_of_locator},
};

static int serve(const struct routine *routine) {
    for (int index = 0; index < routine->inputs; index++) {
        if (scanf("%*[[,]%ld", &input[index]) != 1) return EXIT_FAILURE;
        ternary[index] = input[index] > 1 ? -1 : input[index];
    }
    getchar();
    for (int index = 0; index < 2 * ERRORS; index++)
        for (int bit = 0; bit < BITS; bit++)
            syndromes[bit][index / 64] |= (uint64_t)(input[index] >> bit & 1) << index % 64;
    puts("ready");
    for (long count, rounds = 0; fflush(stdout), scanf("%ld", &count) == 1; rounds++) {
        while (count--) routine->work();
        puts("done");
        if (rounds > 0) continue;
        for (int power = 0; power < routine->outputs; power++)
            printf("%c%ld", power ? ',' : '[', routine->coefficient(power));
        puts("]");
    }
    return EXIT_SUCCESS;
}

int main(int count, char **arguments) {
    for (size_t index = 0; count == 2 && index < sizeof routines / sizeof *routines; index++)
        if (!strcmp(arguments[1], routines[index].name)) return serve(&routines[index]);
    fputs("usage: schemes sntrup761-4591|sntrup761-3|mceliece\n", stderr);
    return EXIT_FAILURE;
}
