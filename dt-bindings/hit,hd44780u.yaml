# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display with an HD44780U or a compatible controller

maintainers:
  - The textlcd maintainers <textlcd@example.invalid>

description:
  A module of one to four rows of text, on a parallel bus of GPIOs. The lines
  may be on any controllers, expanders included. This is a superset of the
  hit,hd44780 binding.

properties:
  compatible:
    enum:
      - hit,hd44780u      # also SPLC780D, KS0066 and ST7066U
      - winstar,ws0010    # OLED

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    description:
      E. A module with two controllers has one for rows 0 and 1, and one for
      rows 2 and 3.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description:
      Read/write. It stays low unless the bus is readable. Without it the pin
      must be wired to ground.
    maxItems: 1

  hit,bus-readable:
    description:
      The host's pins can take the levels that the module drives, so its busy
      flag and RAM may be read.
    type: boolean

  display-width-chars:
    description: Visible characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Visible rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Where one controller has more than two rows, the address of row 2, which
      is display-width-chars by default. Otherwise the length of a line, 40 by
      default.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  hit,split-row:
    description:
      The only row is built as two halves, at addresses 0x00 and 0x40, as in
      most 16x1 modules.
    type: boolean

  hit,rom:
    description: The character ROM, Japanese or European.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02]
    default: a00

  clock-frequency:
    description: The slowest that the controller's oscillator runs, in Hz.
    minimum: 50000
    maximum: 1000000
    default: 125000

  backlight-gpios:
    description: Switches the backlight, or enables a PWM backlight.
    maxItems: 1

  pwms:
    description:
      A longer duty cycle gives more light, or darker text. For the contrast
      that usually takes an inverted PWM.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  hit,default-backlight:
    description: The level to start with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 255

  hit,default-contrast:
    description: The level to start with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 200

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  hit,bus-readable: [rw-gpios]
  pwms: [pwm-names]

allOf:
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        hit,split-row: false

  - if:
      properties:
        display-height-chars:
          maximum: 3
    then:
      properties:
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2

additionalProperties: false

examples:
  - |
    display {
        compatible = "hit,hd44780u";
        display-width-chars = <20>;
        display-height-chars = <4>;
        data-gpios = <&gpio 6 0>, <&gpio 5 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 50000 1>;
        pwm-names = "backlight", "contrast";
    };
