# make [all]       build the commands into .build/bin; V=1 shows each command
# make deps        install the Debian packages that the other goals given need
# make enumerate   write the lists up to DIMENSION (7) into OUTPUT (.build/lists)
# make check       run the tests, or those named in TESTS (see tests/run)
# make sanitize    the same under AddressSanitizer and UBSan
# make fuzz        run the fuzzers briefly, on each vector path (see tests/fuzz/run)
# make lint        check the layout, code, scripts and manual, or the FILES named
# make bench       run the benchmark (see tests/bench/run for its variables)
# make install, make uninstall, make dist, make clean
#
# Commands are linked statically where that can be done, as they start sooner; STATIC= turns it off.
# For a nauty built from source: make NAUTY_CFLAGS='-isystem DIR' NAUTY_LIBS=DIR/nauty.a

VERSION = 3.2
BUILD = .build
PREFIX ?= /usr/local
DIMENSION = 7
OUTPUT = $(BUILD)/lists
JOBS = $(shell nproc)
# One goal gets all cores, unless -j says otherwise. Several might be meant to run in turn.
ifeq ($(MAKELEVEL)$(filter -j%,$(MAKEFLAGS))$(word 2,$(filter-out deps,$(MAKECMDGOALS))),0)
MAKEFLAGS += -j$(JOBS)
endif

CFLAGS = -O3 -g1
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wvla -Wcast-qual -Wundef -Wno-psabi
WERROR =
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all
PKG_CONFIG ?= pkg-config
# Libraries are sought when they are first needed, which is after `deps`, and then remembered.
once = $(eval $(1) := $$(2))$($(1))
# pkg-config knows nauty as libnauty from version 2.9 on.
nauty_config = $(strip $(shell $(PKG_CONFIG) --silence-errors $(1) libnauty || \
	$(PKG_CONFIG) --silence-errors $(1) nauty))
NAUTY_CFLAGS ?= $(call once,NAUTY_CFLAGS,$(patsubst -I%,-isystem %,$(call nauty_config,--cflags)))
NAUTY_LIBS ?= $(or $(call nauty_config,--libs),$(error \
	nauty not found: run `make deps`, or set NAUTY_CFLAGS and NAUTY_LIBS))
GMP_LIBS ?= -lgmp
EXPAT_LIBS ?= -lexpat
# CaDiCaL is used if it is found. CADICAL_LIBS= builds without it.
# Loading the shared C++ library would double the time that a filter takes to start.
CXX_LIBRARY = $(if $(wildcard $(shell $(CC) -print-file-name=libstdc++.a)), \
	-l:libstdc++.a -static-libgcc,-lstdc++)
CADICAL_LIBS ?= $(call once,CADICAL_LIBS,$(if $(shell $(CC) $(CPPFLAGS) -include ccadical.h \
	-fsyntax-only -x c /dev/null 2>/dev/null && echo found),-lcadical $(CXX_LIBRARY) -lm))
LANGUAGE = -std=c11 -D_POSIX_C_SOURCE=200809L -DTWOLEVEL_VERSION='"$(VERSION)"' -iquote lib
LANGUAGE += $(if $(CADICAL_LIBS),-DHAVE_CADICAL)
COMPILE = $(CC) $(LANGUAGE) $(NAUTY_CFLAGS) $(WARNINGS) $(WERROR) $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(NAUTY_LIBS) $(LDLIBS)
STATIC = -static
LINK_COMMAND = $(if $(STATIC),{ $(LINK) $(STATIC) 2>/dev/null || $(LINK); },$(LINK))

# A file that includes vector.h is compiled once per vector path (see lib/support/dispatch.h).
# Before `make deps` there may be no compiler to ask.
MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null || uname -m)
PATHS := portable $(if $(findstring x86_64,$(MACHINE)),avx2 avx512)
# With PATHS=portable there is no path to choose at run time.
ifeq ($(strip $(PATHS)),portable)
LANGUAGE += -DVECTOR_PATH_portable
endif
FLAGS_avx2 = -mavx2 -mbmi -mbmi2 -mpopcnt
FLAGS_avx512 = $(FLAGS_avx2) -mgfni $(addprefix -mavx512,f bw dq vl vbmi vbmi2 bitalg vpopcntdq)

# Folders of lib/ that a build does without.
LEFT_OUT =
SOURCES := $(filter-out $(LEFT_OUT:%=lib/%/%),$(wildcard lib/*/*.c))
VECTOR_SOURCES := $(shell grep -l 'include "support/vector.h"' $(SOURCES))
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out $(VECTOR_SOURCES),$(SOURCES))) \
	$(foreach path,$(PATHS),$(VECTOR_SOURCES:%.c=$(BUILD)/%.$(path).o))
FILTERS := $(patsubst tools/%.c,$(BUILD)/bin/%,$(filter-out %/tl-ledger.c,$(wildcard tools/*.c)))
# Only tl-enumerate runs this, so it is kept off the PATH.
LEDGER = $(BUILD)/share/twolevel/enumerate/tl-ledger
SCRIPTS := $(patsubst pipelines/%,$(BUILD)/bin/%,$(wildcard pipelines/tl-*))
SCRIPT_PARTS := $(patsubst pipelines/%,$(BUILD)/share/twolevel/%, \
	$(shell find pipelines -type f ! -path 'pipelines/tl-*'))
PAGES := $(wildcard man/*.[1-9])
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*.c tests/programs/*.c))
FUZZERS := $(patsubst tests/fuzz/%.c,$(BUILD)/bin/%,$(wildcard tests/fuzz/fuzz-*.c))

# Under -j too, nothing is compiled before `deps` is done, and nothing before the libraries are found.
FIRST = $(filter deps,$(MAKECMDGOALS))

# $(call show,VERB) starts a command: a short line stands for it, unless V=1 or make is silent.
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
show = $(if $(filter 1,$(V))$(SILENT),,@printf '%-7s %s\n' $(1) '$(@:$(BUILD)/%=%)' &&)

all: $(FILTERS) $(LEDGER) $(SCRIPTS) $(SCRIPT_PARTS)

libraries: | $(FIRST)
	@: $(NAUTY_LIBS)
	@echo '_Static_assert(__GNU_MP_VERSION >= 5, "too old");' | \
		$(CC) $(CPPFLAGS) -include gmp.h -fsyntax-only -x c - || { echo 'GMP 5 or later not found:' \
		'run `make deps`, or set CPPFLAGS and GMP_LIBS' >&2; exit 1; }

$(BUILD)/%.o: %.c | libraries
	@mkdir -p $(@D)
	$(call show,compile) $(COMPILE) -c -o $@ $<

# Reading immintrin.h would be most of the work of a wide path, so GCC gets it precompiled.
HASH := \#
IS_GCC = $(call once,IS_GCC,$(findstring Free Software,$(shell $(CC) --version)))
$(BUILD)/%/intrinsics.h: | libraries
	@mkdir -p $(@D)
	@echo '$(if $(FLAGS_$*),$(HASH)include <immintrin.h>)' >$@
	@$(if $(and $(FLAGS_$*),$(IS_GCC)),$(COMPILE) -MF /dev/null $(FLAGS_$*) -w -x c-header -o $@.gch $@)
.PRECIOUS: $(BUILD)/%/intrinsics.h

define vector_rule
$$(BUILD)/%.$(1).o: %.c | $$(BUILD)/$(1)/intrinsics.h
	@mkdir -p $$(@D)
	$$(call show,compile) $$(COMPILE) -DVECTOR_PATH_$(1) $$(FLAGS_$(1)) \
		-include $$(BUILD)/$(1)/intrinsics.h -c -o $$@ $$<
endef
$(foreach path,$(PATHS),$(eval $(call vector_rule,$(path))))

# The solver is compiled again if CaDiCaL comes or goes.
$(BUILD)/lib/extension/solver.o: $(BUILD)/solver-libraries
$(BUILD)/solver-libraries: libraries
	@mkdir -p $(@D)
	@echo '$(CADICAL_LIBS)' | cmp -s - $@ || echo '$(CADICAL_LIBS)' >$@

$(BUILD)/libtwolevel.a: $(OBJECTS)
	@rm -f $@
	$(call show,archive) $(AR) rcs $@ $^

# The five core filters need only libc and nauty.
CORE_FILTERS = $(patsubst %,$(BUILD)/bin/tl-%,groundset closures slack verify canon)
$(filter-out $(CORE_FILTERS),$(FILTERS)) $(LEDGER) $(TEST_PROGRAMS) $(FUZZERS): \
	LDLIBS += $(GMP_LIBS) $(CADICAL_LIBS) -lm
$(BUILD)/bin/tl-convert $(TEST_PROGRAMS) $(FUZZERS): LDLIBS += $(EXPAT_LIBS)
$(FILTERS): $(BUILD)/bin/%: $(BUILD)/tools/%.o $(BUILD)/libtwolevel.a
	@mkdir -p $(@D)
	$(call show,link) $(LINK_COMMAND)

# Receipts name the build by a checksum of its source.
PRODUCT_FILES := $(sort $(wildcard lib/*/*.[ch] tools/*.c) $(shell find pipelines -type f))
SOURCE_NAME = -DTWOLEVEL_SOURCE='"$(firstword $(shell cat $(PRODUCT_FILES) | cksum))"'
$(BUILD)/tools/tl-ledger.o: LANGUAGE += $(SOURCE_NAME)
$(BUILD)/tools/tl-ledger.o: $(PRODUCT_FILES)
# These hold the version.
$(BUILD)/tools/tl-ledger.o $(BUILD)/lib/tool/options.o: Makefile
$(LEDGER): $(BUILD)/tools/tl-ledger.o $(BUILD)/libtwolevel.a
	@mkdir -p $(@D)
	$(call show,link) $(LINK_COMMAND)

$(TEST_PROGRAMS): %: %.o $(BUILD)/libtwolevel.a
	$(call show,link) $(LINK)

$(FUZZERS): $(BUILD)/bin/%: $(BUILD)/tests/fuzz/%.o $(BUILD)/libtwolevel.a
	@mkdir -p $(@D)
	$(call show,link) $(LINK) -fsanitize=fuzzer

$(SCRIPTS): $(BUILD)/bin/%: pipelines/%
	$(call show,copy) install -D -m 755 $< $@

$(SCRIPT_PARTS): $(BUILD)/share/twolevel/%: pipelines/%
	@mkdir -p $(@D)
	$(call show,copy) cp -p $< $@

# Running

enumerate: all
	$(BUILD)/bin/tl-enumerate -o '$(OUTPUT)' $(DIMENSION)

check: all $(TEST_PROGRAMS)
	@BUILD=$(BUILD) JOBS=$(JOBS) tests/run $(TESTS)

# These test the runner, the source tree, make, and how a script joins what other tests run singly.
# A sanitizer has nothing new to see there.
UNSANITIZED = $(patsubst %,tests/%.test.sh,harness layout packaging enumerate-combine)
SANITIZED_TESTS = $(filter-out $(UNSANITIZED),$(wildcard tests/*.test.sh tests/unit/*.c))

sanitize: | $(FIRST)
	@SANITIZED=1 DURATIONS=$(BUILD)/durations $(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize \
		CFLAGS='-O1 -g1 $(SANITIZERS)' STATIC= TESTS='$(or $(TESTS),$(SANITIZED_TESTS))' check

# No fuzzer calls the searches, which are slow to compile.
fuzzers: | $(FIRST)
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=clang LEFT_OUT='paper run search tool' \
		CFLAGS='-O1 -g1 $(SANITIZERS) -fsanitize=fuzzer-no-link' $(FUZZERS:$(BUILD)/%=$(BUILD)/fuzz/%)

fuzz: all fuzzers
	@BUILD=$(BUILD) JOBS=$(JOBS) tests/fuzz/run

# PEER is a shell command, so its dollar signs are not make's.
bench: override export PEER := $(value PEER)
bench: all $(filter $(BUILD)/tests/programs/%,$(TEST_PROGRAMS))
	@BUILD=$(BUILD) tests/bench/run

# Linting

FILES = $(shell find lib tools pipelines tests man .ci -type f \
	! -path 'tests/inputs/*' ! -path 'tests/fixtures/*' ! -path 'tests/fuzz/seeds/*')
SHELL_FILES = $(shell grep -lE '^(.!.*bash|. shellcheck shell=)' $(FILES)) $(filter %.sh,$(FILES))
SHELL_MODULES = $(filter pipelines/%.sh,$(FILES))
SHELL_COMMANDS = $(if $(SHELL_MODULES),$(shell grep -lF $(SHELL_MODULES:%=-e source=%) pipelines/tl-*)) \
	$(filter pipelines/tl-%,$(FILES))

# $(call on_each,JOBS,COMMAND) runs the command once for each job, a word or several in quotes.
on_each = printf '%s\n' $(1) | xargs -r -P $(JOBS) -L 1 $(2)

lint: lint-c lint-shell lint-layout lint-manual lint-unused

lint-unused:
	@awk -f tests/helpers/unused.awk $(wildcard lib/*/*.[ch] tools/*.c tests/*/*.[ch])

lint-layout: | $(FIRST)
	@printf '%s\n' $(filter %.c %.h,$(FILES)) | xargs -r clang-format --dry-run --Werror

# Of mandoc's remarks on style, only that a page referred to is not installed is let through.
lint-manual: | $(FIRST)
	@$(call on_each,$(filter $(PAGES),$(FILES)),mandoc -Tlint -Wwarning)
	@! $(call on_each,$(filter $(PAGES),$(FILES)),mandoc -Tlint) 2>&1 | \
		grep -v -e 'manual not found' -e 'outdated mandoc.db'

# A command is checked together with its modules, so that each variable is seen both set and used.
lint-shell: | $(FIRST)
	@$(call on_each,$(patsubst %,'--check-sourced %',$(sort $(SHELL_COMMANDS))) \
		$(sort $(filter-out $(SHELL_COMMANDS) $(SHELL_MODULES),$(SHELL_FILES))),shellcheck)
	@! grep -nE 'shellcheck .*disable=[^#]*(2034|2154|109[01])' /dev/null $(sort $(SHELL_FILES))

# The paths differ only in a few headers, so the files that include those stand for all on the wide
# ones. $(call tidy_jobs,FILE) lists the runs for a file.
WIDE_SOURCES := $(shell grep -lE 'include ".*(lanes|corners)\.h"' $(VECTOR_SOURCES))
tidy_paths = $(if $(filter $(1),$(WIDE_SOURCES)),$(PATHS),portable)
tidy_jobs = $(if $(filter $(1),$(VECTOR_SOURCES)),$(foreach path,$(call tidy_paths,$(1)), \
	'$(strip $(1) -- -DVECTOR_PATH_$(path) $(FLAGS_$(path)))'),'$(1) --')
TIDY = clang-tidy --quiet $(addprefix --extra-arg=,$(LANGUAGE) $(SOURCE_NAME) $(NAUTY_CFLAGS) -fno-caret-diagnostics)

lint-c: | libraries
	@$(call on_each,$(foreach file,$(filter %.c,$(FILES)),$(call tidy_jobs,$(file))),$(TIDY))

# Packages. The tests of remote workers skip without openssh-server, which is not listed here
# because installing it starts a daemon; .ci/run asks for it in MORE_PACKAGES.

PRODUCT_PACKAGES = gcc libc6-dev pkg-config 'libnauty-dev|libnauty2-dev' nauty libgmp-dev \
	libcadical-dev g++ libexpat1-dev parallel gnuplot-nox graphviz
TEST_PACKAGES = mandoc locales lrslib libcdd-tools normaliz-bin qhull-bin cadical jq xz-utils \
	libxml2-utils git procps strace openssh-client
LINT_PACKAGES = clang-format clang-tidy shellcheck mandoc
FUZZ_PACKAGES = clang libclang-rt-dev
# The goals whose packages are wanted.
GOALS = $(or $(filter-out deps,$(MAKECMDGOALS)),check)
PACKAGES = $(sort $(PRODUCT_PACKAGES) $(MORE_PACKAGES) \
	$(if $(filter check sanitize,$(GOALS)),$(TEST_PACKAGES)) \
	$(if $(filter lint,$(GOALS)),$(LINT_PACKAGES)) \
	$(if $(filter fuzz fuzzers,$(GOALS)),$(FUZZ_PACKAGES)))

deps:
	@.ci/deps $(PACKAGES)

# Installing. The destination reaches the shell as a variable, so it may hold any character.

INSTALLED_PAGES = $(foreach page,$(PAGES),share/man/man$(subst .,,$(suffix $(page)))/$(notdir $(page)))
COMMANDS = $(patsubst $(BUILD)/%,%,$(FILTERS) $(SCRIPTS) $(LEDGER))
MODULES = $(SCRIPT_PARTS:$(BUILD)/%=%)

install uninstall: export DESTINATION = $(DESTDIR)$(PREFIX)

install: all
	for file in $(COMMANDS); do install -D -m 755 $(BUILD)/$$file "$$DESTINATION/$$file" || exit; done
	for file in $(MODULES); do install -D -m 644 $(BUILD)/$$file "$$DESTINATION/$$file" || exit; done
	for file in $(INSTALLED_PAGES); do \
		install -D -m 644 man/$${file##*/} "$$DESTINATION/$$file" || exit; done

uninstall:
	for file in $(COMMANDS) $(MODULES) $(INSTALLED_PAGES); do rm -f "$$DESTINATION/$$file" || exit; done
	[ ! -d "$$DESTINATION/share/twolevel" ] || find "$$DESTINATION/share/twolevel" -type d -empty -delete

dist:
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/twolevel-$(VERSION).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
		--transform 's,^,twolevel-$(VERSION)/,S' Makefile README.md tools lib pipelines tests man \
		.ci .clang-format .clang-tidy .gitignore .shellcheckrc

clean:
	rm -rf $(BUILD)

.PHONY: all libraries enumerate check sanitize fuzzers fuzz bench deps install uninstall dist clean
.PHONY: lint lint-layout lint-manual lint-shell lint-c lint-unused
.DELETE_ON_ERROR:
-include $(OBJECTS:.o=.d) $(wildcard $(BUILD)/tools/*.d $(BUILD)/tests/*/*.d)
