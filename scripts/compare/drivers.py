"""What a driver of each chip might send. It is kept apart from the chip files, so that a slip in one of those shows.

Commands are separated by commas. A byte is two hex digits, a range such as B0-B7, or ?? for any. A * starts a run of
pixels with one of the lengths that follow it. In `init`, a . is a wait.
"""
from dataclasses import dataclass, field


@dataclass
class Driver:
    modules: str
    buses: str
    # How a parameter is sent: as a "command" or as "data" after its opcode, or as data "before" it.
    parameters: str
    init: str
    # Each is one piece of drawing. {n} counts up while it is repeated.
    drawing: list
    others: str
    options: list = field(default_factory=list)
    resets: bool = True


PAGE_COMMANDS = "00-1F, B0-B8, 40-7F, 40, 81 ??, 81 00-0F, A0-A1, A4-A5, A6-A7, AE-AF, C0, C8, C0-CF, E0, EE, E3"
PAGE_DRAWING = ["B{n} 10 00, *128 128 31 132 64 96 300", "B{n} 10 02, *128", "B{n} 12 00, *64 128", "B0-B7 10-18 00-0F, *1 5 40 200",
                "B0 10 00, *1024 1056 512", "*1024 1000 1040 2100"]
PAGE_OPTIONS = [["--upright", "A0,C0"], ["--upright", "A1,C8"], ["--offset", "0"], ["--offset", "2,8"]]
OLED_COMMANDS = (PAGE_COMMANDS + ", 20 00-03, 20 ??, 21 ?? ??, 22 00-07 00-07, 23 ??, 26-27 00 00-07 00 00-07 00 FF, 2E, 2F,"
                 " 29-2A 00-01 00-07 00 00-07 00-02, 2C-2D 00 00-07 01 00-07 00 FF, 30-33, 8D 10, 8D 14, 8D 94-95, A3 ?? ??, A8 ??,"
                 " A8 1F, AD 8A-8B, AD 30, D3 00-3F, D5 ??, D5 A0, D6 00-01, D9 ??, DA ??, DA 02, DB 34, DB ??, DC ??, FD 12, FD 16")
COLOUR_WINDOWS = ["2A 00 00-20 00 20-40, 2B 00 00-20 00 20-30, 2C, *2 7 64 600 1024 3000",
                  "2A 00 10 00 2F, 2B 00 10 00 1F, 2C, *1024 1536 768 2048 1122 930 256 1023",
                  "2A 00 00 00 7F, 2B 00 {n}0 00 {n}7, 2C, *2048 3072 1024", "2A 00-01 ?? 00-01 ??, 2B 00-01 ?? 00-01 ??, 2C, *9 100",
                  "2A 00 00 00 EF, 2B 00 00 01 3F, 2C, *480 4096 22528", "2A 00 00 00 7F, 2B 00 00 00 9F, 2C, *40960 64", "3C, *8 33"]
TEXT_COMMANDS = "01, 02, 04-07, 08-0F, 0C, 10-1F, 20-3F, 38, 40-7F, 80-FF"

DRIVERS = [
    Driver("ssd1306-128x64 ssd1306-128x32 ssd1306-64x32 ssd1306-96x39 ssd1309-128x64 ssd1315-128x64 sh1106-128x64 sh1106-128x32",
           "8080 8080 spi", "command", "AE, D5 80, A8 3F, D3 00, 40, 8D 14, 20 00-02, A1, C8, DA 12, 81 CF, D9 F1, DB 40, A4, A6, AF",
           PAGE_DRAWING + ["20 00-01, 21 00 7F, 22 00 07, *1024 1024 31 124 512 1030", "21 00-30 40-7F, 22 00-03 03-07, *64 400"],
           OLED_COMMANDS, PAGE_OPTIONS + [["--com-pins", "02"]]),
    Driver("sh1107-128x128 sh1107-64x128 sh1107-96x96", "8080 spi", "command",
           "AE, DC 00, 81 2F, 20-21, A0, C0, A8 7F, D3 60, D5 51, D9 22, DB 35, A4, A6, AF",
           PAGE_DRAWING + ["B{n} 16 00, *128", "21, B0 10 0{n}, *16 16 40", "21, 10 0{n}, *16"],
           OLED_COMMANDS + ", 20-22, B8-BF, D3 00, D3 ??, DC 00, AD 80-81", PAGE_OPTIONS),
    Driver("st7565-128x64 st7565-132x32 st7567-128x64 uc1701-102x64 uc1701-128x64", "8080 8080 spi", "command",
           "E2, A2-A3, A0-A1, C8, 40, 20-27, 2F, F8 00, 81 10-30, A4, A6, AF", PAGE_DRAWING + ["B{n} 10 04, *128", "60, B{n} 10 01, *128"],
           PAGE_COMMANDS + ", 20-2F, 28, 84, 85 ??, A2-A3, AC, AD 00-05, E2, F8 00-05, FA 90-93, FB ??, FC-FD, FE, FE-FF", PAGE_OPTIONS),
    Driver("pcd8544-84x48", "spi", "command", "21, B0-C8, 04-07, 13-14, 20, 0C", ["4{n} 80, *84 30", "40 80, *504 500 1008", "40-47 80-FF, *3 90"],
           "00, 20, 20-27, 08-0F, 0C, 10-17, 04-07, 40-47, 80-FF, 21 80-FF 20, 21 80 20"),
    Driver("st7735-128x160 st7735-80x160 st7789-240x320 st7789-135x240 ili9341-240x320 st7796-320x480 ili9488-320x480"
           " ili9486-320x480 hx8357-320x480 gc9a01-240x240 ili9163-128x128 ili9342-320x240", "8080 8080 8080 spi", "data",
           "01, ., 11, ., 3A 55, 36 ??, B2 0C 0C 00 33 33, C0 2C, 20-21, 13, 29", COLOUR_WINDOWS,
           "00, 01, 04 ?? ?? ??, 09-0F ??, 10, 11, 12, 13, 20-23, 26 01, 28-29, 2D ?? ??, 2E ?? ??, 30 00 ?? 00-01 ??, 34, 35 00, 36 ??,"
           " 36 ??, 33 00 00-20 00-01 ?? 00 00, 37 00 ??, 38-39, 3A ??, 3A 66, 3A 53, 3E ??, 44-45 ?? ??, 51-5F ??, 68 ??, B0 00 ??, B6 ?? ?? ??,"
           " B7-B8 ??, C0 ??, E4 ?? ?? ??, F6 ?? ?? ??, D2-D3 ?? ?? ??, DA-DC ??, F0 C3, F7 A9 51 2C 82, B9 FF 83 57, C8 FF 93 42, FE, EF,"
           " B1 ?? ?? ??, CB 39 2C 00 34 02, F2 00, 2A 00 00 00 00 00 01 00 3F, 3A 00 55",
           [["--upright", "00"], ["--upright", "C0"], ["--colours", "bgr"], ["--colours", "rgb,inverted"], ["--offset", "0,0"]]),
    Driver("ssd1680-122x250 ssd1680-128x296 ssd1681-200x200", "spi spi-busy", "data",
           "12, ., 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 3C 05, 21 00 80, 18 80, 4E 00, 4F 00 00",
           ["24, *16 200 700, 22 F7, 20", "26, *16 200, 22 F7, 20", "44 01 04, 45 0{n} 00 08 00, 4E 01, 4F 0{n} 00, 24, *20 60", "22 ??, 20", "24, *4000"],
           "01 ?? 00-01 00-01, 03-04 ??, 08-0F ??, 10 00-03, 11 ??, 12, 14-1C ?? ??, 20, 21 ?? ??, 22 ??, 27-3F ??, 2F ??, 32 ?? ?? ??,"
           " 44 00-20 00-20, 45 ?? 00-01 ?? 00-01, 46-47 ??, 4E 00-20, 4F ?? 00-01, 7F"),
    Driver("uc8151-128x296 uc8151-104x212", "spi spi-busy", "data", "06 17 17 17, 04, ., 00 ??, 00 1F, 61 80 01 28, 50 97",
           ["10, *16 200 700, 12", "13, *16 200 700, 12", "91, 90 08 1F 00 0{n} 00 10 01, 10, *51 9, 13, *51, 11, 92", "13, *2756"],
           "00 ??, 00 0F, 01-06 ??, 02, 04, 07 A5, 07 ??, 11, 12, 17 A5-A7, 20-24 ?? ??, 30 ??, 40 ?? ??, 50 ??, 51 ??, 61 ?? 00-01 ??,"
           " 61 10 00 04, 70-71 ??, 80-82 ??, 90 ?? ?? 00 ?? 00-01 ?? 01, 91, 92, A0-A2, E0-E5 ??"),
    Driver("hd44780-16x2 hd44780-20x4 hd44780-16x1 hd44780-8x1", "6800", "command", "38, ., 0C, 06, 01, .",
           ["80, *5 16 30", "C0, *16", "40, *8", "01, ., *4"], TEXT_COMMANDS, resets=False),
    Driver("st7032-16x2", "6800 spi", "command", "38, 39, 14, 70, 56, 6C, ., 38, 0C, 06, 01, .",
           ["80, *5 16 30", "C0, *16", "40, *8"], TEXT_COMMANDS + ", 39, 39, 50-7F"),
    Driver("st7920-128x64 st7920-192x32", "6800", "command", "30, ., 0C, 06, 01, .",
           ["30, 80-98, *4 16", "34, 36, 8{n}, 80, *32 16", "30, 40, *32"], TEXT_COMMANDS + ", 30, 34, 36, 03"),
    Driver("ks0108-128x64 ks0108-128x32", "ks0108", "command", "3F, C0", ["B8-BF, 40, *64 70", "40-7F, *1 5"], "3E-3F, 3F, 40-7F, B8-BF, C0, C0-FF"),
    Driver("t6963c-240x128 t6963c-128x64", "t6963c", "before", "40 00 00, 41 1E 00, 42 00 08, 43 1E 00, 80, 9C",
           ["24 {n}0 08, B0, *30 300, B2", "24 00 00, B0, *12 480, B2", "C0 21-50"],
           "21 ?? 00-20, 22 00-03 00, 24 ?? 00-10, 40-43 ?? 00-08, 80-8F, 90-9F, A0-A7, B1, B2, C0-C5 ??, C1, E0, E8, F0-FF"),
]
