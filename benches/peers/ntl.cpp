// Drives NTL. The protocol is described in benches/src/peers/driver.rs.

#include <NTL/GF2EX.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZX.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include "protocol.h"

using namespace NTL;

namespace {

// Elements of GF(2^m) travel as the integer whose bit i is the coefficient of x^i.
GF2X bits_of(const ZZ& integer) {
    GF2X bits;
    for (long i = 0; i < NumBits(integer); i++) SetCoeff(bits, i, bit(integer, i));
    return bits;
}

template <class Element> Element decode(const ZZ& integer) { return conv<Element>(integer); }
template <> GF2E decode(const ZZ& integer) { return conv<GF2E>(bits_of(integer)); }

template <class Element> Element encode(const Element& element) { return element; }
ZZ encode(const GF2E& element) {
    ZZ integer;
    for (long i = 0; i <= deg(rep(element)); i++)
        if (IsOne(coeff(rep(element), i))) SetBit(integer, i);
    return integer;
}

template <class Element> Vec<Element> read_list() {
    Vec<Element> list;
    for (const auto& decimal : read_decimals()) list.append(decode<Element>(conv<ZZ>(decimal.c_str())));
    return list;
}

template <class Polynomial> void print(const Polynomial& polynomial) {
    print_list(deg(polynomial) + 1, [&](long i) { return encode(coeff(polynomial, i)); });
}

template <class Polynomial> void over_field(const std::string& job) {
    using Element = typename Polynomial::coeff_type;
    if (job == "minpoly") {
        const auto terms = read_list<Element>();
        Polynomial minimal;
        return serve([&] { MinPolySeq(minimal, terms, terms.length() / 2); }, [&] { print(minimal); });
    }
    const auto a = conv<Polynomial>(read_list<Element>());
    const auto b = conv<Polynomial>(read_list<Element>());
    Polynomial result, s, t;
    if (job == "product") {
        serve([&] { mul(result, a, b); }, [&] { print(result); });
    } else if (job == "term") {
        Element term;
        serve([&] {
            PowerXMod(result, FAR_INDEX, typename Polynomial::modulus_type(a));
            clear(term);
            for (long i = 0; i <= deg(result); i++) term += coeff(result, i) * coeff(b, i);
        }, [&] { print_list(1, [&](long) { return encode(term); }); });
    } else {
        serve([&] { XGCD(result, s, t, a, b); }, [&] { print(result), print(s), print(t); });
    }
}

template <class Polynomial> void find_factors() {
    const auto input = conv<Polynomial>(read_list<typename Polynomial::coeff_type>());
    Vec<Pair<Polynomial, long>> factors;
    serve([&] { CanZass(factors, input); }, [&] {
        std::vector<Numbers> lists;
        for (const auto& factor : factors) {
            Numbers list;
            for (long i = 0; i <= deg(factor.a); i++) list.push_back(conv<unsigned long>(rep(coeff(factor.a, i))));
            lists.insert(lists.end(), factor.b, list);
        }
        print_sorted(lists);
    });
}

template <class Polynomial> void find_roots() {
    const auto input = conv<Polynomial>(read_list<typename Polynomial::coeff_type>());
    Vec<typename Polynomial::coeff_type> roots;
    serve([&] { FindRoots(roots, input); }, [&] {
        std::vector<Numbers> lists;
        for (const auto& root : roots) lists.emplace_back(1, conv<unsigned long>(rep(root)));
        print_sorted(lists);
    });
}

void over_integers(const std::string& job) {
    const auto a = conv<ZZX>(read_list<ZZ>());
    const auto b = conv<ZZX>(read_list<ZZ>());
    ZZX s, t;
    if (job == "gcd") return serve([&] { GCD(s, a, b); }, [&] { print(s); });
    if (job == "product") return serve([&] { mul(s, a, b); }, [&] { print(s); });
    // The inputs are coprime. NTL's scale is their resultant, which is reduced outside the timing.
    ZZ resultant;
    serve([&] { XGCD(resultant, s, t, a, b); }, [&] {
        const ZZ common = GCD(content(s), content(t)) * sign(resultant);
        print(ZZX(1)), print(s / common), print(t / common);
    });
}

template <class Polynomial> void over_odd_prime(const std::string& job) {
    if (job == "roots") find_roots<Polynomial>();
    else if (job == "factor") find_factors<Polynomial>();
    else over_field<Polynomial>(job);
}

void over_prime_field(const std::string& job, const ZZ& prime) {
    if (NumBits(prime) > NTL_SP_NBITS) {
        ZZ_p::init(prime);
        return over_odd_prime<ZZ_pX>(job);
    }
    // With enough roots of unity, NTL can transform modulo the prime itself.
    if (NumTwos(prime - 1) >= 23) zz_p::UserFFTInit(conv<long>(prime));
    else zz_p::init(conv<long>(prime));
    over_odd_prime<zz_pX>(job);
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 4) {
        std::cerr << "usage: " << argv[0] << " JOB FAMILY MODULUS\n";
        return 2;
    }
    std::ios::sync_with_stdio(false);
    const std::string job = argv[1], family = argv[2];
    const auto modulus = conv<ZZ>(argv[3]);
    if (family == "integers") {
        over_integers(job);
    } else if (family == "binary") {
        GF2E::init(bits_of(modulus));
        over_field<GF2EX>(job);
    } else if (modulus == 2) {
        job == "factor" ? find_factors<GF2X>() : over_field<GF2X>(job);
    } else {
        over_prime_field(job, modulus);
    }
}
