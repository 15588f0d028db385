VERSION = 1.0
BUILD = .build

CFLAGS = -O3 -g
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wvla -Wcast-qual -Wundef
NAUTY_CFLAGS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags nauty))
NAUTY_LIBS = $(shell pkg-config --libs nauty)
CDD_LIBS = -lcddgmp -lgmp
LANGUAGE = -std=c11 -D_POSIX_C_SOURCE=200809L -DTWOLEVEL_VERSION='"$(VERSION)"' -iquote lib
COMPILE = $(CC) $(LANGUAGE) $(NAUTY_CFLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP

# A file that includes vector.h is compiled once per vector path (see lib/dispatch.h).
PATHS := portable $(if $(findstring x86_64,$(shell $(CC) -dumpmachine)),avx2 avx512)
FLAGS_avx2 = -mavx2 -mbmi -mbmi2 -mpopcnt
FLAGS_avx512 = $(FLAGS_avx2) -mavx512f -mavx512bw

SOURCES := $(wildcard lib/*.c lib/*/*.c)
VECTOR_SOURCES := $(shell grep -l 'include "vector.h"' $(SOURCES))
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out $(VECTOR_SOURCES),$(SOURCES))) \
	$(foreach path,$(PATHS),$(VECTOR_SOURCES:%.c=$(BUILD)/%.$(path).o))
FILTERS := $(patsubst tools/%.c,$(BUILD)/bin/%,$(wildcard tools/*.c))
SCRIPTS := $(patsubst pipelines/%,$(BUILD)/bin/%,$(wildcard pipelines/tl-*))
SHARED := $(patsubst pipelines/%,$(BUILD)/share/twolevel/%, \
	$(shell find pipelines -type f ! -path 'pipelines/tl-*' 2>/dev/null))

all: $(FILTERS) $(SCRIPTS) $(SHARED)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

define vector_rule
$$(BUILD)/%.$(1).o: %.c
	@mkdir -p $$(@D)
	$$(COMPILE) -DVECTOR_PATH_$(1) $$(FLAGS_$(1)) -c -o $$@ $$<
endef
$(foreach path,$(PATHS),$(eval $(call vector_rule,$(path))))

$(BUILD)/libtwolevel.a: $(OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/bin/tl-convert: LDLIBS += $(CDD_LIBS)
$(FILTERS): $(BUILD)/bin/%: $(BUILD)/tools/%.o $(BUILD)/libtwolevel.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(NAUTY_LIBS) $(LDLIBS)

$(SCRIPTS): $(BUILD)/bin/%: pipelines/%
	install -D -m 755 $< $@

$(SHARED): $(BUILD)/share/twolevel/%: pipelines/%
	@mkdir -p $(@D)
	cp -p $< $@

clean:
	rm -rf $(BUILD)

.PHONY: all clean
-include $(OBJECTS:.o=.d) $(FILTERS:$(BUILD)/bin/%=$(BUILD)/tools/%.d)
