# SPDX-License-Identifier: GPL-2.0-only
"""run_tests [NAME...]: run the tests, or those that are named, and print TAP.

Each has a process of its own, because the stand-ins keep their state for a whole script.
"""
import os
import signal
import sys
import traceback

import adafruit_test
import display_test
import fixture
import i2c_lcd_driver_test
import rplcd_test
import scripts_test

LIMIT_S = 60


def run(test):
    child = os.fork()
    if child:
        return os.waitpid(child, 0)[1] == 0
    signal.alarm(LIMIT_S)
    try:
        test()
    except Exception:
        print("# " + traceback.format_exc().rstrip().replace("\n", "\n# "), flush=True)
        os._exit(1)
    os._exit(0)


def main():
    tests = [(module.__name__.removesuffix("_test"), name.removeprefix("test_"), test)
             for module in (display_test, rplcd_test, i2c_lcd_driver_test, adafruit_test,
                            scripts_test)
             for name, test in vars(module).items() if name.startswith("test_")]
    tests = [test for test in tests if test[1] in sys.argv[1:] or not sys.argv[1:]]
    print(f"TAP version 13\n1..{len(tests)}", flush=True)
    failures = 0
    for number, (module, name, test) in enumerate(tests, 1):
        passed = run(test)
        fixture.unbind_all()
        failures += not passed
        print(f"{'ok' if passed else 'not ok'} {number} {module}.{name}", flush=True)
    return failures > 0


if __name__ == "__main__":
    sys.exit(main())
