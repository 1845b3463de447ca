# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display with an HD44780U or a compatible controller

maintainers:
  - The textlcd maintainers <textlcd@example.invalid>

description: |
  A module of one to four rows of text, wired in one of these ways:

  - On a parallel bus of GPIOs. The lines may be on any controllers, expanders
    included. This form is a superset of the hit,hd44780 binding.
  - On I2C, behind a backpack with a PCF8574 or PCF8574A. With no pin map it is
    the usual backpack.
  - On I2C, with an AiP31068 for its controller.
  - On I2C or SPI, with an ST7032 or ST7036 for its controller.

properties:
  compatible:
    enum:
      - hit,hd44780u            # also SPLC780D, KS0066 and ST7066U
      - hit,hd44780u-pcf8574
      - icore,aip31068
      - sitronix,st7032
      - sitronix,st7036
      - winstar,ws0010          # OLED
      - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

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

  reset-gpios:
    description: XRESET, which is active low.
    maxItems: 1

  vdd-supply:
    description:
      The controller's supply, from 2.7 to 5.5 V. Its voltage must be known,
      because it decides the booster and the range of contrast that is safe.

  sitronix,glyph-slots:
    description: The number of glyphs in CGRAM that the glass is wired for.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

  spi-max-frequency:
    description: The controller is never clocked above 3 MHz.

  spi-cpol: true
  spi-cpha: true

  hit,data-pins:
    description: The PCF8574's pins for DB4 to DB7, by default 4, 5, 6 and 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  hit,rs-pin:
    description: The PCF8574's pin for register select.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  hit,enable-pins:
    description:
      The PCF8574's pin for E, by default 2. A module with two controllers has
      two, and then no pin is left for R/W.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  hit,rw-pin:
    description: The PCF8574's pin for read/write. A second E makes it unused.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  hit,backlight-pin:
    description: The PCF8574's pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  hit,backlight-active-low:
    description: The backlight is on while hit,backlight-pin is low.
    type: boolean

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
    description:
      The character ROM. a00 is the HD44780U's Japanese one and a02 its European
      one, st0b is the ST7066U-0B's, and cyrillic the English and Russian one.
      The default is st7032 for an ST7032 or ST7036, and a00 otherwise.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st0b, cyrillic, st7032]

  hit,dialect:
    description:
      How the bytes that are written to the display are read. terminal is UTF-8
      with a terminal's escapes, and charlcd is as for the hit,hd44780 driver.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [terminal, charlcd]

  clock-frequency:
    description:
      The slowest that the controller's oscillator runs, in Hz. By default it is
      190000 for an AiP31068, 230000 for an ST7032 or ST7036, and 125000
      otherwise.
    minimum: 50000
    maximum: 1000000

  hit,instruction-time-us:
    description:
      The least time to allow for each instruction or character. By default it
      is 600 for a WS0010, and 0 otherwise.
    maximum: 2000

  backlight-gpios:
    description: Switches the backlight, or enables a PWM backlight.
    maxItems: 1

  backlight:
    description:
      A light that is made of LEDs, which the backlight level scales together.
      An LED's color property gives its channel. Without one, red, green and
      blue take turns along the list. It is a child node so that the display's
      probe does not wait for the LEDs.
    type: object
    additionalProperties: false

    properties:
      leds:
        $ref: /schemas/types.yaml#/definitions/phandle-array
        minItems: 1
        items:
          maxItems: 1

    required:
      - leds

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
    description:
      The level to start with. By default it gives about 4.5 V of drive on an
      ST7032 or ST7036, and is 200 otherwise.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  pwms: [pwm-names]
  # The controller takes data as the clock rises, which is SPI mode 0 or 3.
  spi-cpol: [spi-cpha, rs-gpios]
  spi-cpha: [spi-cpol]
  spi-max-frequency: [rs-gpios]

allOf:
  - if:
      properties:
        compatible:
          contains:
            enum: [ "hit,hd44780u", "winstar,ws0010" ]
    then:
      properties:
        reg: false
      required:
        - data-gpios
        - rs-gpios
        - enable-gpios
      dependencies:
        hit,bus-readable: [rw-gpios]
    else:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          contains:
            enum: [ "hit,hd44780u-pcf8574", "winstar,ws0010-pcf8574" ]
    then:
      properties:
        rs-gpios: false
      if:
        properties:
          display-height-chars:
            minimum: 3
          display-width-chars:
            minimum: 21
      then:
        required:
          - hit,enable-pins
    else:
      properties:
        hit,data-pins: false
        hit,rs-pin: false
        hit,enable-pins: false
        hit,rw-pin: false
        hit,backlight-pin: false
        hit,backlight-active-low: false

  - if:
      properties:
        compatible:
          contains:
            enum: [ "sitronix,st7032", "sitronix,st7036" ]
    then:
      properties:
        display-height-chars:
          maximum: 3
        hit,bus-readable: false
        pwm-names:
          items:
            - const: backlight
      required:
        - vdd-supply
      if:
        properties:
          display-height-chars:
            const: 3
      then:
        properties:
          compatible:
            const: sitronix,st7036
          display-width-chars:
            maximum: 16
    else:
      properties:
        reset-gpios: false
        vdd-supply: false
        sitronix,glyph-slots: false
        spi-max-frequency: false
        spi-cpol: false

  # A second E is for rows 2 and 3, and takes the place of R/W.
  - if:
      properties:
        hit,enable-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 2
      required:
        - hit,enable-pins
    then:
      properties:
        display-height-chars:
          minimum: 4
        hit,bus-readable: false

  # An AiP31068 cannot be read, and a module has only one.
  - if:
      properties:
        compatible:
          contains:
            const: icore,aip31068
    then:
      properties:
        rs-gpios: false
        hit,bus-readable: false
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 20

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
        hit,enable-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "hit,hd44780u-pcf8574";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            hit,data-pins = <0 1 2 3>;
            hit,enable-pins = <4>;
            hit,rw-pin = <5>;
            hit,rs-pin = <6>;
            hit,backlight-pin = <7>;
            hit,backlight-active-low;
        };

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;

            backlight {
                leds = <&red>, <&green>, <&blue>;
            };
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            vdd-supply = <&vdd_3v3>;
            rs-gpios = <&gpio 25 0>;
            reset-gpios = <&gpio 12 1>;
        };
    };
