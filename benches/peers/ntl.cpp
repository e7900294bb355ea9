// Drives NTL. The protocol is described in benches/src/peers/driver.rs.

#include <NTL/GF2EX.h>
#include <NTL/GF2X.h>
#include <NTL/ZZX.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>

#include <algorithm>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>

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

template <class Element> const Element& encode(const Element& element) { return element; }
ZZ encode(const GF2E& element) {
    ZZ integer;
    for (long i = 0; i <= deg(rep(element)); i++)
        if (IsOne(coeff(rep(element), i))) SetBit(integer, i);
    return integer;
}

template <class Element> Vec<Element> read_list() {
    std::string line;
    std::getline(std::cin, line);
    std::replace_if(line.begin(), line.end(), [](char c) { return c == '[' || c == ',' || c == ']'; }, ' ');
    std::istringstream words(line);
    Vec<Element> list;
    for (ZZ integer; SkipWhiteSpace(words) && words >> integer;) list.append(decode<Element>(integer));
    return list;
}

template <class Polynomial> void print(const Polynomial& polynomial) {
    std::cout << '[';
    for (long i = 0; i <= deg(polynomial); i++) std::cout << (i ? "," : "") << encode(coeff(polynomial, i));
    std::cout << ']' << std::endl;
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

template <class Polynomial> void over_field(const std::string& job) {
    using Element = typename Polynomial::coeff_type;
    if (job == "minpoly") {
        const auto terms = read_list<Element>();
        Polynomial minimal;
        serve([&] { MinPolySeq(minimal, terms, terms.length() / 2); }, [&] { print(minimal); });
    } else {
        const auto a = conv<Polynomial>(read_list<Element>());
        const auto b = conv<Polynomial>(read_list<Element>());
        Polynomial gcd, s, t;
        serve([&] { XGCD(gcd, s, t, a, b); }, [&] { print(gcd), print(s), print(t); });
    }
}

// The inputs are coprime. NTL's scale is their resultant, which is reduced outside the timing.
void xgcd_over_integers() {
    const auto a = conv<ZZX>(read_list<ZZ>());
    const auto b = conv<ZZX>(read_list<ZZ>());
    ZZ resultant;
    ZZX s, t;
    serve([&] { XGCD(resultant, s, t, a, b); }, [&] {
        const ZZ common = GCD(content(s), content(t)) * sign(resultant);
        print(ZZX(1)), print(s / common), print(t / common);
    });
}

void over_prime_field(const std::string& job, const ZZ& prime) {
    if (NumBits(prime) > NTL_SP_NBITS) {
        ZZ_p::init(prime);
        return over_field<ZZ_pX>(job);
    }
    // With enough roots of unity, NTL can transform modulo the prime itself.
    if (NumTwos(prime - 1) >= 23) zz_p::UserFFTInit(conv<long>(prime));
    else zz_p::init(conv<long>(prime));
    over_field<zz_pX>(job);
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
        xgcd_over_integers();
    } else if (family == "binary") {
        GF2E::init(bits_of(modulus));
        over_field<GF2EX>(job);
    } else if (modulus == 2) {
        over_field<GF2X>(job);
    } else {
        over_prime_field(job, modulus);
    }
}
