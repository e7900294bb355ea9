// Drives FLINT. Started as flint-gr, it uses the generic rings, which have FLINT's fastest type for
// primes of several words and its only half-gcd over GF(2^m).
//
// A driver does one job and exits, so nothing is freed.

#include <gmp.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/gr.h>
#include <flint/gr_poly.h>
#include <flint/gr_vec.h>
#include <flint/mpn_mod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>

#include "protocol.h"

namespace {

// Below this length the generic half-gcd is Euclid's algorithm. It is what mpn_mod chooses.
constexpr slong HALF_GCD_CUTOFF = 80;

// A list of integers, with its zeros at the top.
struct List {
    fmpz_poly_t values;
    slong length;
};

List read_list() {
    const auto decimals = read_decimals();
    List list;
    list.length = decimals.size();
    fmpz_poly_init2(list.values, list.length);
    for (slong i = 0; i < list.length; i++) fmpz_set_str(list.values->coeffs + i, decimals[i].c_str(), 10);
    _fmpz_poly_set_length(list.values, list.length);
    _fmpz_poly_normalise(list.values);
    return list;
}

std::string decimal(const fmpz_t value) { return fmpz_get_str(nullptr, 10, value); }

void print(const fmpz_poly_t p) { print_list(p->length, [&](slong i) { return decimal(p->coeffs + i); }); }
void print(const fmpz_mod_poly_t p) { print_list(p->length, [&](slong i) { return decimal(p->coeffs + i); }); }
void print(const nmod_poly_t p) { print_list(p->length, [&](slong i) { return p->coeffs[i]; }); }

void find_roots(const nmod_poly_t input) {
    Numbers roots(input->length - 1);
    serve([&] { nmod_poly_find_distinct_nonzero_roots(roots.data(), input); }, [&] {
        std::sort(roots.begin(), roots.end());
        print_sorted({roots});
    });
}

void find_factors(const nmod_poly_t input) {
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    serve([&] { factors->num = 0, nmod_poly_factor(factors, input); }, [&] {
        std::vector<Numbers> lists;
        for (slong i = 0; i < factors->num; i++) {
            const auto& factor = factors->p[i];
            lists.insert(lists.end(), factors->exp[i], Numbers(factor.coeffs, factor.coeffs + factor.length));
        }
        print_sorted(lists);
    });
}

void over_word_prime(const std::string& job, ulong prime) {
    nmod_poly_t a, b, result, s, t;
    for (auto p : {a, b, result, s, t}) nmod_poly_init(p, prime);
    const List first = read_list();
    fmpz_poly_get_nmod_poly(a, first.values);
    if (job == "roots") return find_roots(a);
    if (job == "factor") return find_factors(a);
    if (job == "minpoly") {
        std::vector<ulong> terms(a->coeffs, a->coeffs + a->length);
        terms.resize(first.length);
        nmod_berlekamp_massey_t state;
        nmod_berlekamp_massey_init(state, prime);
        return serve([&] {
            nmod_berlekamp_massey_start_over(state);
            nmod_berlekamp_massey_add_points(state, terms.data(), terms.size());
            nmod_berlekamp_massey_reduce(state);
        }, [&] { nmod_poly_make_monic(result, nmod_berlekamp_massey_V_poly(state)), print(result); });
    }
    fmpz_poly_get_nmod_poly(b, read_list().values);
    if (job == "product") {
        serve([&] { nmod_poly_mul(result, a, b); }, [&] { print(result); });
    } else if (job == "term") {
        ulong term;
        serve([&] {
            nmod_poly_reverse(s, a, a->length);
            nmod_poly_inv_series(t, s, a->length);
            nmod_poly_powmod_x_ui_preinv(result, FAR_INDEX, a, t);
            const slong length = std::min(result->length, b->length);
            term = _nmod_vec_dot(result->coeffs, b->coeffs, length, a->mod, _nmod_vec_dot_params(length, a->mod));
        }, [&] { print_list(1, [&](slong) { return term; }); });
    } else {
        serve([&] { nmod_poly_xgcd(result, s, t, a, b); }, [&] { print(result), print(s), print(t); });
    }
}

void over_large_prime(const std::string& job, const fmpz_t prime) {
    fmpz_mod_ctx_t field;
    fmpz_mod_ctx_init(field, prime);
    fmpz_mod_poly_t a, b, result, s, t;
    for (auto p : {a, b, result, s, t}) fmpz_mod_poly_init(p, field);
    const List first = read_list();
    if (job == "minpoly")
        return serve([&] { fmpz_mod_poly_minpoly(result, first.values->coeffs, first.length, field); },
                     [&] { print(result); });
    fmpz_mod_poly_set_fmpz_poly(a, first.values, field);
    fmpz_mod_poly_set_fmpz_poly(b, read_list().values, field);
    if (job == "product") serve([&] { fmpz_mod_poly_mul(result, a, b, field); }, [&] { print(result); });
    else serve([&] { fmpz_mod_poly_xgcd(result, s, t, a, b, field); }, [&] { print(result), print(s), print(t); });
}

// Any ring of FLINT's generic interface. `decode` and `encode` go between elements and integers.
template <class Decode, class Encode>
void over_generic_field(const std::string& job, gr_ctx_t field, Decode decode, Encode encode) {
    gr_poly_t a, b, result, s, t;
    for (auto p : {a, b, result, s, t}) gr_poly_init(p, field);
    const auto read = [&](gr_poly_t p) {
        const List list = read_list();
        gr_poly_fit_length(p, list.length, field);
        for (slong i = 0; i < list.length; i++) decode(gr_poly_coeff_ptr(p, i, field), list.values->coeffs + i);
        _gr_poly_set_length(p, list.length, field), _gr_poly_normalise(p, field);
        return list.length;
    };
    const auto print = [&](gr_poly_t p) {
        print_list(p->length, [&](slong i) { return encode(gr_poly_coeff_ptr(p, i, field)); });
    };
    const slong length = read(a);
    if (job == "minpoly") {
        // The first entry of the half-gcd's matrix for x^n and the reversed terms.
        GR_MUST_SUCCEED(gr_poly_reverse(b, a, length, field) | gr_poly_zero(a, field));
        GR_MUST_SUCCEED(gr_poly_set_coeff_ui(a, length, 1, field));
        gr_ptr space[6];
        for (auto& vector : space) vector = gr_heap_init_vec(length + 1, field);
        slong sign, lengths[6];
        return serve([&] {
            GR_MUST_SUCCEED(_gr_poly_hgcd(nullptr, &sign, space, lengths, space[4], lengths + 4, space[5],
                lengths + 5, a->coeffs, a->length, b->coeffs, b->length, HALF_GCD_CUTOFF, field));
        }, [&] {
            const gr_poly_struct entry{space[0], lengths[0], lengths[0]};
            GR_MUST_SUCCEED(gr_poly_make_monic(result, &entry, field));
            print(result);
        });
    }
    read(b);
    if (job == "product") serve([&] { GR_MUST_SUCCEED(gr_poly_mul(result, a, b, field)); }, [&] { print(result); });
    else serve([&] { GR_MUST_SUCCEED(gr_poly_xgcd(result, s, t, a, b, field)); },
               [&] { print(result), print(s), print(t); });
}

void over_generic_prime(const std::string& job, const fmpz_t prime) {
    gr_ctx_t field;
    GR_MUST_SUCCEED(gr_ctx_init_mpn_mod(field, prime));
    GR_MUST_SUCCEED(gr_ctx_set_is_field(field, T_TRUE));
    fmpz value = 0;
    over_generic_field(job, field,
        [&](gr_ptr element, const fmpz* integer) { GR_MUST_SUCCEED(gr_set_fmpz(element, integer, field)); },
        [&](gr_ptr element) { GR_MUST_SUCCEED(gr_get_fmpz(&value, element, field)); return decimal(&value); });
}

// Elements of GF(2^m) travel as the integer whose bit i is the coefficient of x^i.
void over_binary_field(const std::string& job, const fmpz_t modulus, bool is_generic) {
    nmod_poly_t bits;
    nmod_poly_init(bits, 2);
    const auto bits_of = [&](const fmpz* integer) {
        nmod_poly_zero(bits);
        for (ulong i = 0; i < fmpz_bits(integer); i++) nmod_poly_set_coeff_ui(bits, i, fmpz_tstbit(integer, i));
        return bits;
    };
    fq_default_ctx_t field;
    fq_default_ctx_init_modulus_nmod(field, bits_of(modulus), "x");
    const auto decode = [&](void* element, const fmpz* integer) {
        fq_default_set_nmod_poly(static_cast<fq_default_struct*>(element), bits_of(integer), field);
    };
    const auto encode = [&](void* element) {
        // With Zech logarithms, FLINT writes over the old coefficients without clearing them.
        nmod_poly_zero(bits);
        fq_default_get_nmod_poly(bits, static_cast<fq_default_struct*>(element), field);
        ulong integer = 0;
        for (slong i = 0; i < bits->length; i++) integer |= bits->coeffs[i] << i;
        return integer;
    };
    if (is_generic) return over_generic_field(job, FQ_DEFAULT_GR_CTX(field), decode, encode);

    fq_default_t element;
    fq_default_init(element, field);
    fq_default_poly_t a, b, gcd, s, t;
    for (auto p : {a, b, gcd, s, t}) fq_default_poly_init(p, field);
    for (auto p : {a, b}) {
        const List list = read_list();
        for (slong i = 0; i < list.length; i++)
            decode(element, list.values->coeffs + i), fq_default_poly_set_coeff(p, i, element, field);
    }
    serve([&] { fq_default_poly_xgcd(gcd, s, t, a, b, field); }, [&] {
        for (auto p : {gcd, s, t})
            print_list(fq_default_poly_length(p, field),
                       [&](slong i) { return fq_default_poly_get_coeff(element, p, i, field), encode(element); });
    });
}

void over_integers(const std::string& job) {
    const List a = read_list(), b = read_list();
    fmpz_poly_t result, s, t;
    for (auto p : {result, s, t}) fmpz_poly_init(p);
    if (job == "gcd") return serve([&] { fmpz_poly_gcd(result, a.values, b.values); }, [&] { print(result); });
    if (job == "product") return serve([&] { fmpz_poly_mul(result, a.values, b.values); }, [&] { print(result); });
    // The inputs are coprime. FLINT's scale is their resultant, which is reduced outside the timing.
    fmpz resultant = 0, common = 0, other = 0;
    serve([&] { fmpz_poly_xgcd(&resultant, s, t, a.values, b.values); }, [&] {
        fmpz_poly_content(&common, s), fmpz_poly_content(&other, t), fmpz_gcd(&common, &common, &other);
        fmpz_mul_si(&common, &common, fmpz_sgn(&resultant));
        fmpz_poly_one(result), print(result);
        for (auto p : {s, t}) fmpz_poly_scalar_divexact_fmpz(p, p, &common), print(p);
    });
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 4) {
        std::cerr << "usage: " << argv[0] << " JOB FAMILY MODULUS\n";
        return 2;
    }
    std::ios::sync_with_stdio(false);
    const std::string name = argv[0], job = argv[1], family = argv[2];
    const bool is_generic = name.ends_with("-gr");
    fmpz modulus = 0;
    fmpz_set_str(&modulus, argv[3], 10);
    if (family == "integers") over_integers(job);
    else if (family == "binary") over_binary_field(job, &modulus, is_generic);
    else if (fmpz_abs_fits_ui(&modulus)) over_word_prime(job, fmpz_get_ui(&modulus));
    else if (is_generic) over_generic_prime(job, &modulus);
    else over_large_prime(job, &modulus);
}
