// SPDX-License-Identifier: GPL-2.0-only
/*
 * debugfs "instructions": how many the CPU has run, modulo 2^32.
 *
 * Under QEMU's -icount shift=0 that is its busy time in ns, with interrupts
 * and context switches, which the scheduler's own accounts would miss. It is
 * for an arm64 guest with one CPU and no perf.
 */
#include <linux/debugfs.h>
#include <linux/module.h>

#include <asm/sysreg.h>

#define EVENT_INST_RETIRED	0x08
#define PMCR_ENABLE		BIT(0)

static struct dentry *file;

static int instructions_get(void *data, u64 *value)
{
	*value = read_sysreg(pmevcntr0_el0);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(instructions_fops, instructions_get, NULL, "%llu\n");

static int __init instructions_init(void)
{
	write_sysreg(EVENT_INST_RETIRED, pmevtyper0_el0);
	write_sysreg(BIT(0), pmcntenset_el0);
	write_sysreg(PMCR_ENABLE, pmcr_el0);
	file = debugfs_create_file_unsafe("instructions", 0444, NULL, NULL, &instructions_fops);

	return 0;
}
module_init(instructions_init);

static void __exit instructions_exit(void)
{
	debugfs_remove(file);
	write_sysreg(0, pmcr_el0);
}
module_exit(instructions_exit);

MODULE_DESCRIPTION("Instruction counter for the textlcd benchmark");
MODULE_LICENSE("GPL");
