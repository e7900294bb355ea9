# The decoders of minisketch and libfec.
#
# minisketch is built for this processor, with the CLMUL fields that its crate's own build leaves
# out. libfec is Debian's.

MINISKETCH_CRATE := minisketch-rs@0.1.9
MINISKETCH := $(PEERS)/crates/$(MINISKETCH_CRATE)/minisketch

all: $(PEERS)/codes

$(PEERS)/minisketch/libminisketch.a: $(PEERS)/crates/$(MINISKETCH_CRATE).done
	@echo "Building minisketch"
	mkdir -p $(@D)
	(cd $(@D) && $(CXX) -std=c++11 -O3 -march=native -DHAVE_CLMUL -c $(MINISKETCH)/src/minisketch.cpp \
		$(MINISKETCH)/src/fields/*.cpp && $(AR) rcs $@ *.o) $(QUIETLY)

$(PEERS)/codes: codes.cpp protocol.h $(PEERS)/minisketch/libminisketch.a
	$(CXX) -std=c++17 -O2 -I$(MINISKETCH)/include $< $(PEERS)/minisketch/libminisketch.a -l:libfec.a -o $@
