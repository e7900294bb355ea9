# Sets the peers up in $(PEERS). `cargo xtask bench --peers` runs this.
#
# NTL is built twice for this processor, and each row takes the faster build: `fft` has the
# floating-point transform (moduli up to 50 bits) and gf2x, `plain` has neither.

NTL_OPTIONS := TUNE=x86 NATIVE=on NTL_THREADS=off NTL_GMP_LIP=on
NTL_OPTIONS_plain :=
NTL_OPTIONS_fft := NTL_ENABLE_AVX_FFT=on NTL_GF2X_LIB=on GF2X_PREFIX=$(PEERS)/gf2x
LIBRARIES_plain := -lgmp
LIBRARIES_fft := $(PEERS)/gf2x/lib/libgf2x.a -lgmp

# A private list of sources leaves the system's own untouched.
APT := apt-get -qq -o Dir::Etc::SourceList=$(PEERS)/apt/sources.list -o Dir::Etc::SourceParts=/dev/null \
	-o Dir::State::Lists=$(PEERS)/apt/lists -o Dir::Cache=$(PEERS)/apt -o APT::Sandbox::User=$(shell id -un)

# Shows a long build's output only if it fails.
QUIETLY = > $@.log 2>&1 || { tail -n 40 $@.log; exit 1; }

.SECONDARY:
.DELETE_ON_ERROR:
.PHONY: all
all: $(PEERS)/ntl-fft $(PEERS)/ntl-plain $(PEERS)/flint $(PEERS)/flint-gr

$(PEERS)/sources.done:
	@echo "Fetching the sources of NTL and gf2x"
	mkdir -p $(PEERS)/apt/lists/partial
	apt-get indextargets --format 'deb-src $$(REPO_URI) $$(RELEASE) $$(COMPONENT)' 'Identifier: Packages' \
		| grep -E "/(debian|ubuntu)/? $$(. /etc/os-release; echo $$VERSION_CODENAME) (main|universe)$$" \
		| sort -u > $(PEERS)/apt/sources.list
	$(APT) update
	cd $(PEERS)/apt && $(APT) source ntl gf2x $(QUIETLY)
	touch $@

$(PEERS)/gf2x.done: $(PEERS)/sources.done
	@echo "Building gf2x"
	(cd $(PEERS)/apt/gf2x-*/ && ./configure --prefix=$(PEERS)/gf2x --disable-shared \
		CFLAGS='-O2 -march=native' && $(MAKE) && $(MAKE) install) $(QUIETLY)
	touch $@

$(PEERS)/ntl-fft.done: $(PEERS)/gf2x.done
$(PEERS)/ntl-%.done: $(PEERS)/sources.done
	@echo "Building NTL ($*), which takes a few minutes"
	rm -rf $(PEERS)/build-$*
	cp -r $(PEERS)/apt/ntl-*/ $(PEERS)/build-$*
	(cd $(PEERS)/build-$*/src && ./configure CXXFLAGS=-O2 $(NTL_OPTIONS) $(NTL_OPTIONS_$*) && $(MAKE)) $(QUIETLY)
	touch $@

$(PEERS)/ntl-fft $(PEERS)/ntl-plain: $(PEERS)/ntl-%: ntl.cpp protocol.h $(PEERS)/ntl-%.done
	$(CXX) -std=c++17 -O2 -march=native -ffp-contract=off -I$(PEERS)/build-$*/include $< \
		$(PEERS)/build-$*/src/ntl.a $(LIBRARIES_$*) -o $@

# Unpacks a crate, such as flint3-sys@3.6.1, whose folder holds a peer's C source.
$(PEERS)/crates/%.done:
	@echo "Fetching $*"
	rm -rf $(PEERS)/crates/$* && mkdir -p $(PEERS)/crates
	cd $(PEERS)/crates && $(or $(CARGO),cargo) info --quiet $* > /dev/null
	tar -xf $$(ls $(or $(CARGO_HOME),$(HOME)/.cargo)/registry/cache/*/$(subst @,-,$*).crate | head -n 1) \
		-C $(PEERS)/crates
	mv $(PEERS)/crates/$(subst @,-,$*) $(PEERS)/crates/$*
	touch $@

# On a processor that the compiler does not know, configure silently drops fft_small. Naming one
# that it knows brings it back.
FLINT_CRATE := flint3-sys@3.6.1
FLINT := $(PEERS)/crates/$(FLINT_CRATE)/flint
FLINT_CONFIGURE := ./configure --enable-static --disable-shared --disable-debug
HAS_FFT_SMALL := grep -q 'define FLINT_HAVE_FFT_SMALL' src/flint-config.h

$(PEERS)/libflint.done: $(PEERS)/crates/$(FLINT_CRATE).done
	@echo "Building FLINT, which takes several minutes"
	(cd $(FLINT) && sh bootstrap.sh && $(FLINT_CONFIGURE) \
		&& { $(HAS_FFT_SMALL) || $(FLINT_CONFIGURE) --build=zen3-pc-linux-gnu; } \
		&& $(HAS_FFT_SMALL) && $(MAKE)) $(QUIETLY)
	touch $@

$(PEERS)/flint: flint.cpp protocol.h $(PEERS)/libflint.done
	ln -sfn src $(FLINT)/flint
	$(CXX) -std=c++20 -O2 -march=native -I$(FLINT) $< $(FLINT)/libflint.a -pthread -lmpfr -lgmp -o $@

$(PEERS)/flint-gr: $(PEERS)/flint
	ln -f $< $@

include codes.mk
include schemes.mk
