# SPDX-License-Identifier: GPL-2.0-only
"""run_tests [GROUP] [NAME...]: run the tests, or those that are named, and print TAP.

Each has a process of its own, because the stand-ins keep their state for a whole script.
"""
import os
import signal
import sys
import traceback

import fixture

USUAL_GROUPS = ("display", "rplcd", "i2c_lcd_driver", "adafruit", "scripts")
# These need another device tree.
OTHER_GROUPS = ("setup_pi", "setup_pc")
LIMIT_S = 60
# A test of the set-up runs lcdwire many times.
SETUP_LIMIT_S = 120


def run(test, limit_s):
    child = os.fork()
    if child:
        return os.waitpid(child, 0)[1] == 0
    signal.alarm(limit_s)
    try:
        test()
    except Exception:
        print("# " + traceback.format_exc().rstrip().replace("\n", "\n# "), flush=True)
        os._exit(1)
    os._exit(0)


def main():
    groups = [word for word in sys.argv[1:] if word in OTHER_GROUPS] or USUAL_GROUPS
    names = [word for word in sys.argv[1:] if word not in OTHER_GROUPS]
    tests = [(group, name.removeprefix("test_"), test) for group in groups
             for name, test in vars(__import__(f"{group}_test")).items()
             if name.startswith("test_")]
    tests = [test for test in tests if test[1] in names or not names]
    print(f"TAP version 13\n1..{len(tests)}", flush=True)
    failures = 0
    for number, (module, name, test) in enumerate(tests, 1):
        passed = run(test, SETUP_LIMIT_S if module in OTHER_GROUPS else LIMIT_S)
        fixture.unbind_all()
        failures += not passed
        print(f"{'ok' if passed else 'not ok'} {number} {module}.{name}", flush=True)
    return failures > 0


if __name__ == "__main__":
    sys.exit(main())
