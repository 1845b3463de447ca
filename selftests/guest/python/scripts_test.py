# SPDX-License-Identifier: GPL-2.0-only
"""What scripts do with either stand-in, and what happens to their displays meanwhile."""
import atexit
import glob
import os
import signal
import sys
import threading
import time

from clocks import KINDS, Copied, Rplcd, rows_at, spin, tick
from fixture import HEART, HEART_DOTS, Module, as_script, backpack, equal, put_file, raises
from textlcd import Display
from textlcd.compat import i2c_lcd_driver
from textlcd.compat.rplcd import CharLCD


def clock(second):
    return "/".join(rows_at(second))


def test_the_usual_loop_sends_only_what_changes():
    module = backpack()
    for kind in KINDS:
        lcd = kind()
        tick(lcd, 0)
        module.shows(clock(0))
        module.simulate("zero")
        tick(lcd, 1)
        module.shows(clock(1), data=1)
        # A sensor is read between the clear and the text.
        lcd.clear()
        time.sleep(0.03)
        for row, text in enumerate(rows_at(2)):
            lcd.row(row, text)
        module.shows(clock(2), data=2)


def test_a_loop_with_no_sleep_is_paced_and_steady():
    module = backpack()
    for kind in KINDS:
        lcd = kind()
        tick(lcd, 0)
        module.shows(clock(0))
        module.simulate("zero")
        count, share = spin(lambda _: tick(lcd, 0), 0.5)
        assert count > 5 and share < 0.1, (count, share)
        module.shows(clock(0), data=0)


def test_other_loops_with_no_sleep_are_paced():
    Module("w4-20x4")
    ours, theirs = Rplcd().lcd, Copied().lcd
    for step in (lambda n: ours.write_string(f"\r{n}"), lambda n: ours.command(0x18),
                 lambda n: theirs.lcd_display_string(str(n)), lambda n: theirs.backlight(1)):
        ours.clear()
        share = spin(step, 1)[1]
        assert share < 0.1, share


def test_a_slow_cpu_is_paced_too():
    def step(_):
        tick(lcd, 0)
        busy_until = time.process_time() + 0.005
        while time.process_time() < busy_until:
            sum(range(1000))
    Module("w4-20x4")
    lcd = Copied()
    share = spin(step, 1)[1]
    assert share < 0.1, share


def test_text_shows_while_a_loop_runs():
    module, lcd = backpack(), Rplcd()
    threading.Thread(target=spin, args=(lambda _: tick(lcd, 7), 1)).start()
    module.shows(clock(7))


def test_threads():
    module = backpack()
    for kind in KINDS:
        def count(row):
            for number in range(20):
                lcd.row(row, f"thread {row} at {number}")
                time.sleep(0.001 * row)
        lcd = kind()
        threads = [threading.Thread(target=count, args=[row]) for row in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        module.shows("/".join(f"thread {row} at 19" for row in range(4)))


def test_a_signal_handler_in_the_middle_of_a_call():
    module = backpack()
    for kind in KINDS:
        def handler(*_):
            lcd.row(3, "signal")
            # The interrupted call has to wait, but the handler's text must not.
            module.shows("///signal")

        def tracer(frame, event, _):
            """Raise the signal at the first line that has the text in hand."""
            if "textlcd" in frame.f_code.co_filename and event == "line" and (
                    "cell" in frame.f_locals or "work" in frame.f_locals and kind is Copied):
                sys.settrace(None)
                frame.f_trace = None
                signal.raise_signal(signal.SIGUSR1)
                return None
            return tracer
        lcd = kind()
        signal.signal(signal.SIGUSR1, handler)
        sys.settrace(tracer)
        lcd.row(1, "interrupted")
        module.shows("/interrupted//signal")


def test_a_new_object_for_each_event():
    module = backpack()
    for kind in KINDS:
        tick(kind(), 0)
        module.shows(clock(0))
        files = os.listdir("/proc/self/fd")
        module.simulate("zero")
        for second in range(1, 6):
            tick(kind(), second)
        module.shows(clock(5), data=5, light_changes=0)
        equal((files, 2), (os.listdir("/proc/self/fd"), threading.active_count()))


def test_an_unplugged_module():
    module, lcd = backpack(), Rplcd()
    module.simulate("plugged 0")
    tick(lcd, 1)
    lcd.lcd.backlight_enabled = False
    lcd.lcd.close()
    tick(Copied(), 2)
    time.sleep(0.2)
    module.simulate("plugged 1")
    time.sleep(1.5)
    equal(clock(2), module.look().glass)


def test_a_rebind():
    module, lcd = backpack(), Rplcd()
    lcd.lcd.create_char(0, HEART)
    lcd.lcd.backlight_enabled = False
    lcd.row(0, "\x00 idle")
    lcd.lcd.close()
    module.unbind()
    module.bind()
    module.shows(f"{HEART_DOTS} idle", after=0.7, light=0)

    # This time the script goes on, and another display takes the number.
    module.unbind()
    other = Module("w4-16x2")
    Display().write("other")
    Rplcd().row(1, "meanwhile")
    lcd.lcd.close()
    module.bind()
    lcd.row(2, "back")
    module.shows("/meanwhile/back")
    other.shows("other")


def test_text_is_on_the_glass_when_the_script_ends():
    module = backpack()
    for second, kind in enumerate(KINDS):
        as_script(lambda: tick(kind(), second))
        module.shows(clock(second), after=0)


def test_text_is_on_the_glass_when_the_script_replaces_itself():
    def script():
        Rplcd().row(0, "restarting")
        os.execv("/bin/sh", ["sh", "-c", ":"])
    module = backpack()
    as_script(script)
    module.shows("restarting", after=0)


def test_a_destructor_draws_at_the_end():
    class Owner(Rplcd):
        def __del__(self):
            self.row(1, "destructor")

    def script():
        sys.modules[__name__].owner = owner = Owner()
        atexit.register(owner.row, 0, "atexit")
    module = backpack()
    as_script(script)
    module.shows("atexit/destructor", after=0)


def test_a_child_of_multiprocessing():
    import multiprocessing
    module, lcd = backpack(), Copied()
    lcd.row(0, "parent")
    child = multiprocessing.Process(target=lcd.row, args=(1, "child"))
    child.start()
    os.waitpid(child.pid, 0)
    module.shows("parent/child", after=0)
    lcd.row(2, "parent again")
    module.shows("parent/child/parent again")


def test_the_light_still_times_out():
    module, lcd = backpack(), Copied()
    module.set("backlight_timeout_ms", 200)
    spin(lambda _: tick(lcd, 0), 0.5)
    module.shows(clock(0), light=0)


def test_which_display():
    first, slow = Module("w4-16x2"), backpack("16x2")
    fast, faster = Module("pcf-400k-20x4", "sim-400k"), Module("pcf-1m-20x4", "sim-1m")
    bus = int(faster.device.split("-")[0])
    for module, lcd in ((first, lambda: CharLCD("PCF8574", 0x3F)),
                        (slow, lambda: CharLCD("PCF8574", 0x11, port=99)),
                        (fast, lambda: CharLCD("PCF8574", 0x10, port=99)),
                        (faster, lambda: CharLCD("PCF8574", 0x10, port=bus)),
                        (first, lambda: CharLCD("PCF8574", 0x11, device="/dev/lcd0"))):
        as_script(lambda: lcd().write_string("here"))
        module.shows("here")
        as_script(lcd)
    for module, lcd in ((first, i2c_lcd_driver.lcd()), (slow, i2c_lcd_driver.lcd(0x11)),
                        (faster, i2c_lcd_driver.Lcd(device=faster.name))):
        lcd.lcd_display_string("copied")
        module.shows("copied")
    i2c_lcd_driver.ADDRESS = 0x10
    i2c_lcd_driver.lcd().lcd_display_string("constant")
    fast.shows("constant")


def test_objects_with_other_wires_never_share_a_display():
    first, second = Module("w4-16x2"), Module("second-16x2", "sim1")
    i2c_lcd_driver.lcd().lcd_display_string("one")
    CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24]).write_string("two")
    for third in (lambda: i2c_lcd_driver.lcd(0x3F), lambda: CharLCD("PCF8574", 0x27, port=3),
                  lambda: CharLCD(pin_rs=15, pin_e=18, pins_data=[21, 22, 23, 24])):
        with raises(OSError, "device="):
            third()
    first.shows("one")
    second.shows("two")
    CharLCD("PCF8574", 0x27).write_string("same")
    first.shows("same")


def test_an_object_with_no_address_may_be_any_module():
    module = backpack("16x2")
    Module("w4-16x2")
    i2c_lcd_driver.lcd().lcd_display_string("one")
    i2c_lcd_driver.lcd(0x11).lcd_display_string("same")
    module.shows("same")


def test_a_second_enable_pin_is_the_lower_half_of_a_40x4():
    module = Module("w4-40x4")
    upper, lower = (CharLCD(pin_rs=15, pin_e=pin, pins_data=[21, 22, 23, 24], cols=40, rows=2,
                            device=0) for pin in (16, 18))
    lower.write_string("three\r\nfour")
    upper.write_string("one")
    module.shows("one//three/four")
    upper.clear()
    module.shows("//three/four")
    upper.write_string("again")
    lower.clear()
    module.shows("again")


def test_a_write_lights_what_another_program_has_switched_off():
    module = backpack()
    for kind in KINDS:
        lcd = kind()
        module.shows(light=1)
        module.set("backlight", 0)
        as_script(lambda: None)
        module.shows(light=0)
        lcd.row(0, "x")
        module.shows("x", light=1)


def test_a_loop_with_work_of_its_own_sleeps_less_than_rplcd_on_gpio():
    def step(_):
        lcd.cursor_pos = 0, 0
        lcd.write_string("x" * 31)
        busy_until = time.process_time() + 0.005
        while time.process_time() < busy_until:
            sum(range(1000))
    Module("w4-16x2")
    lcd = CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24], cols=16, rows=2)
    # RPLCD sleeps 0.2 ms for each of the 32 bytes, which is longer than the work.
    share = spin(step, 2)[1]
    assert share > 0.5, share


def test_a_subclass_may_use_any_private_name():
    module = backpack()
    for kind in KINDS:
        lcd = kind()
        for name in "lock core place written modes send light clear type address pins".split():
            setattr(lcd.lcd, f"_{name}", None)
        tick(lcd, 3)
        module.shows(clock(3))


def test_a_display_behind_a_gpio_expander_has_its_address():
    Module("w4-16x2")
    link, = glob.glob("/sys/devices/platform/sim-mjkdz/i2c-*/*-0020")
    if not os.path.exists(f"{link}/driver"):
        put_file("/sys/bus/i2c/drivers_probe", os.path.basename(link))
    module = Module("mjkdz-16x2", "sim-mjkdz")
    Copied(addr=0x20).row(0, "here")
    time.sleep(0.2)
    equal("here", module.look().glass)


def test_a_rebind_leaves_the_rows_of_other_programs():
    module, lcd = backpack(), KINDS[0]()
    lcd.row(1, "script")
    module.shows("/script")
    module.unbind()
    module.bind()
    put_file("/dev/lcd0", "other")
    module.shows("other/script", after=1)


def test_a_daemon_gets_no_escapes_in_its_log():
    module, lcd = backpack(), KINDS[0]()
    lcd.row(0, "before")
    module.shows("before")
    os.closerange(3, 100)
    with open("/tmp/daemon.log", "w"):
        lcd.row(1, "after")
        module.shows("before/after")
    equal(0, os.path.getsize("/tmp/daemon.log"))
