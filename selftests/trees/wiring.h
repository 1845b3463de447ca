/* SPDX-License-Identifier: GPL-2.0-only */
/* Pieces of device tree for simulated modules, and for displays on them. */

#define SIMULATOR \
	compatible = "textlcd,simulator"; \
	gpio-controller; \
	#gpio-cells = <2>; \
	#pwm-cells = <3>

/* The pins are those of enum sim_pin. */
#define BACKPACK(name, at, ...) \
	SIMULATOR; \
	backpack-pins = __VA_ARGS__; \
	i2c { \
		#address-cells = <1>; \
		#size-cells = <0>; \
		name: gpio@at { \
			compatible = "nxp,pcf8574"; \
			reg = <0x##at>; \
			gpio-controller; \
			#gpio-cells = <2>; \
		}; \
	}

#define OURS		compatible = "hit,hd44780u"
#define OLED		compatible = "winstar,ws0010"
#define KERNELS		compatible = "hit,hd44780"

#define SIZE(columns, rows) \
	display-width-chars = <columns>; \
	display-height-chars = <rows>

#define DATA4(s)	data-gpios = <&s 4 0>, <&s 5 0>, <&s 6 0>, <&s 7 0>
#define DATA8(s)	data-gpios = <&s 0 0>, <&s 1 0>, <&s 2 0>, <&s 3 0>, \
				     <&s 4 0>, <&s 5 0>, <&s 6 0>, <&s 7 0>
#define RS(s)		rs-gpios = <&s 8 0>
#define RW(s)		rw-gpios = <&s 9 0>
#define E1(s)		enable-gpios = <&s 10 0>
#define E2(s)		enable-gpios = <&s 10 0>, <&s 11 0>
#define LIGHT(s)	backlight-gpios = <&s 12 0>
#define READABLE	hit,bus-readable

/* Written or readable, 4 or 8 bits. R/W is wired in all, to show that it stays low. */
#define W4(s)		DATA4(s); RS(s); RW(s); E1(s); LIGHT(s)
#define W8(s)		DATA8(s); RS(s); RW(s); E1(s); LIGHT(s)
#define R4(s)		W4(s); READABLE
#define R8(s)		W8(s); READABLE

/* The fewest wires. */
#define BARE(s)		DATA4(s); RS(s); E1(s)

#define USUAL_BACKPACK(s) \
	DATA4(s); \
	rs-gpios = <&s 0 0>; \
	rw-gpios = <&s 1 0>; \
	enable-gpios = <&s 2 0>; \
	backlight-gpios = <&s 3 0>
