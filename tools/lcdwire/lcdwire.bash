# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

complete -W '--backpack --chip --walk --hold --help --version pin_rs pin_rw pin_en pin_en2 pin_bl
	pin_d0 pin_d1 pin_d2 pin_d3 pin_d4 pin_d5 pin_d6 pin_d7 display_width display_height
	busy split oled clock bl_low pwm_bl pwm_contrast addr mjkdz' lcdwire
