# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

complete -W '--setup --yes
	--backpack --chip --i2c-bus --walk --hold --help --version textlcd-i2c textlcd-aip31068
	textlcd-adafruit-backpack textlcd-adafruit-plate pin_rs pin_rw pin_en pin_en2 pin_bl
	pin_d0 pin_d1 pin_d2 pin_d3 pin_d4 pin_d5 pin_d6 pin_d7 display_width display_height
	busy split oled clock instruction_us bl_low pwm_bl pwm_contrast addr i2c-path mjkdz' lcdwire
