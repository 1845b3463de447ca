# SPDX-License-Identifier: GPL-2.0-only
"""lcdwire --setup on a Raspberry Pi, with trees/setup.dts."""
import glob
import os

from fixture import equal, put_file
from user import ends, set_up, stand_in, wired

BOOT = "/boot/firmware"
CONFIG = f"{BOOT}/config.txt"
STOCK = "dtparam=audio=on\n"
DRIVERS = "/sys/bus/platform/drivers"
PINS = "8 10 4 5 6 7"
HEADER = "dtoverlay=textlcd,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10"


def read(path):
    with open(path, newline="") as file:
        return file.read()


def fresh(config=STOCK):
    """A new boot partition, and no overlay that has been loaded."""
    os.system(f"umount {BOOT} 2>/dev/null; mkdir -p {BOOT}; mount -t tmpfs -o size=64k x {BOOT}")
    put_file(CONFIG, config)
    put_file("/tmp/loaded", "")
    if os.path.exists(f"{DRIVERS}/textlcd/loaded-16x2"):
        put_file(f"{DRIVERS}/textlcd/unbind", "loaded-16x2")
    stand_in("dtoverlay", f"""case "$*" in
        -l) echo 'Overlays (in load order):'; awk '{{ print NR - 1 ":  " $0 }}' /tmp/loaded ;;
        '-r dtparam') echo usual >{DRIVERS}/textlcd-sim/unbind ;;
        -r*) : >/tmp/loaded; echo loaded-16x2 >{DRIVERS}/textlcd/unbind ;;
        *) echo "$*" >>/tmp/loaded; echo loaded-16x2 >{DRIVERS}/textlcd/bind ;;
    esac""")
    return wired("spare")


def keeps(line, module, *arguments, **answers):
    spare = fresh()
    run = ends(0, f"This goes in {CONFIG}:\n{line}\n", set_up(module, *arguments, **answers))
    equal(f"{STOCK}{line}\n", read(CONFIG))
    equal(line.removeprefix("dtoverlay=").replace(",", " ") + "\n", read("/tmp/loaded"))
    assert spare.look().glass.startswith("Hello!")
    return run


def header_chip():
    return os.path.basename(glob.glob("/sys/devices/platform/header/gpiochip*")[0])


def test_a_usual_backpack_takes_five_questions():
    module = wired("usual")
    equal(5, keeps("dtoverlay=textlcd-i2c", module).questions)
    equal(STOCK, read(f"{CONFIG}.textlcd-old"))
    module.shows(after=0)


def test_each_size():
    for size, parameters in (("8x1", ",display_width=8,display_height=1"),
                             ("8x2", ",display_width=8"), ("16x1", ",display_height=1"),
                             ("16x4", ",display_height=4"), ("20x2", ",display_width=20"),
                             ("20x4", ",display_width=20,display_height=4"),
                             ("24x2", ",display_width=24"), ("40x2", ",display_width=40")):
        keeps(f"dtoverlay=textlcd-i2c{parameters}", wired("usual", size))
    keeps("dtoverlay=textlcd-i2c,split", wired("usual", "16x1", "split 1"))
    keeps("dtoverlay=textlcd-i2c,pin_en2=1,display_width=40,display_height=4",
          wired("usual", "40x4", "wire 1 11"), answers=[("letter", "K Z"), ("more rows", "y")])


def test_the_layout_the_light_and_the_rom():
    keeps("dtoverlay=textlcd-i2c,bl_low,addr=0x3f,rom=a02",
          wired("usual", "16x2", "address 0x3f", "invert 0x1000"), answers=[("sign", "2")])
    keeps("dtoverlay=textlcd-i2c,mjkdz,i2c-path=i2c2", wired("mjkdz", "16x2", "invert 0x1000"),
          "-i2")
    keeps("dtoverlay=textlcd-i2c,oled", wired("usual", "16x2", "address 0x27", profile="ws0010"))
    fresh()
    ends(0, "pin_en=6,pin_bl=7\ndtparam=i2c-path=i2c3", set_up(wired("lcdxio"), "-i3"))
    assert "pin_bl=7 i2c-path=i2c3" in read("/tmp/loaded")


def test_a_blank_glass_and_a_wrong_answer():
    run = keeps("dtoverlay=textlcd-i2c", wired("usual"),
                answers=[("letter", ""), ("letter", "n"), ("letter", "D S"), ("letter", "d"),
                         ("one row", "")])
    equal((1, 2), (run.output.count("trimmer"), run.output.count("No display ends")))


def test_adafruits_boards():
    keeps("dtoverlay=textlcd-adafruit-backpack,i2c-path=i2c5", wired("adafruit"), "-i5",
          answers=[("look like", "1")])
    fresh()
    ends(0, "label of the MCP23017", set_up(wired("plate"), "-i6", answers=[("look like", "2")]))


def test_0x3e_is_never_guessed():
    module = wired("grove", profile="aip31068")
    fresh()
    ends(1, "the overlay in place of addr", set_up(module, "--yes", "-i4", "addr=0x3e"))
    ends(1, "the overlay in place of addr",
         set_up(module, "--yes", "--backpack", "-i4", "addr=0x3e"))
    ends(1, "needs supply=", set_up(module, "--yes", "-i4", "textlcd-st7032"))
    module.shows(data=0)
    keeps("dtoverlay=textlcd-aip31068,i2c-path=i2c4", module, "-i4",
          answers=[("look like", ""), ("number", "1")])
    for volts, answer in (("3.3", "1"), ("5", "2")):
        module = wired("grove", "8x2", f"supply-mv {float(volts) * 1000:.0f}", profile="st7032")
        keeps(f"dtoverlay=textlcd-st7032,display_width=8,supply={volts},i2c-path=i2c4", module,
              "-i4", answers=[("look like", "2"), ("supply", answer)])
        module.shows(after=0)


def test_no_byte_goes_to_a_chip_that_is_not_the_display():
    module = wired("usual", "16x2", "bystander 0x24")
    fresh()
    ends(1, "addr=0x24", set_up(module, "--yes"))
    ends(1, "addr=0x24", set_up(module, "--yes", "pin_bl=3"))
    equal("0 0\n", os.popen("i2c_bytes usual").read())
    keeps("dtoverlay=textlcd-i2c", module, answers=[("Is 0x24", "")])
    equal("0", os.popen("i2c_bytes usual").read().split()[1])
    module.simulate("bystander 0")


def test_the_header_is_asked_for_and_never_read():
    wired("usual", "16x2", "plugged 0")
    module = wired("header", "20x2")
    ends(1, "give textlcd", set_up(module, "--yes", "--chip", header_chip()))
    run = keeps(f"{HEADER},display_width=20".replace("pin_en", "pin_rw=9,pin_en"), module,
                "--chip", header_chip(),
                answers=[("numbers", "8 ten"), ("numbers", "38 40 31 33 35 37"), ("numbers", PINS),
                         ("ground", "n"), ("goes to R/W", "9")])
    assert "[20 21 6 13 19 26]" in run.output
    module.shows(after=0, reads=0)


def test_i2c_is_switched_on_and_off_again():
    fresh()
    put_file(f"{DRIVERS}/textlcd-sim/unbind", "usual")
    stand_in("dtparam", f'[ "$1" = i2c_arm=on ] && echo usual >{DRIVERS}/textlcd-sim/bind')
    ends(1, "0x27 on i2c-1", set_up(None, stop_at=1))
    assert not os.path.exists("/sys/bus/i2c/devices/i2c-1")
    equal(0, ends(0, "Switching", set_up(None, "--yes", "addr=0x27")).questions)
    equal(f"{STOCK}dtoverlay=textlcd-i2c\n", read(CONFIG))


def test_ctrl_c_at_any_question_changes_nothing():
    module = wired("usual", "20x4")
    fresh()
    ends(0, "Done", set_up(module, "--yes", "addr=0x27"))
    before = read(CONFIG), read("/tmp/loaded").split(), os.listdir(BOOT)
    for question in range(1, 6):
        ends(1, "as it was", set_up(module, stop_at=question))
        equal(before, (read(CONFIG), read("/tmp/loaded").split(), os.listdir(BOOT)))
        assert os.path.exists("/dev/lcd0")


def test_a_second_run_replaces_the_first():
    keeps("dtoverlay=textlcd-i2c", wired("usual"))
    ends(0, "It replaces:\ndtoverlay=textlcd-i2c\n", set_up(wired("usual", "20x2")))
    equal(f"{STOCK}dtoverlay=textlcd-i2c,display_width=20\n", read(CONFIG))
    equal("textlcd-i2c display_width=20\n", read("/tmp/loaded"))
    ends(0, "until the next boot", set_up(wired("usual"), answers=[("Keep", "n")]))
    equal(f"{STOCK}dtoverlay=textlcd-i2c,display_width=20\n", read(CONFIG))


def test_a_line_with_a_wrong_address_gives_way_if_the_user_agrees():
    bus, wrong = "/sys/bus/i2c/devices/i2c-1", "dtoverlay=textlcd-i2c,addr=0x1b\n"
    for answer, kept in (("n", wrong), ("", "")):
        fresh(wrong)
        put_file(f"{bus}/new_device", "lcd1602 0x1b")
        put_file("/sys/bus/i2c/drivers/textlcd/bind", "1-001b")
        run = ends(0, "0x1b on i2c-1, but does not answer",
                   set_up(wired("usual"), answers=[("replace the one", answer)]))
        put_file(f"{bus}/delete_device", "0x1b")
        equal(f"{kept}dtoverlay=textlcd-i2c\n", read(CONFIG))
        assert f"is /dev/lcd{int(bool(kept))}," in run.output, run.output


def test_parameters_do_not_decide_where_the_display_is():
    keeps("dtoverlay=textlcd-i2c,pin_en2=1,display_width=40,display_height=4",
          wired("usual", "40x4", "wire 1 11"), "pin_en2=1,display_width=40,display_height=4")
    keeps("dtoverlay=textlcd-i2c,busy", wired("usual"), "busy")
    keeps("dtoverlay=textlcd-i2c,addr=0x3f", wired("usual", "16x2", "address 0x3f"), "textlcd-i2c")
    wired("usual", "16x2", "address 0x27")
    keeps("dtoverlay=textlcd-aip31068,rgb=off,i2c-path=i2c4", wired("grove", profile="aip31068"),
          "-i4", "addr=0x3e", "rgb=off", answers=[("look like", "1")])
    keeps("dtoverlay=textlcd-adafruit-backpack,i2c-path=i2c5", wired("adafruit"), "-i5",
          "addr=0x20", answers=[("look like", "1")])
    assert "answers" not in ends(2, "no parameter 'bussy'", set_up(None, "bussy")).output


def test_ctrl_c_stops_a_run_that_asks_nothing():
    fresh()
    with open("/usr/bin/dtoverlay", "a") as file:
        file.write('case "$1" in textlcd*) kill -INT 0 ;; esac\n')
    ends(1, "as it was", set_up(wired("usual"), "--yes", "addr=0x27"))
    equal((STOCK, ""), (read(CONFIG), read("/tmp/loaded")))


def test_the_second_display_does_not_take_the_line_of_the_first():
    first = "dtoverlay=textlcd,pin_d4=14\n"
    fresh(f"{first}{HEADER},second,rom=a02\n")
    ends(1, "Give 'second'", set_up(wired("header"), "--yes", "--chip", header_chip(), HEADER))
    ends(0, "Done", set_up(wired("header"), "--yes", "--chip", header_chip(), HEADER, "second"))
    equal(f"{first}{HEADER},second\n", read(CONFIG))
    fresh(f"{HEADER}\ndtoverlay=textlcd,pin_d4=14,second\n")
    ends(1, "two displays",
         set_up(wired("header"), "--yes", "--chip", header_chip(), HEADER, "second"))


def test_a_display_from_the_boot_is_given_back():
    module = wired("header")
    fresh(f"{HEADER},rom=a02\n")
    put_file(f"{DRIVERS}/textlcd/bind", "booted-16x2")
    ends(0, "after a reboot", set_up(module, "textlcd", "--chip", header_chip(),
                                     answers=[("GPIO numbers", PINS)]))
    equal((f"{HEADER}\n", ""), (read(CONFIG), read("/tmp/loaded")))
    module.shows("lcd0 16x2/textlcd")


def test_config_txt_as_people_have_it():
    ours, old = "dtoverlay=textlcd-i2c\n", "dtoverlay=textlcd-i2c,addr=27,oled\n"
    others = "#" + old + "dtoverlay=textlcd-i2c,addr=0x26\ndtoverlay=hd44780-lcd\n"
    module = wired("usual")
    for before, after in (
            ("", ours), ("a=1", f"a=1\n{ours}"), (others, others + ours),
            ("a=1\r\n[pi5]\r\nb=2", "a=1\r\n[pi5]\r\nb=2\r\n[all]\r\ndtoverlay=textlcd-i2c\r\n"),
            (f"[pi4]\n {old}dtparam=busy\ndtparam=spi=on\n", f"[pi4]\n{ours}dtparam=spi=on\n"),
            (f"[pi5]\n{old}", f"[pi5]\n{old}[all]\n{ours}"),
            (f"[none]\n[pi4]\n{old}[all]\n", f"[none]\n[pi4]\n{old}[all]\n{ours}"),
            (f"{old}\n# mine\ndtparam=busy\ndtoverlay=x\ndtparam=addr=1\n",
             f"{ours}\n# mine\ndtoverlay=x\ndtparam=addr=1\n"),
            (f"{ours}\ndtparam=addr=0x26\n", f"{ours}\ndtparam=addr=0x26\n{ours}"),
            (f"{old}[pi5]\ndtparam=addr=0x26\n", f"{ours}[pi5]\ndtparam=addr=0x26\n"),
            (f"{old}[pi5]\ndtoverlay=x\n[all]\ndtparam=busy\n",
             f"{ours}[pi5]\ndtoverlay=x\n[all]\n"),
            (f"{old}[none]\ndtparam=addr=0x26\n", f"{ours}[none]\ndtparam=addr=0x26\n"),
            (f"{old}[HDMI:0]\ndtparam=busy\n", f"{ours}[HDMI:0]\ndtparam=busy\n"),
            (f"{old}a=1\n{old}", f"{ours}a=1\n"),
            ("dtoverlay=hd44780-i2c-lcd:display_width=20 # old\nb=\xe4", f"{ours}b=\xe4"),
            ("include pi5.txt\n", f"include pi5.txt\n[all]\n{ours}"),
            ("include config.txt\ninclude none.txt\n",
             f"include config.txt\ninclude none.txt\n{ours}")):
        fresh(before)
        put_file(f"{BOOT}/pi5.txt", f"[pi5]\n{old}")
        ends(0, "Done", set_up(module, "--yes", "addr=0x27"))
        equal((after, before), (read(CONFIG), read(f"{CONFIG}.textlcd-old")))

    for config, words in ((f"{old}dtparam=busy,spi=on\n", "Split it"),
                          ("The file has moved to /boot/firmware/config.txt\n", "not mounted")):
        fresh(config)
        ends(1, words, set_up(module, "--yes", "addr=0x27"))
        equal(config, read(CONFIG))

    fresh("include user.txt\n")
    put_file(f"{BOOT}/user.txt", old)
    ends(0, "user.txt", set_up(module, "--yes", "addr=0x27"))
    equal(("include user.txt\n", ours), (read(CONFIG), read(f"{BOOT}/user.txt")))


def test_a_stock_line_gives_way_only_for_the_same_pins():
    stock = "dtoverlay=hd44780-lcd,pin_d4=14,pin_rs=%d\n"
    for pin, kept in ((8, ""), (15, stock % 15)):
        fresh(stock % pin)
        ends(0, "Done", set_up(wired("header"), "--yes", "--chip", header_chip(), HEADER))
        equal(f"{kept}{HEADER}\n", read(CONFIG))


def test_a_full_or_read_only_partition_keeps_its_config():
    module = wired("usual")
    # With room for the copy alone, the new file is the one that fails.
    for command in (f"dd if=/dev/zero of={BOOT}/x bs=4k count=15",
                    f"dd if=/dev/zero of={BOOT}/x bs=4k count=14", f"mount -o remount,ro {BOOT}"):
        fresh()
        equal(0, os.system(f"{command} 2>/dev/null"))
        ends(1, "full, or read-only", set_up(module, "--yes", "addr=0x27"))
        equal((STOCK, []), (read(CONFIG), glob.glob(f"{BOOT}/*new")))


def test_the_group_needs_consent():
    put_file("/etc/passwd", "root:x:0:0::/:/bin/sh\nuser:x:1000:1000::/:/bin/sh\n")
    put_file("/etc/group", "root:x:0:\ngpio:x:997:\n")
    stand_in("usermod", 'echo "$*" >/tmp/usermod')
    os.environ["SUDO_USER"] = "user"
    for answer, call in (("2", ""), ("1", "-a -G gpio user\n")):
        put_file("/tmp/usermod", "")
        equal(5, keeps("dtoverlay=textlcd-i2c", wired("usual"),
                       answers=[("Keep", answer)]).questions)
        equal(call, read("/tmp/usermod"))


def test_a_dead_module_is_not_kept_unasked():
    fresh()
    ends(1, "busy=off", set_up(wired("usual", "16x2", "power 0"), "--yes", "addr=0x27"))
    equal(STOCK, read(CONFIG))


def test_without_dtoverlay_the_line_waits_for_a_reboot():
    fresh()
    os.remove("/usr/bin/dtoverlay")
    ends(0, "after a reboot", set_up(wired("usual"), "--yes", "addr=0x27"))
    equal(f"{STOCK}dtoverlay=textlcd-i2c\n", read(CONFIG))
