# SPDX-License-Identifier: GPL-2.0-only
# For programs that use charset.c: make a tables.h wherever one is wanted. Set DRIVER first.

%/tables.h: $(DRIVER)/screen/tables.awk $(wildcard $(DRIVER)/screen/data/*.txt)
	mkdir -p $(@D)
	LC_ALL=C awk -f $^ >$@

.DELETE_ON_ERROR:
