# The constant-time routines of sntrup761 and Classic McEliece: PQClean's AVX2 code, built for this
# processor. It reads vectors through pointers to integers, and shifts negative numbers.

NTRU_CRATE := pqcrypto-ntruprime@0.1.6
MCELIECE_CRATE := pqcrypto-classicmceliece@0.2.1
NTRU := $(PEERS)/crates/$(NTRU_CRATE)/pqclean/crypto_kem/sntrup761/avx2
MCELIECE := $(PEERS)/crates/$(MCELIECE_CRATE)/pqclean/crypto_kem/mceliece8192128/avx2
SCHEME_SOURCES := \
	$(addprefix $(NTRU)/crypto_,core_invsntrup761.c core_inv3sntrup761.c encode_761xint16.c) \
	$(addprefix $(MCELIECE)/,bm.c gf.c consts.S update_asm.S vec_reduce_asm.S vec128_mul_asm.S vec256_mul_asm.S)

all: $(PEERS)/schemes

$(PEERS)/schemes: schemes.c $(PEERS)/crates/$(NTRU_CRATE).done $(PEERS)/crates/$(MCELIECE_CRATE).done
	@echo "Building sntrup761 and Classic McEliece"
	$(CC) -O3 -march=native -fwrapv -fno-strict-aliasing -z noexecstack -I$(NTRU) -I$(MCELIECE) \
		-I$(MCELIECE)/../../../common $< $(SCHEME_SOURCES) -o $@
